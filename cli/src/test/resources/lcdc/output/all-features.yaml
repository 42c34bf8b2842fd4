# Something of every kind, and text that would end a comment. It fits a 20x4 and a 40x4.
display: 20x4
glyphs:
  heart: [0, 10, 31, 31, 14, 4, 0, 0]
lists:
  menu: [Schedule, Holiday, "Love {heart}"]
fields:
  temp: { width: 5, align: right, decimals: 1, example: "21.5" }
  room: { width: 8, chars: "ł°{heart}" }
  level: { width: 10, bar: true }
  item: { choices: menu }
  next: { choices: menu }
  time: { big: 2, example: "12:34" }
screens:
  main: ["{temp}°C {heart}", "{room}", "{level}", "{item}{next}"]
  edit:
    rows: ["{temp}°C", "*/ /* ??/ \\"]
    cursor: { row: 0, col: 4, style: blink }
  clock:
    place: [{ row: 1, col: 0, field: time }]
transitions: [main <-> edit]
animations:
  boot:
    step: 200ms
    frames: [{ rows: [Wait] }, { rows: [Wait.] }, { rows: [Wait..], hold: 1s }]
  news:
    scroll: { row: 0, text: "A line that is longer than even the widest display {heart}" }
    step: 300ms
    loop: true
