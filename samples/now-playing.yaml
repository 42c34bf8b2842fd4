# What a music player is playing, for "lcdc run". now-playing.sh feeds it.
display: 16x2
live: true

fields:
  title: { width: 16, overflow: scroll, example: Björk - Jóga }
  state: { choices: [stopped, playing, paused], example: playing }
  playing: { flag: true, example: 1 }
  progress: { width: 10, bar: true, example: 42 }
  clock: { pattern: "00:00", example: "21:07" }

screens:
  song:
    place:
      - { row: 0, col: 0, text: "{title}" }
      - { row: 1, col: 0, text: "{progress}", if: playing }
      - { row: 1, col: 0, text: "{state}", unless: playing }
      - { row: 1, col: 11, text: "{clock}" }
