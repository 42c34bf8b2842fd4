# yaml-language-server: $schema=../docs/layout.schema.json
# The front panel of a 3D printer, on a blue 20x4 behind an I2C backpack.
display:
  size: 20x4
  bus: i2c
  look: blue

glyphs:
  nozzle: |
    #####
    .###.
    #####
    .###.
    .###.
    ..#..
    .....
    ..#..
  bed: |
    .#..#
    #..#.
    .#..#
    #..#.
    .....
    #####
    #####
  fan: |
    .....
    ##..#
    .#.##
    ..#..
    ##.#.
    #..##
  clock: |
    .....
    .###.
    #.#.#
    #.###
    #...#
    .###.

fields:
  hotend: { width: 3, align: right, example: "214" }
  hotend_target: { width: 3, align: right, example: "215" }
  plate: { width: 3, align: right, example: "60" }
  plate_target: { width: 3, align: right, example: "60" }
  height: { width: 6, align: right, decimals: 2, example: "12.40" }
  speed: { width: 3, align: right, example: "100" }
  file: { width: 13, example: bracket.gcode }
  hours: { width: 2, pad: "0", example: "1" }
  minutes: { width: 2, pad: "0", example: "47" }
  progress: { width: 15, bar: true, example: 62 }
  percent: { width: 3, align: right, example: "62" }

screens:
  printing:
    - { left: "{nozzle}{hotend}/{hotend_target}°", right: "{bed}{plate}/{plate_target}°" }
    - { left: "Z{height} mm", right: "{fan}{speed}%" }
    - { left: "{file}", right: "{clock}{hours}:{minutes}" }
    - { left: "{progress}", right: "{percent}%" }
  paused:
    rows:
      - { left: "{nozzle}{hotend}/{hotend_target}°", right: "{bed}{plate}/{plate_target}°" }
      - { center: " Paused ", fill: "-" }
    place:
      - { row: 2, text: Load filament and press the knob, height: 2, align: center }

transitions: all
