display: 16x2
live: true
fields:
  temp: { width: 4, decimals: 1, example: 24.5 }
  speed: { width: 11, bar: true, example: 60 }
  limit: { width: 2, min: 15, max: 40, default: 26 }
  mode: { choices: [Auto, On, Off] }
screens:
  home:
    rows: ["{icon:thermometer} {temp}°C    {mode}", "Fan  {speed}"]
    keys: { ok: setup }
menus:
  setup:
    - { label: Start at, edit: limit, value: "{limit}°C" }
    - { label: Mode, edit: mode }
