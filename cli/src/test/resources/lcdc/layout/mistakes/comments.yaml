display: 20x4
vars:
  sign: #
screens:
  a:
    - Item #1
    - #..#.
    - Press #
    - Hello # an ordinary comment
  b: #1 in sales
  c:
    - { left: Room #2, right: x }
    - Room # 2
  d:
    - Press # to end
    - left: Hit # key
    - Hi  # short
