display: 16x2
glyphs:
  last:
    ..#..
    #####
  first:
    #...#
    .###.
  all:
    #####
    #...#
screens:
  pump:
    Running
    #1 pump
  sensors:
    Temp: 21
    Humidity: 40%
  disabled:
    #- Old row
    #rows: [Old]
    # an ordinary comment
    New row
  misspelt:
    rowz: Hello
    colour: red
