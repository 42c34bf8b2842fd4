#!/bin/sh
# Keeps the host's name, the time, the load and the disk's use on a display with an I2C backpack.
# After the first round only the cells that changed are sent. It needs lcdc and i2c-tools.
#
# Usage: [SIZE=20x4] [BUS=1] [ADDRESS=0x3f] [PERIOD=10] system-status.sh [ROUNDS]
set -eu

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 1' HUP INT TERM

rows() {
  load=$(LC_ALL=C uptime | awk -F 'average: |,' '{ print $(NF - 2) }')
  disk=$(df -P / | awk 'NR == 2 { print $5 }')
  printf '%-10.10s %s\n' "$(uname -n)" "$(date +%H:%M)"
  printf 'Ø %-5s disk%4s\n' "$load" "$disk"
}

round=0
while :; do
  rows | lcdc compile --display "${SIZE:-16x2}" --text-file - --truncate --replace '?' \
    --state "$work/state" --format i2c-sh --output "$work/update.sh" \
    --i2c-bus "${BUS:-1}" --i2c-address "${ADDRESS:-0x27}"
  # A script that fails removes the state, so the next round sets the display up afresh.
  sh "$work/update.sh" || echo "the display does not answer; trying again" >&2
  round=$((round + 1))
  [ "$round" != "${1:-}" ] || break
  sleep "${PERIOD:-10}"
done
