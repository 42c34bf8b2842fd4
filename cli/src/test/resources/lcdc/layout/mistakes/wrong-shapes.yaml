display: 16x2
glyphs:
  - bell: [4]
screens:
  - main: ["{bell}"]
transitions: [main -> edit]
