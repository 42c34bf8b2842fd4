# yaml-language-server: $schema=../docs/layout.schema.json
# A panel meter for a battery, on a small 8x2.
display: 8x2

glyphs:
  battery: [0b01110, 0b11011, 0b10001, 0b10001, 0b11111, 0b11111, 0b11111]

fields:
  volts: { width: 6, align: right, decimals: 2, example: "12.64" }
  amps: { width: 6, align: right, decimals: 2, example: "-1.25" }
  percent: { width: 3, align: right, example: "78" }
  charge: { width: 8, bar: true, example: 78 }

screens:
  reading:
    - "{volts} V"
    - "{amps} A"
  charge:
    - { left: "{battery}", right: "{percent} %" }
    - "{charge}"

transitions:
  - reading <-> charge
