display: 16x2
lists:
  nested: ["{temp}"]
fields:
  temp: { width: 4, example: "21.55" }
  room: { width: 6, example: Łazik }
  mode: { choices: [On, Off], example: Auto }
  time: { big: 2 }
  tall: { big: 2, example: "1" }
  none: { align: right }
  pad: { width: 3, pad: x, base: 17 }
screens:
  twice: ["{temp} {temp}"]
  covered:
    rows: ["{temp}"]
    place: [{ col: 3, text: x }]
  hidden: ["{tall}", "text"]
  edge: ["12345678901234{temp}"]
