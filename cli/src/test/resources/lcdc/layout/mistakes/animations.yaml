display: 16x2
fields:
  n: { width: 2 }
screens:
  back: ["{n}"]
animations:
  nothing: { step: 200 }
  both: { frames: [back], scroll: { text: x } }
  times:
    step: 0ms
    loop: maybe
    frames: [{ rows: [a], hold: 70s }]
  moves:
    frames: [{ rows: ["{n}"] }, { rows: [" {n}"] }]
  covers: { screen: back, scroll: { text: Hello } }
  field: { scroll: { text: "{n}", direction: up } }
  overlap:
    scroll: [{ text: a, width: 8 }, { text: b, col: 7 }]
  uneven:
    loop: true
    scroll: [{ text: abcdefghi }, { row: 1, text: abcdefg }]
  missing: { play: spinner.gif }
