display: 20x4
glyphs:
  dark: { image: icon:heart, invert: true }
fields:
  level: { choices: icon:batery }
  state: { choices: icon:star }
  word: { big: 2, example: "ON" }
  accent: { big: 2, chars: É, example: "1" }
screens:
  a: ["{icon:haert}", "{icon:battery-60}", "{heart}", "{icon:zebra}"]
  b:
    place:
      - { glyph: icon:bel }
      - { big: "Why?" }
      - { big: "{icon:heart}" }
animations:
  wait: { frames: icon:spinner }
  turn: { play: icon:spiner }
