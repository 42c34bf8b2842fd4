/* The fields. Each function reads its field from flash once, as `spec`, and leaves a field of
 * another kind alone. */

LCDC_FUNCTION void lcdc_ui_read_field(lcdc_field_spec *spec, lcdc_field field) LCDC_REENTRANT {
  lcdc_copy_from_flash(spec, field, sizeof *spec);
#if HAS_FRAME_CURSORS
  if (spec->cursor.style == LCDC_CURSOR_OF_FRAME) {
    spec->cursor.row = lcdc_ui_cursor_now.row;
    spec->cursor.column = lcdc_ui_cursor_now.column;
    spec->cursor.style = lcdc_ui_cursor_now.style;
  }
#endif
}

LCDC_FUNCTION void lcdc_ui_move(const lcdc_bus *bus, uint8_t row, uint8_t column) LCDC_REENTRANT {
#if HAS_TWO_CONTROLLERS
  bus->write(bus->user, LCDC_SELECT, row < 2 ? 1 : 2);
#endif
#if HAS_SPLIT_ROW
  if (column >= LCDC_UI_SPLIT) column = (uint8_t)(LCDC_UI_SPLIT_ADDRESS + column - LCDC_UI_SPLIT);
#endif
  lcdc_ui_send(bus, LCDC_COMMAND, (uint8_t)(0x80 + LCDC_READ(&lcdc_ui_row_starts[row]) + column));
}

/* Writes one cell of a field. Those of a row must come in order, from its first. */
LCDC_FUNCTION void lcdc_ui_cell(const lcdc_bus *bus, const lcdc_field_spec *spec, uint8_t y,
                                uint8_t x, uint8_t code) LCDC_REENTRANT {
  uint8_t column = (uint8_t)(spec->box.column + x);
#if HAS_SPLIT_ROW
  if (x == 0 || column == LCDC_UI_SPLIT) lcdc_ui_move(bus, (uint8_t)(spec->box.row + y), column);
#else
  if (x == 0) lcdc_ui_move(bus, (uint8_t)(spec->box.row + y), column);
#endif
#if !HAS_MIRRORED_CODES
  if (code < 0x10) code &= 7; /* A string has 8 for glyph 0, which this controller may not follow. */
#endif
  lcdc_ui_send(bus, LCDC_DATA, code);
}

LCDC_FUNCTION void lcdc_ui_place_cursor(const lcdc_bus *bus, const lcdc_field_spec *spec,
                                        uint8_t row, uint8_t column) LCDC_REENTRANT {
  lcdc_ui_move(bus, row, column);
#if HAS_TWO_CONTROLLERS
  /* Each half has a cursor of its own, and only one may show. */
  if (spec->cursor.style) {
    lcdc_ui_send(bus, LCDC_COMMAND, (uint8_t)(0x0C | spec->cursor.style));
    bus->write(bus->user, LCDC_SELECT, row < 2 ? 2 : 1);
    lcdc_ui_send(bus, LCDC_COMMAND, 0x0C);
    bus->write(bus->user, LCDC_SELECT, row < 2 ? 1 : 2);
  }
#else
  (void)spec;
#endif
}

LCDC_FUNCTION void lcdc_ui_restore_cursor(const lcdc_bus *bus,
                                          const lcdc_field_spec *spec) LCDC_REENTRANT {
  if (spec->cursor.style) lcdc_ui_place_cursor(bus, spec, spec->cursor.row, spec->cursor.column);
}

/* Moves the cursor into a field. It goes to a cell of the top row, until the next put. */
LCDC_FUNCTION void ui_cursor(const lcdc_bus *bus, lcdc_field field, uint8_t offset) LCDC_REENTRANT {
  lcdc_field_spec spec;
  lcdc_ui_read_field(&spec, field);
  if (offset >= spec.box.width) offset = (uint8_t)(spec.box.width - 1);
  lcdc_ui_place_cursor(bus, &spec, spec.box.row, (uint8_t)(spec.box.column + offset));
}

#if HAS_CHOICES
/* Shows a choice, counting from 0. The field is blank if there is no such choice. */
LCDC_FUNCTION void ui_put_choice(const lcdc_bus *bus, lcdc_field field,
                                 int32_t index) LCDC_REENTRANT {
  lcdc_field_spec spec;
  const uint8_t *codes = 0;
  lcdc_ui_read_field(&spec, field);
  if (spec.kind != LCDC_KIND_CHOICE) return;
  if ((uint32_t)index < spec.count) codes = spec.table + (unsigned)index * spec.box.width;
  for (uint8_t x = 0; x < spec.box.width; x++) {
    lcdc_ui_cell(bus, &spec, 0, x, codes ? LCDC_READ(codes + x) : (uint8_t)' ');
  }
  lcdc_ui_restore_cursor(bus, &spec);
}
#else
LCDC_FUNCTION void ui_put_choice(const lcdc_bus *bus, lcdc_field field,
                                 int32_t index) LCDC_REENTRANT {
  (void)bus; (void)field; (void)index; /* no field has choices */
}
#endif

#if HAS_BARS
/* value * steps / max, to the nearest step, by sums that cannot overflow. */
LCDC_FUNCTION uint8_t lcdc_ui_scale(int32_t value, int32_t max, uint8_t steps) LCDC_REENTRANT {
  uint32_t remainder = (uint32_t)max / 2;
  uint8_t lit = 0;
  if (value <= 0 || max <= 0) return 0;
  if (value >= max) return steps;
  while (steps--) {
    remainder += (uint32_t)value;
    if (remainder >= (uint32_t)max) {
      remainder -= (uint32_t)max;
      lit++;
    }
  }
  return lit;
}

/* Fills a bar by `value` out of `max`. */
LCDC_FUNCTION void ui_put_bar(const lcdc_bus *bus, lcdc_field field, int32_t value,
                              int32_t max) LCDC_REENTRANT {
  lcdc_field_spec spec;
  lcdc_ui_read_field(&spec, field);
  uint8_t upright = spec.kind == LCDC_KIND_UPRIGHT_BAR;
  if (!upright && spec.kind != LCDC_KIND_BAR) return;
  uint8_t per_cell = (uint8_t)spec.count;
  uint8_t cells = upright ? spec.box.height : spec.box.width;
  uint8_t lit = lcdc_ui_scale(value, max, (uint8_t)(cells * per_cell));
  for (uint8_t y = 0; y < spec.box.height; y++) {
    const uint8_t *pieces = spec.table + y * (per_cell + 1);
    for (uint8_t x = 0; x < spec.box.width; x++) {
      int piece = lit - (upright ? cells - 1 - y : x) * per_cell;
      if (piece < 0) piece = 0;
      if (piece > per_cell) piece = per_cell;
      lcdc_ui_cell(bus, &spec, y, x, LCDC_READ(pieces + piece));
    }
  }
  lcdc_ui_restore_cursor(bus, &spec);
}
#else
LCDC_FUNCTION void ui_put_bar(const lcdc_bus *bus, lcdc_field field, int32_t value,
                              int32_t max) LCDC_REENTRANT {
  (void)bus; (void)field; (void)value; (void)max; /* no field is a bar */
}
#endif
