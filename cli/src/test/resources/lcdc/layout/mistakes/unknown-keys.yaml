display: 16x2
glyps:
  bell: [4, 14, 14, 31]
fields:
  temp: { widht: 5, align: rigth }
  level: { bar: true, width: 4, decimals: 1 }
screens:
  a:
    - "{bell}{temp}{level}"
    - { centre: Hi }
  b:
    rows: [Hi]
    cursor: { row: 1, column: 2, style: flashing }
