# A clock in big digits, on a display with an I2C backpack.
display: { size: 20x4, bus: i2c }

lists:
  days: [Sunday, Monday, Tuesday, Wednesday, Thursday, Friday, Saturday]

fields:
  time: { big: 3, pad: "0", example: "12:34" }
  day: { choices: days }
  date: { width: 10, example: 2025-03-14 }

screens:
  clock:
    rows: ["", "", "", { left: "{day}", right: "{date}" }]
    place:
      - { row: 0, col: 2, field: time }
