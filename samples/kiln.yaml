# A pottery kiln's whole panel as a live layout, in English and German (model-translated).
display: 16x2
live: true
translations: { de: languages/kiln-de.po }

glyphs:
  flame: [4, 4, 13, 15, 27, 17, 14]

fields:
  heat: { width: 4, align: right, example: 964 }
  phase: { choices: [Idle, "{flame}Firing", Cooling], example: 1 }
  left: { pattern: "#0:00", example: "3:25" }
  progress: { width: 10, bar: true, example: 64 }
  lid: { flag: true }
  peak: { width: 4, min: 600, max: 1300, step: 10, default: 1060 }
  soak: { pattern: "0:00", time: true, min: "0:00", max: "2:00", step: "0:05", default: "0:20" }

screens:
  status:
    place:
      - { row: 0, col: 0, text: "{heat}°C {phase}" }
      - { row: 1, col: 0, text: "{progress} {left}", unless: lid }
      - { row: 1, col: 0, text: Close the lid!, if: lid, blink: true }
    keys: { ok: setup }

menus:
  setup:
    timeout: 30s
    items:
      - { label: Fire, action: fire, open: started }
      - { label: Peak, edit: peak, value: "{peak}°C" }
      - { label: Soak, edit: soak }
      - { label: Language, edit: language }

messages:
  started:
    text: Firing to {peak}°C. Keep the lid shut.
    timeout: 5s
    then: status
