# A thermostat: a status screen, a scrolling menu, and a screen that edits the target.
display: 20x4

glyphs:
  flame: |
    ..#..
    ..#..
    .##.#
    .####
    ##.##
    #...#
    .###.

lists:
  menu: [Set target, Comfort, Économie, Night, Frost guard, Back]

fields:
  room: { width: 5, align: right, decimals: 1, example: "21.5" }
  target: { width: 5, align: right, decimals: 1, example: "22.0" }
  burner: { choices: [Idle, "{flame} On"] }
  demand: { width: 13, bar: true, example: 25 }
  above: { choices: menu }
  chosen: { choices: menu }
  below: { choices: menu }
  bottom: { choices: menu }

screens:
  status:
    - "Room   {room}°C"
    - "Target {target}°C"
    - "Burner {burner}"
    - "Demand {demand}"
  menu:
    - "  {above}"
    - "→ {chosen}"
    - "  {below}"
    - "  {bottom}"
  edit:
    rows:
      - { center: " Set target ", fill: "-" }
      - "Target {target}°C"
      - ""
      - { left: "Up/Down", right: "OK: next" }
    cursor: { row: 1, col: 9, style: underline }

transitions:
  - status <-> menu
  - menu -> edit
  - edit -> status
