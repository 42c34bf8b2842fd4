display: 16x2
glyphs:
  bell: [4, 14, 14, 31]
lists:
  menu: [One, Two]
fields:
  mode: { choices: meun }
screens:
  main:
    - "{bel} {Bell} {nothing}"
    - "open { brace"
  edit:
    place:
      - { glyph: bel }
      - { field: bell }
transitions:
  - main -> eidt
  - main -> main
  - main <-> boot
  - main edit
animations:
  boot:
    frames: [mian]
