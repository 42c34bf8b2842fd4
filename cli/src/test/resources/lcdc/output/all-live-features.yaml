display: 20x4
live: true
start: boot
translations: { de: everything.de.yaml }

glyphs:
  heart: [0, 10, 31, 31, 14, 4]

fields:
  room: { width: 5, align: center, decimals: 1, blink: alarm }
  target: { width: 4, decimals: 1, min: 5, max: 30, step: 0.5, default: 21 }
  total: { width: 8, base: 16, pad: "0" }
  wake: { pattern: "00:00", time: true, max: "23:59" }
  mode: { choices: [Auto, Eco, Off] }
  alarm: { flag: true }
  note: { width: 12, align: right, overflow: scroll, chars: "ł{heart}ガ" }
  power: { width: 6, bar: true }
  clock: { big: 2, example: "12:34" }

screens:
  home:
    rows: ["Room {room}°C", "{note}", "{total}{power}"]
    place:
      - { row: 3, text: Alarm, if: alarm, blink: true }
      - { row: 3, field: mode, unless: alarm }
    cursor: { row: 0, col: 19 }
    keys: { ok: setup, up: story, down: busy }
    timeout: 10min
    then: night
  night:
    place: [{ field: clock }]

menus:
  setup:
    title: Setup
    wrap: true
    overflow: scroll
    items:
      - { label: Target, edit: target, value: "to {target}°C" }
      - { label: Wake, edit: wake }
      - { label: Alarm, edit: alarm }
      - { label: Language, edit: language }
      - { label: Forget all that was set, action: reset, if: alarm }
      - { label: Files, open: files }
  files:
    - { each: file, action: print, back: true }

messages:
  story: A long story that goes on and on, for more than the four rows that the display has, and ends.

animations:
  boot:
    scroll: { row: 1, text: "{heart} A title that is longer than the display" }
    then: home
  busy:
    loop: true
    frames: [["{room} |"], ["{room} -"]]
