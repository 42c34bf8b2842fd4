# yaml-language-server: $schema=../docs/layout.schema.json
# Which character ROM does a module have? Show this screen on it, and compare it with
#   lcdc preview samples/which-rom.yaml --rom a02
# for each of a00, a02, st7066-0b, cyrillic and hd44780u-a00. Raw codes are sent as they are.
display: 16x2

screens:
  codes:
    - "5C B0 DF FF 37"
    - "{0x5C}  {0xB0}  {0xDF}  {0xFF}  {0x37}"
