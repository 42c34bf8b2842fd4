display:
  size: 17x2
  rom: a03
  colour: blue
screens:
  a:
    - "ąćęłńóśźż fill nine"
    - "{missing}"
