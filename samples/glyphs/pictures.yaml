# Two pictures that fill the display, each approximated by eight glyphs and the ROM's characters.
display: 20x4

glyphs:
  logo: { image: logo.png, cells: 20x4, max-glyphs: 8 }
  landscape: { image: landscape.png, cells: 20x4, max-glyphs: 8 }

screens:
  logo:
    place:
      - { row: 0, col: 0, glyph: logo }
  landscape:
    place:
      - { row: 0, col: 0, glyph: landscape }
