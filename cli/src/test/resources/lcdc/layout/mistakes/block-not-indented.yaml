display: 16x2
screens:
  a: |
  Hello
  world
