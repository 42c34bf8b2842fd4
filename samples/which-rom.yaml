# yaml-language-server: $schema=../docs/layout.schema.json
# Which character ROM does a module have? Show this screen on it, and compare it with
#   lcdc preview samples/which-rom.yaml --rom a02
# for each ROM that "lcdc display" lists. Raw codes are sent as they are.
display: 16x2

screens:
  codes:
    - "5C B0 DF 92 37"
    - "{0x5C}  {0xB0}  {0xDF}  {0x92}  {0x37}"
