# The start of a home-built computer.
display: { size: 16x2, bus: 8bit }

glyphs:
  chip: [0b01110, 0b11011, 0b01010, 0b11011, 0b01010, 0b11011, 0b01110, 0]

fields:
  state: { choices: [Ready, Busy] }

screens:
  main:
    - "{chip} 6502 at 1 MHz"
    - { left: 16K RAM, right: "{state}" }

animations:
  boot:
    step: 250ms
    scroll: { row: 0, text: "Hello from a 6502 computer {chip}" }
