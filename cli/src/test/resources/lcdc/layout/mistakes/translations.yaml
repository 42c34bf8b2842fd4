display: 8x2
live: true
language: English (UK)
translations:
  de: { Stop: Anhalten bitte, Left: Linke Seite }
  DE: { Stop: Halt, Left: Linke Seite }
  fr: missing.po
  it: words.xlsx
  pl: { name: Polski }
  nl: { texts: { Stop: Nu stoppen } }
screens:
  a: [Stop, { left: Left, right: "!" }]
  b: "{nothing}"
