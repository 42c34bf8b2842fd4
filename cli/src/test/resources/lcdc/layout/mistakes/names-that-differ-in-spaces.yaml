display: 16x2
screens:
  main: [One]
  "main ": [Two]
