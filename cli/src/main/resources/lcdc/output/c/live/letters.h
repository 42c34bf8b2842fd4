/* Text that the program gives, and text that scrolls. */

#if HAS_SCROLLS
/* How many cells of a text have left on the left. It is `hidden` cells too long, and has changed
 * if its `hash` has. */
LCDC_FUNCTION uint8_t lcdc_ui_scrolled(lcdc_ui_scroll *scroll, uint16_t hash, uint8_t hidden,
                                       uint16_t step_ms) LCDC_REENTRANT {
  uint8_t steps = scroll->steps;
  uint16_t ms = scroll->ms;
  /* It starts anew unless it was drawn in this frame or the last. */
  if (!(scroll->drawn & 3) || hash != scroll->hash) ms = steps = 0;
  for (; ms >= step_ms; ms = (uint16_t)(ms - step_ms)) {
    if (steps++ >= (uint8_t)(hidden + 2 * LCDC_SCROLL_REST)) steps = 0;
  }
  scroll->drawn = 1;
  scroll->hash = hash;
  scroll->steps = steps;
  scroll->ms = ms;
  if (steps < LCDC_SCROLL_REST) return 0;
  steps -= LCDC_SCROLL_REST;
  return steps < hidden ? steps : hidden;
}
#endif

#if HAS_LETTERS
#if HAS_SCROLLS
LCDC_FUNCTION uint16_t lcdc_ui_hash(const char *text) LCDC_REENTRANT {
  uint16_t hash = 0;
  while (*text) hash = (uint16_t)(hash * 0x9E37u + (uint8_t)*text++);
  return hash;
}
#endif

/* The code of a character, or 0. A table has runs of characters in rising order: their count, the
 * first one in two bytes, and the codes. */
LCDC_FUNCTION uint8_t lcdc_ui_look_up(const uint8_t *run, uint16_t character) LCDC_REENTRANT {
  for (uint8_t count; (count = LCDC_READ(run++)) != 0; run += count) {
    uint16_t first = LCDC_READ(run++);
    first |= (uint16_t)((uint16_t)LCDC_READ(run++) << 8);
    if (character < first) break;
    if ((uint16_t)(character - first) < count) return LCDC_READ(run + (character - first));
  }
  return 0;
}

/* Takes a character from UTF-8. One that is broken, or beyond U+FFFF, is a question mark. */
LCDC_FUNCTION uint16_t lcdc_ui_decode(const char **text) LCDC_REENTRANT {
  uint8_t first = (uint8_t)*(*text)++;
  uint16_t character = first & 0x1F;
  uint8_t missing = first < 0xE0 ? 1 : 2;
  if (first < 0x80) return first;
  for (; (**text & 0xC0) == 0x80; missing--) {
    character = (uint16_t)(character << 6 | (*(*text)++ & 0x3F));
  }
  return missing || first < 0xC2 || first >= 0xF0 ? (uint16_t)'?' : character;
}

/* Draws up to `room` cells of a text, after its first `skip`. Gives the length of the whole. */
LCDC_FUNCTION uint8_t lcdc_ui_spell(lcdc_ui_cell *at, const char *text, uint8_t skip, uint8_t room,
                                    lcdc_ui_index view) LCDC_REENTRANT {
  uint8_t length = 0;
#if !HAS_CHARS
  (void)view;
#endif
  while (*text && length < LCDC_MOST_TEXT_CELLS) {
    uint16_t character = lcdc_ui_decode(&text);
    if (character >> 7 == 0x0300 >> 7) continue; /* an accent after its letter */
    if ((uint8_t)(length++ - skip) < room) {
      lcdc_ui_cell cell = lcdc_ui_look_up(lcdc_ui_letters, character);
      if (!cell) cell = character >= ' ' && character <= '~' ? (uint8_t)character : (uint8_t)'?';
#if HAS_CHARS
      lcdc_ui_index end = lcdc_ui_view_end_of_chars(view);
      for (lcdc_ui_index i = lcdc_ui_view_first_char(view); i != end; i++) {
#if HAS_SHARED_SLOTS
        if (lcdc_ui_char_code_point(i) == character) cell = (lcdc_ui_cell)(LCDC_CELL_CHAR + i);
#else
        if (lcdc_ui_char_code_point(i) == character) cell = lcdc_ui_char_glyph(i);
#endif
      }
#endif
      *at++ = cell;
    }
#if HAS_VOICED_KANA
    uint8_t mark = lcdc_ui_look_up(lcdc_ui_voicing_marks, character);
    if (mark && (uint8_t)(length++ - skip) < room) *at++ = mark;
#endif
  }
  return length;
}
#endif

#if HAS_LETTERS_VIEWS
LCDC_FUNCTION void lcdc_ui_draw_letters(ui_state *ui, lcdc_ui_cell *at,
                                        lcdc_ui_index view) LCDC_REENTRANT {
  const uint8_t *members = (const uint8_t *)ui + LCDC_UI_FIRST_TEXT_FIELD;
  const char *text = *(const char *const *)(const void *)(members + lcdc_ui_view_field(view) * sizeof text);
  uint8_t width = lcdc_ui_view_width(view);
  uint8_t skip = 0;
  if (!text) text = "";
#if HAS_SCROLLING_FIELDS || HAS_ALIGNED_TEXT
  uint8_t length = lcdc_ui_spell(at, text, 0, 0, view);
#endif
#if HAS_ALIGNED_TEXT
  if (length < width) at += (width - length) * lcdc_ui_view_align(view) >> 1;
#endif
#if HAS_SCROLLING_FIELDS
  if (lcdc_ui_view_step_ms(view)) {
    skip = lcdc_ui_scrolled(&ui->lcdc_scrolls[lcdc_ui_view_scroll(view)], lcdc_ui_hash(text),
                            (uint8_t)(length > width ? length - width : 0),
                            lcdc_ui_view_step_ms(view));
  }
#endif
  lcdc_ui_spell(at, text, skip, width, view);
}
#endif
