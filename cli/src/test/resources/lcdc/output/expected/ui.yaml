# The layout of the files beside it. ExpectedFilesTest says how to rewrite them.
display: { size: 16x1, bus: i2c }
glyphs:
  heart: [0, 10, 31, 31, 14, 4, 0, 0]
lists:
  modes: [Auto, Eco]
fields:
  temp: { width: 5, align: right, decimals: 1, chars: "°" }
  mode: { choices: modes }
  level: { width: 4, bar: true }
screens:
  main: ["Room {temp} {heart}"]
  edit:
    rows: ["{mode} {level}"]
    cursor: { row: 0, col: 9, style: blink }
transitions: [main -> edit]
animations:
  pick:
    frames:
      - { rows: ["{mode}"], cursor: { row: 0, col: 6 } }
      - { rows: ["{mode}"] }
