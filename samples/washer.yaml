# yaml-language-server: $schema=../docs/layout.schema.json
# A washing machine's panel in five languages. The four translations are model-translated, and
# each format that a translator may use is among them:
#   lcdc check samples/washer.yaml --strict --stats
#   lcdc preview samples/washer.yaml --language all -o washer.png
display: 20x4
live: true
translations:
  en: { name: English }
  de: { name: Deutsch, file: washer/de.po }
  es: { name: Español, file: washer/es-fr.csv }
  fr: { name: Français, file: washer/es-fr.csv }
  pl: { name: Polski, file: washer/pl.yaml }

fields:
  program: { choices: [Cotton, Wool, Quick] }
  phase: { choices: [Washing, Rinsing, Spinning], align: right, example: Rinsing }
  # The state of the door, which other languages do not call as they do the command in the menu.
  door: { choices: [Locked, "Open{context:state}"], align: right }
  spin: { width: 4, min: 400, max: 1400, step: 200, default: 1200 }
  left: { pattern: "0:00", example: "0:48" }
  progress: { width: 20, bar: true, example: 62 }

screens:
  status:
    rows:
      - { left: "{program}", right: "{phase}" }
      - "{progress}"
      - { left: Time left, right: "{left}" }
      - { left: Door, right: "{door}" }
    keys: { ok: setup }

menus:
  setup:
    - { label: Program, edit: program }
    - { label: Spin, edit: spin }
    - { label: Language, edit: language }
    - { label: "Open{context:verb}", action: unlock, open: wait }

messages:
  wait: The door opens when the water has drained, in about {left}.
