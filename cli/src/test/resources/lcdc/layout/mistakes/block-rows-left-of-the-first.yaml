display: 16x2
glyphs:
  arrow: |
      ..#..
    #####
screens:
  a: |
      Title
    #1 first
  # an ordinary comment
  b: |
      Title
    Second row
  c: this row is far too long for the display
