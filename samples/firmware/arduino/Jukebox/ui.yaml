# A music player with one knob, in English and Polish. There is no back key, so menus have an item for it.
display: { size: 16x2, driver: LiquidCrystal }
live: true
translations:
  en: { name: English }
  pl: { name: Polski, file: pl.po }

vars:
  letters: ąćęłńóśźżŁŚŹŻ # those that a file's name may need a slot for

glyphs:
  note: [2, 3, 2, 2, 14, 30, 12]

fields:
  track: { width: 16, overflow: scroll, chars: "{letters}", example: Żółta łódź o świcie.mp3 }
  time: { pattern: "#0:00", example: "2:07" }
  playing: { flag: true, example: 1 }
  volume: { width: 2, min: 0, max: 30, default: 12 }

screens:
  home:
    place:
      - { row: 0, text: "{track}", if: playing }
      - { row: 1, text: "{note} Playing  {time}", if: playing }
      - { row: 0, text: Press the knob, unless: playing }
    keys: { ok: main }

menus:
  main:
    timeout: 15s
    items:
      - { label: Songs, open: songs }
      - { label: Stop, action: stop, back: true, if: playing }
      - { label: Volume, edit: volume }
      - { label: Lang., edit: language }
      - { label: Back, back: true }
  songs:
    overflow: scroll
    items:
      - { each: files, chars: "{letters}", action: play, open: home, example: [Blue hour.mp3, Żółta łódź o świcie.mp3] }
      - { label: Back, back: true }
