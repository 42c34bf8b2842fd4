display: 20x4
screens:
  a:
    - { center: Hello, world }
    - { left: a, b, c, right: d }
    - { center: Hello, }
  b:
    place:
      - {row:1, col:2, text:Hi}
      - { big: 21,5 }
  c: [Temp 21,5°C]
  d: [1,2]
