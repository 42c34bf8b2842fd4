# A greenhouse: signed numbers, a bar, a blinking alarm, and menus that time out.
display: 20x4
live: true

glyphs:
  drop: [4, 4, 10, 10, 17, 17, 14]

fields:
  inside: { width: 5, align: right, decimals: 1, example: 23.4 }
  outside: { width: 5, align: right, decimals: 1, example: -2.5 }
  humidity: { width: 3, align: right, example: 71 }
  tank: { width: 10, bar: true, example: 64 }
  vent: { choices: [Shut, Ajar, Wide open] }
  time: { pattern: "00:00", example: "14:20" }
  frost: { flag: true }
  open_at: { width: 4, decimals: 1, min: 15, max: 35, step: 0.5, default: 24 }
  frost_at: { width: 4, decimals: 1, min: -5, max: 10, step: 0.5, default: 3 }
  water_at: { pattern: "00:00", time: true, max: "23:45", step: "00:15", default: "06:30" }
  minutes: { width: 2, min: 1, max: 60, default: 10 }
  lamp: { choices: [Off, On], default: Off }

screens:
  home:
    rows:
      - "In  {inside}°C    {drop}{humidity}%"
      - "Out {outside}°C    {time}"
      - "Tank {tank}"
      - "Vent {vent}"
    place:
      - { row: 3, col: 15, text: FROST, if: frost, blink: true }
    keys: { ok: main }

menus:
  main:
    timeout: 10s
    then: home
    items:
      - { label: Climate, open: climate }
      - { label: Watering, open: watering }
      - { label: Grow lamp, edit: lamp }
      - { label: Factory settings, action: reset, open: restored }
      - { label: Back, back: true }
  climate:
    timeout: 10s
    then: home
    items:
      - { label: Open vent at, edit: open_at, value: "{open_at}°C" }
      - { label: Frost alarm, edit: frost_at, value: "{frost_at}°C" }
      - { label: Back, back: true }
  watering:
    timeout: 10s
    then: home
    items:
      - { label: Start at, edit: water_at }
      - { label: Minutes, edit: minutes }
      - { label: Water now, action: water, open: running }
      - { label: Back, back: true }

messages:
  restored: All settings are as they were when the unit was new.
  running: The pump is running. It stops by itself.
