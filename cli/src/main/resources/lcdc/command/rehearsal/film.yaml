# What ui.yaml leaves out: a part number, a GIF, and glyphs that change between frames.
display: WH1602B-TMI-ET
vars: { title: Wait }
screens:
  still: ["{title}"]
animations:
  busy:
    screen: still
    play: { image: row.gif, row: 1 }
    loop: true
  count:
    loop: true
    frames:
      - place: { big: "59" }
      - place: { big: "00" }
      - { rows: [Done], place: { row: 1, bar: 34 } }
