#!/bin/sh
# A counter with a menu. Its options go to "lcdc run":
#
#   ./panel.sh   # in the terminal
#   ./panel.sh --device @DEVICE@
#
# Lines that are piped in go there too, so whatever reads your buttons can print "key ok".
# The line "quit" ends it.
#
# @TERMS@
set -eu

# Takes the ticks of the clock and lcdc's events, and prints lines for lcdc.
react() {
  count=0 step=1 run=On
  while IFS= read -r line; do
    case $line in
      tick) [ "$run" = Off ] || count=$(((count + step) % 1000)) ;;
      'action reset') count=0 ;;
      'changed step='*) step=${line#*=} ;;
      'changed run='*) run=${line#*=} ;;
      'action '* | 'changed '*) ;;
      quit) return ;;
      *) printf '%s\n' "$line" ;;
    esac
    echo "count=$count"
  done
}

# One named pipe brings it all of those.
folder=$(mktemp -d)
events=$folder/events
mkfifo "$events"
feeders=
trap 'kill $feeders 2>/dev/null || true; rm -r "$folder"' EXIT
trap 'exit 1' HUP INT TERM

while sleep 1; do echo tick; done >"$events" &
feeders=$!
if [ ! -t 0 ]; then
  exec 3<&0 # A job in the background would get /dev/null as its input.
  cat <&3 >"$events" &
  feeders="$feeders $!"
fi

# shellcheck disable=SC2094 # The circle is meant.
{ echo count=0 && react; } <"$events" | lcdc run "$(dirname "$0")/ui.yaml" "$@" >"$events"
