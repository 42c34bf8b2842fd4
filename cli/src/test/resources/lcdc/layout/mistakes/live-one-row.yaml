display: 8x1
live: true
fields:
  wide: { width: 8 }
menus:
  setup: { title: Setup, items: [a] }
messages:
  note: "{wide} more"
