# yaml-language-server: $schema=../docs/layout.schema.json
# A spinner from a GIF of 5x8 pixels, played with the GIF's own delays.
display: 16x2

screens:
  connecting:
    - Connecting
    - to the base unit

animations:
  busy:
    screen: connecting
    play: { image: art/spinner.gif, row: 0, col: 15 }
    loop: true
