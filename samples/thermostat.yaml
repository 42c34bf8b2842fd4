# yaml-language-server: $schema=../docs/layout.schema.json
# A room thermostat: its home screen, a scrolling menu, and a screen that edits the set point.
display: 16x2

glyphs:
  thermometer: |
    ..#..
    .#.#.
    .#.#.
    .###.
    .###.
    #####
    #####
    .###.
  drop: |
    ..#..
    ..#..
    .#.#.
    .#.#.
    #...#
    #...#
    .###.
  flame: |
    ..#..
    .##..
    .##.#
    #####
    ##.##
    #...#
    .###.

lists:
  menu: [Set point, Schedule, Holiday, Frost guard, Clock]

fields:
  temp: { width: 4, align: right, decimals: 1, example: "21.5" }
  target: { width: 4, align: right, decimals: 1, example: "22.0" }
  humidity: { width: 2, align: right, example: "48" }
  state: { choices: ["{flame} Heating", Idle, Off] }
  chosen: { choices: menu, example: Schedule }
  next: { choices: menu, example: Holiday }

screens:
  main:
    - { left: "{thermometer} {temp}°C", right: "{drop} {humidity}%" }
    - { left: "{state}", right: "→{target}°" }
  menu:
    - "→ {chosen}"
    - "  {next}"
  edit:
    rows:
      - Set point
      - { center: "- {target}°C +" }
    cursor: { row: 1, col: 8, style: underline }

transitions:
  - main <-> menu
  - menu -> edit -> main
