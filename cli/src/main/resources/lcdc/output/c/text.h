/* How many characters a field holds. */
LCDC_FUNCTION uint8_t lcdc_ui_room(const lcdc_field_spec *spec) LCDC_REENTRANT {
  return spec->kind == LCDC_KIND_BIG ? (uint8_t)spec->count : spec->box.width;
}

LCDC_FUNCTION void lcdc_ui_text(const lcdc_bus *bus, const lcdc_field_spec *spec, const char *text,
                                uint8_t length) LCDC_REENTRANT {
#if LCDC_UI_HAS_BIG_DIGITS
  if (spec->kind == LCDC_KIND_BIG) {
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

/* Shows a text of character codes (not UTF-8), padded or cut to the field's width. */
LCDC_FUNCTION void ui_put(const lcdc_bus *bus, lcdc_field field, const char *text) LCDC_REENTRANT {
  lcdc_field_spec spec;
  uint8_t length = 0;
  lcdc_copy_from_flash(&spec, field, sizeof spec);
  while (length < lcdc_ui_room(&spec) && text[length]) length++;
  lcdc_ui_text(bus, &spec, text, length);
  lcdc_ui_restore_cursor(bus, &spec);
}

/* The fewest characters that a number takes, its sign aside: 5 may be 0.5, 0:05 or 005. */
LCDC_FUNCTION uint8_t lcdc_ui_shortest(const lcdc_field_spec *spec,
                                       uint8_t negative) LCDC_REENTRANT {
  int room = lcdc_ui_room(spec);
  int shortest = spec->format.decimals ? spec->format.decimals + 2 : 1;
#if LCDC_UI_HAS_BIG_DIGITS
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
#if LCDC_UI_HAS_BIG_DIGITS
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

/* Shows a number with the field's decimals, padding and base: 215 with one decimal is 21.5. In a
 * base other than 10 it is taken as unsigned. One that does not fit fills the field with #. */
LCDC_FUNCTION void ui_put_int(const lcdc_bus *bus, lcdc_field field, int32_t value) LCDC_REENTRANT {
  lcdc_field_spec spec;
  char text[LCDC_UI_COLUMNS];
  lcdc_copy_from_flash(&spec, field, sizeof spec);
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
