# A kitchen timer on a Raspberry Pi Pico, with a 16x2 on an I2C backpack.
display: { size: 16x2, bus: i2c }
live: true

fields:
  left: { pattern: "#0:00", example: "3:25" }
  done: { width: 16, bar: true, example: 32 }
  length: { pattern: "#0:00", time: true, min: "0:15", max: "99:00", step: "0:15", default: "5:00" }
  running: { flag: true, example: 1 }

screens:
  timer:
    rows: ["{icon:clock}{left}", "{done}"]
    place:
      - { row: 0, col: 10, text: Paused, unless: running, blink: true }
    keys: { ok: setup }

menus:
  setup:
    timeout: 20s
    items:
      - { label: Start, action: start, back: true }
      - { label: Pause, action: pause, back: true, if: running }
      - { label: Length, edit: length }

messages:
  ready: "{icon:bell} Time is up!"
