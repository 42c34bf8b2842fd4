screens:
  a: [Hello]
