#if HAS_BIG_DIGITS
/* A big number's table has two bytes for each place: its column, and its mark (such as ':') if it
 * is one cell wide, else 0. Then come the shapes of "0123456789-.: ", each row as three codes for a
 * wide place and one for a narrow place. */

LCDC_FUNCTION uint8_t lcdc_ui_big_mark(const lcdc_field_spec *spec, uint8_t place) LCDC_REENTRANT {
  return spec->kind >= LCDC_KIND_BIG ? LCDC_READ(spec->table + 2 * place + 1) : 0;
}

LCDC_FUNCTION uint8_t lcdc_ui_big_shape(char character) LCDC_REENTRANT {
  if (character >= '0' && character <= '9') return (uint8_t)(character - '0');
  if (character == '-') return 10;
  if (character == '.') return 11;
  return character == ':' ? 12 : 13;
}

#if HAS_BIG_LETTERS
/* A table with letters goes on after those 14 shapes: each letter's code and shape, then a 0. */
LCDC_FUNCTION const uint8_t *lcdc_ui_big_letter(const lcdc_field_spec *spec, const uint8_t *shapes,
                                                char character) LCDC_REENTRANT {
  uint8_t size = (uint8_t)(4 * spec->box.height);
  uint8_t code = (uint8_t)character;
  if (code >= 'a' && code <= 'z') code = (uint8_t)(code - 'a' + 'A');
  if (spec->kind == LCDC_KIND_BIG_LETTERS) {
    for (const uint8_t *letter = shapes + 14 * size; LCDC_READ(letter); letter += size + 1) {
      if (LCDC_READ(letter) == code) return letter + 1;
    }
  }
  return shapes + lcdc_ui_big_shape(character) * size;
}

#endif
/* Draws a text in the last `length` places. */
LCDC_FUNCTION void lcdc_ui_big_text(const lcdc_bus *bus, const lcdc_field_spec *spec,
                                    const char *text, uint8_t length) LCDC_REENTRANT {
  const uint8_t *shapes = spec->table + 2 * spec->count;
  for (uint8_t y = 0; y < spec->box.height; y++) {
    uint8_t x = 0;
    for (uint8_t i = 0; i < length; i++) {
      uint8_t place = (uint8_t)(spec->count - length + i);
#if HAS_BIG_LETTERS
      const uint8_t *codes = lcdc_ui_big_letter(spec, shapes, text[i]) + 4 * y;
#else
      const uint8_t *codes = shapes + 4 * (lcdc_ui_big_shape(text[i]) * spec->box.height + y);
#endif
      const uint8_t *end = codes + 3;
      if (lcdc_ui_big_mark(spec, place)) codes = end++;
      while (x < LCDC_READ(spec->table + 2 * place)) lcdc_ui_cell(bus, spec, y, x++, ' ');
      while (codes < end) lcdc_ui_cell(bus, spec, y, x++, LCDC_READ(codes++));
    }
    while (x < spec->box.width) lcdc_ui_cell(bus, spec, y, x++, ' ');
  }
}
#endif

#if HAS_TEXT || HAS_BIG_DIGITS
/* How many characters a field holds. A choice or a bar holds none. */
LCDC_FUNCTION uint8_t lcdc_ui_room(const lcdc_field_spec *spec) LCDC_REENTRANT {
#if HAS_BIG_DIGITS
  if (spec->kind >= LCDC_KIND_BIG) return (uint8_t)spec->count;
#endif
  return spec->kind == LCDC_KIND_TEXT ? spec->box.width : 0;
}

LCDC_FUNCTION void lcdc_ui_text(const lcdc_bus *bus, const lcdc_field_spec *spec, const char *text,
                                uint8_t length) LCDC_REENTRANT {
#if HAS_BIG_DIGITS
  if (spec->kind >= LCDC_KIND_BIG) {
    lcdc_ui_big_text(bus, spec, text, length);
    return;
  }
#endif
  uint8_t start = (uint8_t)((spec->box.width - length) * spec->format.align >> 1);
  for (uint8_t x = 0; x < spec->box.width; x++) {
    uint8_t i = (uint8_t)(x - start);
    lcdc_ui_cell(bus, spec, 0, x, (uint8_t)(i < length ? text[i] : ' '));
  }
}

