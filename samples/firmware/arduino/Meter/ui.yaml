# A voltmeter, with a heart that beats while it runs.
display: { size: 16x2, driver: LiquidCrystal }

glyphs:
  heart: [0, 0b01010, 0b11111, 0b11111, 0b01110, 0b00100, 0, 0]
  small_heart: [0, 0, 0b01010, 0b01110, 0b00100, 0, 0, 0]

fields:
  volts: { width: 4, align: right, decimals: 2, example: "3.30" }
  state: { width: 4, example: OK }
  level: { width: 16, bar: true, example: 66 }

screens:
  splash:
    - { center: Voltmeter }
    - { center: 0 to 5 V on A0 }

animations:
  meter:
    loop: true
    frames:
      - { rows: [{ left: "{volts} V  {state}", right: "{heart}" }, "{level}"], hold: 300ms }
      - { rows: [{ left: "{volts} V  {state}", right: "{small_heart}" }, "{level}"], hold: 700ms }
