display: 16x2
screens:
  a:
    - >
    - |
  b: >
    Hello
    world
  c:
    Hello
    world
  d:
    - Hello
      - world
