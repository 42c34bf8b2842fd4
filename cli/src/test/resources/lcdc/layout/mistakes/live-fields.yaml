display: 16x2
live: true
glyphs:
  bell: [4, 14, 31]
  wide: |
    #########.
    .#########
    ..........
    ..........
    ..........
    ..........
    ..........
    ..........
fields:
  a: { width: 4, example: 21.5 }
  b: { width: 4, decimals: 1, min: 30, max: 5 }
  c: { width: 2, max: 100, step: 0 }
  d: { width: 2, min: 1, max: 9, default: 10 }
  e: { width: 2, decimals: 1 }
  f: { pattern: "00:00", width: 5 }
  g: { pattern: "--:--" }
  h: { pattern: "0:000", time: true }
  i: { pattern: "00:00", time: true, max: "23:60" }
  j: { width: 8, text: true, max: 5, scroll-step: 1s }
  k: { width: 8, overflow: scroll, scroll-step: 31s }
  l: { width: 8, chars: "{wide}", example: "{bell}" }
  m: { flag: true, width: 1, default: 2 }
  n: { bar: true, width: 4, min: 100 }
  o: { choices: [Off, On], default: Of, step: 1 }
  p: { width: 4, decimals: 1, example: 215 }
  q: { width: 8, max: 100, example: 70000 }
  r: { big: 2, example: "123", decimals: 1 }
  s: { width: 2, base: 16, min: -1 }
  t: { width: 3, min: low }
  class: { width: 1 }
  errno: { width: 1 }
  language: { width: 1 }
  lcdc_page: { width: 1 }
  files_count: { width: 1 }
menus:
  files: [{ each: files }, { each: a }]
