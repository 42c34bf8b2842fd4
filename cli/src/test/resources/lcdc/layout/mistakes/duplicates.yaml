display: 16x2
Display: 20x4
vars: { bell: x }
glyphs:
  bell: [1]
screens:
  a: [one]
  a: [two]
  b: { rows: [x], Rows: [y] }
animations:
  b: { frames: [a] }
---
screens: {}
