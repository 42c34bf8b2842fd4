display: 20x4
vars: { temp: "21" }
screens:
  a:
    - Temp: 21
    - {temp}
    - [OK]
    - - item
  b:
    - Light: on
    - Menu:
    - { left: {temp}, right: [x] }
    - {{temp}}
  c:
    Temp: 21
  d:
    - Left: 5 min
    - {}
