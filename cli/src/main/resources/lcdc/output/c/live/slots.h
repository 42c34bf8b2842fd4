/* The layout has more glyphs than slots, so a frame is drawn with glyphs, which then get slots. */

/* The slot of a controller that holds a glyph, or else the one that has been unused for longest. */
LCDC_FUNCTION uint8_t lcdc_ui_slot_for(const lcdc_ui_slot *slots, lcdc_ui_cell glyph) LCDC_REENTRANT {
  uint8_t oldest = 0;
  for (uint8_t i = 0; i < LCDC_UI_SLOTS; i++) {
    if (slots[i].glyph == glyph) return i;
    if (slots[i].recency < slots[oldest].recency) oldest = i;
  }
  return oldest;
}

LCDC_OUT_OF_LINE void lcdc_ui_touch_slot(lcdc_ui_slot *slots, uint8_t slot) LCDC_REENTRANT {
  for (uint8_t i = 0; i < LCDC_UI_SLOTS; i++) {
    if (slots[i].recency > slots[slot].recency) slots[i].recency--;
  }
  slots[slot].recency = LCDC_UI_SLOTS;
}

LCDC_FUNCTION uint8_t lcdc_ui_glyph_row(lcdc_ui_cell glyph, uint8_t row) LCDC_REENTRANT {
  return LCDC_READ(lcdc_ui_glyphs + (unsigned)(glyph - LCDC_CELL_GLYPH) * LCDC_UI_GLYPH_ROWS + row);
}

/* Puts a glyph in a slot, which is counted over all controllers. Only rows that differ are due. */
LCDC_OUT_OF_LINE void lcdc_ui_load_slot(ui_state *ui, uint8_t slot,
                                        lcdc_ui_cell glyph) LCDC_REENTRANT {
  lcdc_ui_cell old = ui->lcdc_slots[slot].glyph;
  const uint8_t *shown = ui->lcdc_cells + slot / LCDC_UI_SLOTS * LCDC_UI_CELLS_OF_CONTROLLER;
  ui->lcdc_slots[slot].glyph = glyph;
  ui->lcdc_slots[slot].is_showing = 0;
  for (uint8_t i = 0; i < LCDC_UI_CELLS_OF_CONTROLLER; i++) {
    if (shown[i] == lcdc_ui_slot_code(slot % LCDC_UI_SLOTS)) ui->lcdc_slots[slot].is_showing = 1;
  }
  for (uint8_t row = 0; row < LCDC_UI_GLYPH_ROWS; row++) {
    if (old && lcdc_ui_glyph_row(old, row) == lcdc_ui_glyph_row(glyph, row)) continue;
    lcdc_ui_write write = (lcdc_ui_write)(slot * LCDC_UI_SLOT_BYTES + row);
    lcdc_ui_mark_due(ui, write);
#if HAS_BRIDGING
    lcdc_ui_bridge(ui, write, row);
#endif
  }
}

/* The cell that comes at some count in reading order. */
LCDC_FUNCTION lcdc_ui_cell *lcdc_ui_nth_cell(lcdc_ui_cell *frame, uint8_t count) LCDC_REENTRANT {
#if HAS_FOLDED_ROWS
  if (count >= LCDC_UI_COLUMNS && count < 2 * LCDC_UI_COLUMNS) return frame + count + LCDC_UI_COLUMNS;
  if (count >= 2 * LCDC_UI_COLUMNS && count < 3 * LCDC_UI_COLUMNS) return frame + count - LCDC_UI_COLUMNS;
#endif
  return frame + count;
}

#if HAS_CHARS
/* Gives run-time text the slots that the layout's own glyphs leave; for the rest, plain letters. */
LCDC_FUNCTION void lcdc_ui_admit_chars(lcdc_ui_cell *frame) LCDC_REENTRANT {
  lcdc_ui_cell admitted[LCDC_UI_SLOTS];
  uint8_t count = 0;
  for (uint8_t for_chars = 0; for_chars < 2; for_chars++) {
    for (uint8_t i = 0; i < LCDC_UI_CELLS_OF_CONTROLLER; i++) {
      lcdc_ui_cell *cell = lcdc_ui_nth_cell(frame, i);
      if (*cell < LCDC_CELL_GLYPH || (*cell >= LCDC_CELL_CHAR) != for_chars) continue;
      lcdc_ui_index number = (lcdc_ui_index)(*cell - LCDC_CELL_CHAR);
      uint8_t known = 0;
      if (for_chars) *cell = lcdc_ui_char_glyph(number);
      while (known < count && admitted[known] != *cell) known++;
      if (known == LCDC_UI_SLOTS) *cell = lcdc_ui_char_fallback(number);
      else if (known == count) admitted[count++] = *cell;
    }
  }
}
#endif

/* Turns one controller's glyphs into the codes of slots. */
LCDC_FUNCTION void lcdc_ui_assign_slots(ui_state *ui, lcdc_ui_cell *frame,
                                        uint8_t controller) LCDC_REENTRANT {
  lcdc_ui_slot *slots = ui->lcdc_slots + controller * LCDC_UI_SLOTS;
#if HAS_CHARS
  lcdc_ui_admit_chars(frame);
#endif
  /* The first pass marks the glyphs that are loaded as used, so that a second keeps them. */
  for (uint8_t pass = 0, last_pass = 0; pass <= last_pass; pass++) {
    for (uint8_t i = 0; i < LCDC_UI_CELLS_OF_CONTROLLER; i++) {
      lcdc_ui_cell *cell = lcdc_ui_nth_cell(frame, i);
      if (*cell < LCDC_CELL_GLYPH) continue;
      uint8_t slot = lcdc_ui_slot_for(slots, *cell);
      if (slots[slot].glyph != *cell) {
        last_pass = 1;
        if (!pass) continue;
        lcdc_ui_load_slot(ui, (uint8_t)(controller * LCDC_UI_SLOTS + slot), *cell);
      }
      lcdc_ui_touch_slot(slots, slot);
      *cell = lcdc_ui_slot_code(slot);
    }
  }
}
