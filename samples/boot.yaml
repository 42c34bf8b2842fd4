# yaml-language-server: $schema=../docs/layout.schema.json
# A boot animation: a bar fills as the parts of a weather station come up.
display: 16x2

vars:
  version: "1.4"

glyphs:
  tick: |
    .....
    ....#
    ...##
    #.##.
    ###..
    .#...

screens:
  splash:
    - { center: Weather station }
    - { center: "v{version}" }
  ready:
    - { center: "Ready {tick}" }

animations:
  boot:
    step: 300ms
    frames:
      - { screen: splash, hold: 1s }
      - { rows: [Sensors], place: { row: 1, bar: 8 } }
      - { rows: [Sensors], place: { row: 1, bar: 21 } }
      - { rows: [{ left: Sensors, right: "{tick}" }], place: { row: 1, bar: 34 } }
      - { rows: [Radio], place: { row: 1, bar: 47 } }
      - { rows: [Radio], place: { row: 1, bar: 58 } }
      - { rows: [{ left: Radio, right: "{tick}" }], place: { row: 1, bar: 71 } }
      - { rows: [Memory card], place: { row: 1, bar: 86 } }
      - { rows: [{ left: Memory card, right: "{tick}" }], place: { row: 1, bar: 100 } }
      - { screen: ready, hold: 1.5s }
