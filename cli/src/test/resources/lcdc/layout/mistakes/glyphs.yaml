display: 16x2
glyphs:
  wide: |
    ..#..
    .####.
    ..o..
  numbers: [32, 010, 0x20, 1F, 08, -1]
  tall: [1, 2, 3, 4, 5, 6, 7, 8, 9]
  braces: {0x00, 0x0A, 0x00}
  commas: 0x00, 0x0A, 0x00
  joined:
    ..#..
    .###.
  hash: #####
  listed:
    - ..#..
    - #####
  file: logo.png
  options: { image: logo.png, cells: 4, dither: perhaps }
  "0x41": [1]
screens:
  a: ["{wide}{numbers}{tall}{braces}", "{commas}{joined}{hash}{listed}{file}{options}"]
