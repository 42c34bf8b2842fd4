/* Text that the program gives, and text that scrolls. */

#if HAS_SCROLLS
/* How many cells of a text have left on the left. It is `hidden` cells too long, and has changed
 * if its `hash` has. */
LCDC_FUNCTION uint8_t lcdc_ui_scrolled(lcdc_ui_scroll *scroll, uint16_t hash, uint8_t hidden,
                                       uint16_t now, uint16_t step_ms) LCDC_REENTRANT {
  uint8_t steps = scroll->steps;
  uint16_t start = scroll->step_start;
  /* It starts anew unless it was drawn in this frame or the last. */
  if (!(scroll->drawn & 3) || hash != scroll->hash) {
    steps = 0;
    start = now;
  }
  for (; (uint16_t)(now - start) >= step_ms; start = (uint16_t)(start + step_ms)) {
    if (steps++ >= (uint8_t)(hidden + 2 * LCDC_SCROLL_REST)) steps = 0;
  }
  scroll->drawn = 1;
  scroll->hash = hash;
  scroll->steps = steps;
  scroll->step_start = start;
  if (steps < LCDC_SCROLL_REST) return 0;
  steps -= LCDC_SCROLL_REST;
  return steps < hidden ? steps : hidden;
}
#endif

#if HAS_LETTERS
/* A character is its last six bits and its page, which is the bits before those. A table has runs
 * of characters: their count, their page, the first one, and their codes. Gives 0 for no code. */
LCDC_FUNCTION uint8_t lcdc_ui_look_up(const uint8_t *run, lcdc_ui_page page,
                                      uint8_t low) LCDC_REENTRANT {
  for (uint8_t count; (count = LCDC_READ_NEXT(run)) != 0; run += count) {
    lcdc_ui_page own = LCDC_READ_NEXT(run);
#if HAS_THREE_BYTE_CHARACTERS
    own = (uint16_t)(own + LCDC_READ_NEXT(run) * 256u);
#endif
    uint8_t index = (uint8_t)(low - LCDC_READ_NEXT(run));
    if (own == page && index < count) return LCDC_READ(run + index);
  }
  return 0;
}

#if HAS_SCROLLS
LCDC_FUNCTION uint16_t lcdc_ui_hash(const char *text) LCDC_REENTRANT {
  uint16_t hash = 0;
  for (uint8_t byte; (byte = (uint8_t)*text++) != 0;) hash = (uint16_t)(hash * 0x0137u + byte);
  return hash;
}
#endif

/* Draws up to `room` cells of a UTF-8 text, after its first `skip`. Gives the whole length. */
LCDC_FUNCTION uint8_t lcdc_ui_spell(lcdc_ui_cell *at, const char *text, uint8_t skip, uint8_t room,
                                    lcdc_ui_index view) LCDC_REENTRANT {
  uint8_t length = 0;
  uint8_t byte;
#if !HAS_CHARS
  (void)view;
#endif
  while (length != LCDC_MOST_TEXT_CELLS && (byte = (uint8_t)*text++) != 0) {
    lcdc_ui_cell cell = byte;
    uint8_t low = byte;
    if (!LCDC_UI_IS_ITS_OWN_CODE(byte)) {
      lcdc_ui_page page = byte >> 6;
      if (byte >= 0x80) {
        uint8_t more = 0;
        page = byte & 0x1F;
        for (; (*text & 0xC0) == 0x80; more++) {
#if HAS_THREE_BYTE_CHARACTERS
          if (more) page = (uint16_t)(page << 6 | (low & 0x3F));
#endif
          low = (uint8_t)*text++;
        }
        /* What is broken becomes the character 0, which has no code. */
#if HAS_THREE_BYTE_CHARACTERS
        uint8_t is_whole = byte < 0xE0 ? more == 1 : more == 2 && page >= 0x0800 >> 6;
        if (byte < 0xC2 || byte >= 0xF0 || !is_whole) page = low = 0;
#else
        if (byte < 0xC2 || byte >= 0xE0 || more != 1) page = low = 0;
#endif
        if (page >> 1 == 0x0300 >> 7) continue; /* an accent after its letter */
      }
      cell = lcdc_ui_look_up(lcdc_ui_letters, page, low & 0x3F);
      if (!cell) cell = '?';
#if HAS_CHARS
      lcdc_ui_index end = lcdc_ui_view_end_of_chars(view);
      for (lcdc_ui_index i = lcdc_ui_view_first_char(view); i != end; i++) {
        if (lcdc_ui_char_code_point(i) != (uint16_t)((unsigned)page << 6 | (low & 0x3Fu))) continue;
#if HAS_SHARED_SLOTS
        cell = (lcdc_ui_cell)(LCDC_CELL_CHAR + i);
#else
        cell = lcdc_ui_char_glyph(i);
#endif
      }
#endif
#if HAS_VOICED_KANA
      uint8_t mark = lcdc_ui_look_up(lcdc_ui_voicing_marks, page, low & 0x3F);
      if (mark) {
        if ((uint8_t)(length++ - skip) < room) *at++ = cell;
        if (length == LCDC_MOST_TEXT_CELLS) break;
        cell = mark;
      }
#endif
    }
    if ((uint8_t)(length++ - skip) < room) *at++ = cell;
  }
  return length;
}
#endif

#if HAS_LETTERS_VIEWS
LCDC_FUNCTION void lcdc_ui_draw_letters(ui_state *ui, lcdc_ui_cell *at, lcdc_ui_index view,
                                        uint8_t width) LCDC_REENTRANT {
  const uint8_t *members = (const uint8_t *)ui + LCDC_UI_FIRST_TEXT_FIELD;
  const char *text =
      *(const char *const *)(const void *)(members + lcdc_ui_view_field(view) * sizeof text);
  if (!text) return;
#if HAS_SCROLLING_FIELDS || HAS_ALIGNED_TEXT
  /* Where a text stands depends on its length, so it is drawn again if the guess was wrong. */
  uint8_t skip = 0, pad = 0;
#if HAS_SCROLLING_FIELDS
  uint16_t step_ms = lcdc_ui_view_step_ms(view);
  lcdc_ui_scroll *scroll = &ui->lcdc_scrolls[lcdc_ui_view_scroll(view)];
  if (step_ms) skip = scroll->skip;
#endif
  for (;;) {
    uint8_t length = lcdc_ui_spell(at + pad, text, skip, width, view);
    uint8_t right_skip = 0, right_pad = 0;
#if HAS_ALIGNED_TEXT
    if (length < width) right_pad = (uint8_t)((width - length) * lcdc_ui_view_align(view) >> 1);
#endif
#if HAS_SCROLLING_FIELDS
    if (step_ms) {
      uint8_t hidden = (uint8_t)(length > width ? length - width : 0);
      right_skip = lcdc_ui_scrolled(scroll, lcdc_ui_hash(text), hidden, ui->lcdc_now, step_ms);
      scroll->skip = right_skip;
    }
#endif
    if (skip == right_skip && pad == right_pad) return;
    skip = right_skip;
    pad = right_pad;
    lcdc_ui_fill(at, width, ' ');
  }
#else
  lcdc_ui_spell(at, text, 0, width, view);
#endif
}
#endif
