display: 16x2
live: true
start: hom
transitions: all
fields:
  name: { width: 4, text: true }
  alarm: { flag: true }
  heat: { width: 3, blink: name }
  row: { width: 16 }
  clock: { big: 2, example: "12" }
screens:
  home:
    rows: ["{alarm}", "{heat}"]
    place:
      - { col: 8, text: a, if: alarm, unless: heat }
      - { col: 9, text: b, if: alram }
      - { row: 1, text: c, if: alarm }
      - { col: 4, field: heat, if: alarm }
      - { col: 4, text: d, unless: heat }
    keys: { ok: back, left: home, up: { open: home, back: true } }
    then: setup
  slow: { rows: x, timeout: 61min }
menus:
  home: [x]
  none: []
  setup:
    marker: "->"
    items:
      - { label: Name, edit: name }
      - { label: Heat, edit: heat, action: save }
      - { label: Heater temperature, edit: heat }
      - { label: Row, edit: row }
      - { label: "{clock}" }
      - { action: go }
      - { label: Files, each: files }
      - { label: Go, example: [a] }
      - Speed: 5
messages:
  empty: ""
  tall: It is {clock}
  keyed: { text: Hello, keys: { ok: home } }
animations:
  spin: { frames: [[a]], loop: true, then: home }
