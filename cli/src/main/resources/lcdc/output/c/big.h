/* A big number's table has two bytes for each place: its column, and its mark (such as ':') if it
 * is one cell wide, else 0. Then come the shapes of "0123456789-.: ", each row as three codes for a
 * wide place and one for a narrow place. */

LCDC_FUNCTION uint8_t lcdc_ui_big_mark(const lcdc_field_spec *spec, uint8_t place) LCDC_REENTRANT {
  return spec->kind == LCDC_KIND_BIG ? LCDC_READ(spec->table + 2 * place + 1) : 0;
}

LCDC_FUNCTION uint8_t lcdc_ui_big_shape(char character) LCDC_REENTRANT {
  if (character >= '0' && character <= '9') return (uint8_t)(character - '0');
  if (character == '-') return 10;
  if (character == '.') return 11;
  return character == ':' ? 12 : 13;
}

/* Draws a text in the last `length` places. */
LCDC_FUNCTION void lcdc_ui_big_text(const lcdc_bus *bus, const lcdc_field_spec *spec,
                                    const char *text, uint8_t length) LCDC_REENTRANT {
  const uint8_t *shapes = spec->table + 2 * spec->count;
  for (uint8_t y = 0; y < spec->box.height; y++) {
    uint8_t x = 0;
    for (uint8_t i = 0; i < length; i++) {
      uint8_t place = (uint8_t)(spec->count - length + i);
      const uint8_t *codes = shapes + 4 * (lcdc_ui_big_shape(text[i]) * spec->box.height + y);
      const uint8_t *end = codes + 3;
      if (lcdc_ui_big_mark(spec, place)) codes = end++;
      while (x < LCDC_READ(spec->table + 2 * place)) lcdc_ui_cell(bus, spec, y, x++, ' ');
      while (codes < end) lcdc_ui_cell(bus, spec, y, x++, LCDC_READ(codes++));
    }
    while (x < spec->box.width) lcdc_ui_cell(bus, spec, y, x++, ' ');
  }
}
