# A live layout with each kind of place and field, enough text to pack, and translations.
display: 16x2
live: true
translations:
  en: { name: English }
  de: live.po
  fr: live.csv
  cs: { name: Čeština, texts: { Setup: Nastavení } }
glyphs:
  bell: [4, 14, 14, 14, 31, 0, 4]
fields:
  room: { width: 5, align: right, decimals: 1, example: 21.5 }
  target: { width: 4, decimals: 1, min: 5, max: 30, step: 0.5, default: 21 }
  time: { pattern: "00:00", time: true, max: "23:59", default: "07:05" }
  mode: { choices: [Auto, "{bell} Eco", "{icon:moon}"] }
  level: { width: 4, bar: true, example: 60 }
  name: { width: 6, overflow: scroll, chars: "ěš", example: Too long to fit }
  alarm: { flag: true }
screens:
  home:
    rows: ["{room}°C {mode}", "{level}{name}"]
    place:
      - { row: 1, col: 12, text: "!", if: alarm, blink: true }
      - { row: 1, col: 11, text: "{time}", unless: alarm }
    keys: { ok: setup, up: { action: boost, open: done } }
menus:
  setup:
    title: Setup
    timeout: 30s
    overflow: scroll
    items:
      - { label: Target, edit: target, value: "{target}°C" }
      - { label: Clock, edit: time }
      - { label: Lang., edit: language }
      - { label: Reset, action: reset, open: done, if: alarm }
      - { each: files, action: load, back: true }
messages:
  done: All settings are back at {target}°C, which takes a second page.
animations:
  boot:
    then: home
    frames: [{ rows: [Hello] }, { rows: [Hello again] }]
