#!/bin/sh
# Shows what the Music Player Daemon is playing, beside a clock. It needs lcdc and mpc.
# Its arguments go to "lcdc run", so without any the display is simulated in the terminal.
#
# Usage: now-playing.sh [--device /dev/i2c-1]
set -eu

# "mpc status" prints the song, and then a line like "[playing] #3/12   1:23/4:05 (33%)".
status() {
  mpc --format '[[%artist% - ]%title%]|[%name%]|[%file%]' status 2>/dev/null | awk '
    NR == 1 { song = $0 }
    NR == 2 && /^\[(playing|paused)\]/ {
      title = song
      state = substr($1, 2, length($1) - 2)
      percent = substr($NF, 2) + 0
    }
    END {
      print "title=" title
      print "state=" (state ? state : "stopped")
      print "playing=" (state == "playing")
      print "progress=" percent + 0
    }'
}

# lcdc sends only what has changed, and scrolls a long title by itself.
while status && date +clock=%H:%M; do
  sleep 1
done | lcdc run "$(dirname "$0")/now-playing.yaml" "$@"
