# A thermostat's whole interface. The program only measures, switches the burner and saves.
display: 16x2
live: true

glyphs:
  flame: [4, 4, 13, 15, 27, 17, 14]

fields:
  room: { width: 5, align: right, decimals: 1, example: 21.5 }
  target: { width: 4, align: right, decimals: 1, min: 5, max: 30, step: 0.5, default: 21 }
  mode: { choices: [Comfort, Eco, Off], default: Comfort }
  burning: { flag: true }

screens:
  home:
    rows: ["Room   {room}°C", "{mode} {target}°C"]
    place:
      - { row: 0, col: 15, text: "{flame}", if: burning, blink: true }
    keys: { ok: setup }

menus:
  setup:
    timeout: 20s
    items:
      - { label: Target, edit: target, value: "{target}°C" }
      - { label: Mode, edit: mode }
      - { label: Reset, action: reset, open: done }

messages:
  done:
    text: All settings are back at their defaults.
    timeout: 3s
    then: home
