display: 16x2
glyphs:
  drop: [4, 4, 10, 10, 17, 17, 14]
fields:
  temp: { width: 4, decimals: 1, example: "21.5" }
screens:
  main:
    - { center: Greenhouse }
    - { left: "{temp}°C", right: "{drop} 64%" }
