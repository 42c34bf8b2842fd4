display: 16x2
vars:
  name: Snow ☃
screens:
  a: |
    Fine
    😀 and 漢 and 😀
  b:
    - 'it''s ☃'
    - "\t\u00e9\"☃"
  c: ["{name}", "{0x03} {0x100} {0xZZ}"]
