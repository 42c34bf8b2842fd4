display: 16x2
glyphs:
  box: &box
    #####
    .....
  copy: *box
fields:
  n: &n { width: 3, decimal: 1 }
  m: *n
screens:
  empty:
    - &Save
    - *Save
  early:
    - *late
    - &late Hello
  loop: &loop
    rows: *loop
  key:
    - &title center: Hello
    - *title
  merged:
    <<: *late
  other:
    <<: *nowhere
  twice:
    <<: *n
    <<: *n
  kind:
    - center: *n
  list: &more [OK]
  moved:
    - &wide 0123456789
    - { left: *wide, right: *wide }
  quotes:
    - &row { left: Temp: 21 }
    - { <<: *row, center: a: b }
    - {{x}}
    - {{x}: [1], a: b}
