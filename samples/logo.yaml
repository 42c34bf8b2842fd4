# yaml-language-server: $schema=../docs/layout.schema.json
# A splash screen with a logo from a PNG: 4x2 cells, one pixel a dot, with the gaps of the glass.
display:
  size: 16x2
  look: blue

vars:
  version: "2.1"

glyphs:
  peaks: art/logo.png

screens:
  splash:
    place:
      - { row: 0, col: 0, glyph: peaks }
      - { row: 0, col: 5, text: Altimeter }
      - { row: 1, col: 5, text: "Version {version}" }
