/* Drawing a frame. Everything is drawn on blank cells, which lie in the order of their addresses.
 * A view is a field in one format, or else a text of a fixed width. */

#if HAS_VIEWS
LCDC_FUNCTION lcdc_ui_cell *lcdc_ui_draw_view(ui_state *ui, lcdc_ui_cell *at,
                                              lcdc_ui_index view) LCDC_REENTRANT;
#endif

#if HAS_DO_PART
LCDC_FUNCTION lcdc_ui_cell *lcdc_ui_draw_text(ui_state *ui, lcdc_ui_cell *at,
                                              lcdc_ui_index number) LCDC_REENTRANT;
#endif

/* Draws so many bytes of a text, and gives the cell after them. */
LCDC_FUNCTION lcdc_ui_cell *lcdc_ui_draw_bytes(ui_state *ui, lcdc_ui_cell *at, const uint8_t *next,
                                               lcdc_ui_length left) LCDC_REENTRANT {
#if !HAS_PAIRS && !HAS_DO_VIEW && !HAS_DO_PART && !HAS_DO_BLINK && !HAS_DO_CURSOR
  (void)ui;
#endif
  for (; left; left--) {
    uint8_t byte = LCDC_READ_NEXT(next);
#if HAS_PAIRS
    uint8_t pair = (uint8_t)(byte - LCDC_UI_FIRST_PAIR);
    if (pair < LCDC_UI_PAIRS) { /* It stands for two bytes, which may be pairs again. */
      at = lcdc_ui_draw_bytes(ui, at, lcdc_ui_pairs + 2 * pair, 2);
      continue;
    }
#endif
#if HAS_OPERATIONS
    if (byte >= LCDC_FIRST_CODE) {
      *at++ = byte;
      continue;
    }
    lcdc_ui_index operand = LCDC_READ_NEXT(next);
    left--;
#if HAS_LONG_OPERANDS
    operand = (lcdc_ui_index)(operand + LCDC_READ_NEXT(next) * 256u);
    left--;
#endif
#if HAS_DO_VIEW
    if (byte == LCDC_DO_VIEW) at = lcdc_ui_draw_view(ui, at, operand);
#endif
#if HAS_DO_SKIP
    if (byte == LCDC_DO_SKIP) at += (int8_t)operand;
#endif
#if HAS_DO_GLYPH
    if (byte == LCDC_DO_GLYPH) *at++ = (lcdc_ui_cell)(LCDC_CELL_GLYPH + operand);
#endif
#if HAS_DO_PART
    if (byte == LCDC_DO_PART && lcdc_ui_holds(ui, lcdc_ui_part_condition(operand))) {
      lcdc_ui_draw_text(ui, at, lcdc_ui_part_text(operand));
    }
#endif
#if HAS_DO_BLINK
#if HAS_CONDITIONS
    if (byte == LCDC_DO_BLINK && lcdc_ui_is_dark(ui) &&
        lcdc_ui_holds(ui, lcdc_ui_blink_condition(operand))) {
#else
    if (byte == LCDC_DO_BLINK && lcdc_ui_is_dark(ui)) {
#endif
      lcdc_ui_fill(at - lcdc_ui_blink_width(operand), lcdc_ui_blink_width(operand), ' ');
    }
#endif
#if HAS_DO_UNPAD
    if (byte == LCDC_DO_UNPAD) {
      for (at -= operand; operand && *at == ' '; operand--) at++;
    }
#endif
#if HAS_DO_CURSOR
    if (byte == LCDC_DO_CURSOR) ui->lcdc_drawn_cursor = operand;
#endif
#else
    *at++ = byte;
#endif
  }
  return at;
}

/* Draws a text, and gives the cell after it. Each starts with its length, so that it is found by
 * skipping those before it in its block. */
LCDC_FUNCTION lcdc_ui_cell *lcdc_ui_draw_text(ui_state *ui, lcdc_ui_cell *at,
                                              lcdc_ui_index number) LCDC_REENTRANT {
  lcdc_ui_index block = number / LCDC_UI_TEXTS_IN_BLOCK;
  uint8_t before = number % LCDC_UI_TEXTS_IN_BLOCK;
#if HAS_TRANSLATIONS
  if (block >= LCDC_UI_SHARED_BLOCKS) {
    block = (lcdc_ui_index)(block + ui->language * LCDC_UI_BLOCKS_IN_LANGUAGE);
  }
#endif
  const uint8_t *text = lcdc_ui_texts + (size_t)lcdc_ui_block_start(block);
  lcdc_ui_length length = 0;
  do {
    text += length;
    length = LCDC_READ_NEXT(text);
#if HAS_LONG_TEXTS
    length = (uint16_t)(length + LCDC_READ_NEXT(text) * 256u);
#endif
  } while (before--);
  return lcdc_ui_draw_bytes(ui, at, text, length);
}

#if HAS_DIGITS && !HAS_OTHER_BASES
/* A division takes an AVR ten times as long as a multiplication. */
LCDC_FUNCTION lcdc_ui_unsigned lcdc_ui_tenth(lcdc_ui_unsigned number) LCDC_REENTRANT {
#if HAS_WIDE_VALUES
  if (number > 0xFFFF) return number / 10;
#endif
  return (uint16_t)((uint16_t)number * (uint32_t)0xCCCD >> 16) >> 3;
}
#endif

#if HAS_DIGITS
/* Writes a number backwards from `end` to `at`, by a pattern that is stored backwards too. In that,
 * '0' is a digit and '#' a digit that is blank if it leads. Gives 0 if the number does not fit. */
LCDC_FUNCTION uint8_t lcdc_ui_draw_digits(lcdc_ui_cell *at, lcdc_ui_cell *end, lcdc_ui_index view,
                                          lcdc_ui_value value) LCDC_REENTRANT {
  lcdc_ui_index next = lcdc_ui_view_text(view);
  lcdc_ui_unsigned rest = (lcdc_ui_unsigned)value;
  uint8_t sign = ' ';
#if HAS_OTHER_BASES
  uint8_t base = lcdc_ui_view_base(view);
#if HAS_INT32
  if (base != 10 && lcdc_ui_view_field(view) >= LCDC_UI_END_OF_INT32) rest &= 0xFFFF;
#elif HAS_WIDE_VALUES
  if (base != 10) rest &= 0xFFFF;
#endif
  if (value < 0 && base == 10) {
#else
  if (value < 0) {
#endif
    rest = (lcdc_ui_unsigned)(0u - rest);
    sign = '-';
  }
  do {
    lcdc_ui_cell cell = lcdc_ui_pattern_cell(next++);
#if HAS_SIGN_PLACES
    if (cell == LCDC_UI_SIGN_PLACE) cell = sign == '-' ? (uint8_t)'#' : (uint8_t)'0';
#endif
    if (cell == '#' && !rest) {
      cell = sign;
      sign = ' ';
    } else if (cell == '#' || cell == '0') {
#if HAS_OTHER_BASES
      uint8_t digit = (uint8_t)(rest % base);
      rest = (lcdc_ui_unsigned)(rest / base);
      cell = (uint8_t)(digit + (digit < 10 ? '0' : 'A' - 10));
#else
      cell = (uint8_t)rest;
      rest = lcdc_ui_tenth(rest);
      cell = (uint8_t)(cell + '0' - (uint8_t)rest * 10);
#endif
    }
    *--end = cell;
  } while (end != at);
  if (rest) return 0;
  return sign == ' ';
}
#endif

#if HAS_ALIGNED_NUMBERS
/* Moves a number from the right of its cells to where it belongs. */
LCDC_FUNCTION void lcdc_ui_align(lcdc_ui_cell *at, uint8_t width, uint8_t halves) LCDC_REENTRANT {
  uint8_t spare = 0;
  while (at[spare] == ' ') spare++;
  for (uint8_t to = (uint8_t)(spare * halves >> 1); spare != width; spare++) {
    lcdc_ui_cell cell = at[spare];
    at[spare] = ' ';
    at[to++] = cell;
  }
}
#endif

#if HAS_BIG_VIEWS
/* One row of big digits. Their shapes are the texts for ",-./0123456789:", where the comma is a
 * point in the place of a digit. A digit takes three cells, and one lies between two of them. */
LCDC_FUNCTION uint8_t lcdc_ui_draw_big(ui_state *ui, lcdc_ui_cell *at, lcdc_ui_index view,
                                       lcdc_ui_value value) LCDC_REENTRANT {
  lcdc_ui_cell characters[LCDC_UI_MOST_BIG_PLACES];
  lcdc_ui_cell *end = characters + lcdc_ui_view_places(view);
  uint8_t was_wide = 0;
  if (!lcdc_ui_draw_digits(characters, end, view, value)) return 0;
  for (const lcdc_ui_cell *character = characters; character != end; character++) {
    uint8_t is_wide = *character != '.' && *character != ':';
    at += is_wide & was_wide;
    if (*character != ' ') {
      lcdc_ui_draw_text(ui, at, (lcdc_ui_index)(lcdc_ui_view_shapes(view) + *character - ','));
    }
    at += is_wide ? 3 : 1;
    was_wide = is_wide;
  }
  return 1;
}
#endif

#if HAS_BAR_VIEWS
/* A row of a bar, or one cell of an upright one. Its texts are a cell with 0, 1, 2... steps lit. */
LCDC_FUNCTION void lcdc_ui_draw_bar(ui_state *ui, lcdc_ui_cell *at, lcdc_ui_index view,
                                    lcdc_ui_value value) LCDC_REENTRANT {
  lcdc_ui_value least = (lcdc_ui_value)lcdc_ui_view_min(view);
  lcdc_ui_unsigned span = (lcdc_ui_unsigned)lcdc_ui_view_span(view);
  lcdc_ui_unsigned part = (lcdc_ui_unsigned)((lcdc_ui_unsigned)value - (lcdc_ui_unsigned)least);
  lcdc_ui_unsigned remainder = span / 2;
  int lit = -(int)lcdc_ui_view_steps_below(view);
  if (value < least) part = 0;
  if (part > span) part = span;
  /* part * steps / span, to the nearest step, by sums that cannot overflow. */
  for (uint8_t steps = lcdc_ui_view_steps(view); steps; steps--) {
    if (remainder >= (lcdc_ui_unsigned)(span - part)) {
      remainder = (lcdc_ui_unsigned)(remainder - span);
      lit++;
    }
    remainder = (lcdc_ui_unsigned)(remainder + part);
  }
  for (uint8_t cells = lcdc_ui_view_width(view); cells && lit > 0; cells--) {
    uint8_t piece = lcdc_ui_view_steps_in_cell(view);
    if (piece > lit) piece = (uint8_t)lit;
    lcdc_ui_draw_text(ui, at++, (lcdc_ui_index)(lcdc_ui_view_text(view) + piece));
    lit -= piece;
  }
}
#endif

#if HAS_VIEWS
/* Draws a view, and gives the cell after it. The views are numbered kind by kind. */
LCDC_FUNCTION lcdc_ui_cell *lcdc_ui_draw_view(ui_state *ui, lcdc_ui_cell *at,
                                              lcdc_ui_index view) LCDC_REENTRANT {
  uint8_t width = lcdc_ui_view_width(view);
  lcdc_ui_cell *end = at + width;
#if HAS_LETTERS_VIEWS
  if ((lcdc_ui_index)(view - LCDC_UI_FIRST_LETTERS_VIEW) < LCDC_UI_LETTERS_VIEWS) {
    lcdc_ui_draw_letters(ui, at, view, width);
    return end;
  }
#endif
#if HAS_DIGITS || HAS_CHOICE_VIEWS || HAS_BAR_VIEWS
#if HAS_FIXED_VIEWS
  lcdc_ui_value value = 0; /* A fixed text is the only choice. */
  if (view < LCDC_UI_FIRST_FIXED_VIEW) value = lcdc_ui_get(ui, lcdc_ui_view_field(view));
#else
  lcdc_ui_value value = lcdc_ui_get(ui, lcdc_ui_view_field(view));
#endif
#elif HAS_FIXED_VIEWS
  lcdc_ui_value value = 0;
#endif
#if HAS_NUMBER_VIEWS
  if (view < LCDC_UI_NUMBER_VIEWS) {
    if (!lcdc_ui_draw_digits(at, end, view, value)) lcdc_ui_fill(at, width, '#');
#if HAS_ALIGNED_NUMBERS
    lcdc_ui_align(at, width, lcdc_ui_view_align(view));
#endif
    return end;
  }
#endif
#if HAS_BIG_VIEWS
  if ((lcdc_ui_index)(view - LCDC_UI_FIRST_BIG_VIEW) < LCDC_UI_BIG_VIEWS) {
    if (!lcdc_ui_draw_big(ui, at, view, value)) lcdc_ui_fill(at, width, '#');
    return end;
  }
#endif
#if HAS_BAR_VIEWS
  if ((lcdc_ui_index)(view - LCDC_UI_FIRST_BAR_VIEW) < LCDC_UI_BAR_VIEWS) {
    lcdc_ui_draw_bar(ui, at, view, value);
    return end;
  }
#endif
#if HAS_CHOICE_VIEWS || HAS_FIXED_VIEWS
  if ((lcdc_ui_index)value < lcdc_ui_view_choices(view)) {
    lcdc_ui_draw_text(ui, at, (lcdc_ui_index)(lcdc_ui_view_text(view) + (lcdc_ui_index)value));
  }
#endif
  return end;
}
#endif

#if HAS_LONG_LABELS
/* A label that does not fit beside the value is cut or scrolled, a cell short of the value. */
LCDC_FUNCTION void lcdc_ui_draw_label(ui_state *ui, lcdc_ui_cell *at, lcdc_ui_position position,
                                      uint8_t room, uint8_t is_chosen) LCDC_REENTRANT {
  lcdc_ui_cell label[LCDC_UI_LONGEST_LABEL];
  lcdc_ui_index item = LCDC_UI_ITEM(position);
  uint16_t hash = 0;
  uint8_t skip = 0;
  lcdc_ui_fill(label, LCDC_UI_LONGEST_LABEL, ' ');
  uint8_t length = (uint8_t)(lcdc_ui_draw_text(ui, label, lcdc_ui_item_label(item)) - label);
#if HAS_LISTS
  lcdc_ui_index list = lcdc_ui_item_list(item);
  const char *text = 0;
  if (list) {
    const uint8_t *members = (const uint8_t *)ui + LCDC_UI_FIRST_LIST_LABEL;
    lcdc_label_of label_of =
        *(const lcdc_label_of *)(const void *)(members + (list - 1u) * sizeof label_of);
    if (label_of) text = label_of(LCDC_UI_ENTRY(position));
    if (!text) return;
    length = lcdc_ui_spell(at, text, 0, 0, lcdc_ui_list_view(list));
#if HAS_SCROLLING_LABELS
    hash = lcdc_ui_hash(text);
#endif
  }
#endif
  if (length > room && room && room < LCDC_UI_COLUMNS - 1) room--;
  if (room > length) room = length;
#if HAS_SCROLLING_LABELS
  uint16_t step_ms = lcdc_ui_menu_step_ms(ui->lcdc_place);
  if (is_chosen && step_ms) {
    skip = lcdc_ui_scrolled(ui->lcdc_scrolls, hash, (uint8_t)(length - room), ui->lcdc_now, step_ms);
  }
#else
  (void)is_chosen, (void)hash;
#endif
#if HAS_LISTS
  if (list) {
    lcdc_ui_spell(at, text, skip, room, lcdc_ui_list_view(list));
    return;
  }
#endif
  while (room--) *at++ = label[skip++];
}
#endif

#if HAS_MENUS
/* A row of a menu. The value comes first, since its padding may lie under the label. */
LCDC_FUNCTION void lcdc_ui_draw_item(ui_state *ui, lcdc_ui_cell *row, lcdc_ui_position position,
                                     uint8_t is_chosen) LCDC_REENTRANT {
#if HAS_ITEM_VALUES
  lcdc_ui_index view = lcdc_ui_item_value(LCDC_UI_ITEM(position));
#if HAS_STEPPED_EDITS && !HAS_LONG_LABELS
  if (!(is_chosen && ui->lcdc_editing && lcdc_ui_is_dark(ui))) {
    lcdc_ui_draw_view(ui, row + (uint8_t)(LCDC_UI_COLUMNS - lcdc_ui_view_width(view)), view);
  }
#else
  lcdc_ui_draw_view(ui, row + (uint8_t)(LCDC_UI_COLUMNS - lcdc_ui_view_width(view)), view);
#endif
#endif
#if HAS_LONG_LABELS
  uint8_t room = 0;
  while (room < LCDC_UI_COLUMNS - 1 && row[room + 1] == ' ') room++;
#if HAS_STEPPED_EDITS
  if (is_chosen && ui->lcdc_editing && lcdc_ui_is_dark(ui)) lcdc_ui_fill(row, LCDC_UI_COLUMNS, ' ');
#endif
  lcdc_ui_draw_label(ui, row + 1, position, room, is_chosen);
#else
  lcdc_ui_draw_text(ui, row + 1, lcdc_ui_item_label(LCDC_UI_ITEM(position)));
#endif
  if (is_chosen) *row = lcdc_ui_menu_marker(ui->lcdc_place);
}

LCDC_FUNCTION void lcdc_ui_draw_menu(ui_state *ui, lcdc_ui_cell *frame) LCDC_REENTRANT {
  const lcdc_ui_window *window = lcdc_ui_window_of(ui, ui->lcdc_place);
  lcdc_ui_position at = window->top;
#if HAS_MOVING_ITEMS
  if (!lcdc_ui_is_there(ui, at)) return;
#endif
  for (uint8_t row = lcdc_ui_menu_first_row(ui->lcdc_place); row < LCDC_UI_ROWS; row++) {
    lcdc_ui_draw_item(ui, frame + lcdc_ui_row_start(row), at, at == window->chosen);
#if HAS_MOVING_ITEMS || HAS_SHORT_MENUS
    lcdc_ui_position next = lcdc_ui_after(ui, at);
    if (next == at) break;
    at = next;
#else
    at++;
#endif
  }
}
#endif

LCDC_FUNCTION void lcdc_ui_draw(ui_state *ui, lcdc_ui_cell *frame) LCDC_REENTRANT {
  lcdc_ui_cell *cell = frame;
  for (uint8_t left = LCDC_UI_CELLS / 4; left; left--) { /* Four at a time is twice as fast. */
    *cell++ = ' ', *cell++ = ' ', *cell++ = ' ', *cell++ = ' ';
  }
#if HAS_DO_CURSOR
  ui->lcdc_drawn_cursor = 0;
#endif
#if HAS_STREAMS
  if (lcdc_ui_stream_start(lcdc_ui_place_in_language(ui))) return;
#endif
#if HAS_MENUS
  if (lcdc_ui_is_menu(ui->lcdc_place)) {
    lcdc_ui_draw_menu(ui, frame);
#if !HAS_TITLES
    return;
#endif
  }
#endif
#if HAS_PAGES
  lcdc_ui_draw_text(ui, frame, (lcdc_ui_index)(lcdc_ui_place_text(ui->lcdc_place) + ui->lcdc_page));
#else
  lcdc_ui_draw_text(ui, frame, lcdc_ui_place_text(ui->lcdc_place));
#endif
}
