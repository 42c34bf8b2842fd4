# yaml-language-server: $schema=../docs/layout.schema.json
# A clock in big digits. Firmware fills the field "time"; the animation shows how that looks.
display:
  size: 16x2
  look: amber

fields:
  time: { big: 2, example: "12:34" }

screens:
  face:
    place:
      - { row: 0, col: 0, field: time }

animations:
  running:
    step: 1s
    loop: true
    frames:
      - place: { big: "23:57" }
      - place: { big: "23:58" }
      - place: { big: "23:59" }
      - place: { big: "00:00" }
      - place: { big: "00:01" }
      - place: { big: "00:02" }
