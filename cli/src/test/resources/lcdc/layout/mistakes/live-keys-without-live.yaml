display: 16x2
start: home
fields:
  heat: { width: 3, max: 250 }
screens:
  home:
    rows: "{heat}"
    place: [{ text: Hot, blink: true }]
  hello:
    timeout: 2s
menus:
  setup: [Back]