/* Shows a text of character codes, not UTF-8. It is padded or cut to the field's width. */
LCDC_FUNCTION void ui_put(const lcdc_bus *bus, lcdc_field field, const char *text) LCDC_REENTRANT {
  lcdc_field_spec spec;
  uint8_t length = 0;
  lcdc_ui_read_field(&spec, field);
  if (!lcdc_ui_room(&spec)) return;
  while (length < lcdc_ui_room(&spec) && text[length]) length++;
  lcdc_ui_text(bus, &spec, text, length);
  lcdc_ui_restore_cursor(bus, &spec);
}

/* The fewest characters that a number takes, its sign aside: 5 may be 0.5, 0:05 or 005. */
LCDC_FUNCTION uint8_t lcdc_ui_shortest(const lcdc_field_spec *spec,
                                       uint8_t negative) LCDC_REENTRANT {
  int room = lcdc_ui_room(spec);
  int shortest = spec->format.decimals ? spec->format.decimals + 2 : 1;
#if HAS_BIG_DIGITS
  for (uint8_t place = 1; room - place >= shortest; place++) {
    if (lcdc_ui_big_mark(spec, place)) shortest = room - place + 1;
  }
#endif
  if (spec->format.pad == '0' && shortest < room - negative) shortest = room - negative;
  return (uint8_t)shortest;
}

/* Spells a number backwards from `end`. Gives its length, or 0 if it does not fit. */
LCDC_FUNCTION uint8_t lcdc_ui_spell(const lcdc_field_spec *spec, int32_t value,
                                    char *end) LCDC_REENTRANT {
  uint8_t negative = value < 0 && spec->format.base == 10;
  uint32_t rest = negative ? 0 - (uint32_t)value : (uint32_t)value;
  uint8_t decimals = spec->format.decimals;
  uint8_t shortest = lcdc_ui_shortest(spec, negative);
  uint8_t room = lcdc_ui_room(spec);
  uint8_t length = 0;
  for (; length < room && (rest || negative || length < shortest); length++) {
    uint8_t character = decimals && length == decimals ? '.' : 0;
#if HAS_BIG_DIGITS
    if (!character) character = lcdc_ui_big_mark(spec, (uint8_t)(room - 1 - length));
#endif
    if (!character && (rest || length < shortest)) {
      character = (uint8_t)(rest % spec->format.base);
      character = (uint8_t)(character < 10 ? '0' + character : 'A' - 10 + character);
      rest /= spec->format.base;
    } else if (!character) {
      character = '-';
      negative = 0;
    }
    *--end = (char)character;
  }
  return rest || negative || length < shortest ? 0 : length;
}

/* Shows a number in the field's format. With one decimal, 215 is 21.5. In a base other than 10
 * it is taken as unsigned. One that does not fit fills the field with #. */
LCDC_FUNCTION void ui_put_int(const lcdc_bus *bus, lcdc_field field, int32_t value) LCDC_REENTRANT {
  lcdc_field_spec spec;
  char text[LCDC_UI_COLUMNS];
  lcdc_ui_read_field(&spec, field);
  if (!lcdc_ui_room(&spec)) return;
  uint8_t length = lcdc_ui_spell(&spec, value, text + sizeof text);
  if (length) {
    lcdc_ui_text(bus, &spec, text + sizeof text - length, length);
  } else {
    for (uint8_t y = 0; y < spec.box.height; y++) {
      for (uint8_t x = 0; x < spec.box.width; x++) lcdc_ui_cell(bus, &spec, y, x, '#');
    }
  }
  lcdc_ui_restore_cursor(bus, &spec);
}
#else
LCDC_FUNCTION void ui_put(const lcdc_bus *bus, lcdc_field field, const char *text) LCDC_REENTRANT {
  (void)bus; (void)field; (void)text; /* no field shows text */
}

LCDC_FUNCTION void ui_put_int(const lcdc_bus *bus, lcdc_field field, int32_t value) LCDC_REENTRANT {
  (void)bus; (void)field; (void)value; /* no field shows numbers */
}
#endif
