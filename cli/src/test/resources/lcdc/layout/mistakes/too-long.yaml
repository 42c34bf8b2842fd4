display: 8x2
screens:
  a:
    - Hello, world
    - { left: Heating, right: on }
    - third
    - fourth
  b:
    place:
      - { row: 2, col: 8, text: x }
      - { col: 4, text: Hello }
      - { text: one two three four, width: 5, height: 2 }
      - { row: 1, big: "1" }
      - { col: 4, bar: 50, width: 6 }
      - { bar: 120 }
      - { text: a, bar: 1 }
      - { row: 0 }
