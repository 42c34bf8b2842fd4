/* Takes a frame as the one to send. Tells whether there is anything to send. */
LCDC_FUNCTION uint8_t lcdc_ui_take_frame(ui_state *ui, lcdc_ui_cell *frame) LCDC_REENTRANT {
  uint8_t differs = 0;
#if HAS_SHARED_SLOTS
  /* Unknown cells may be showing any slot, so they are first drawn with blanks for glyphs. */
  if (ui->lcdc_cells[0]) {
    lcdc_ui_assign_slots(ui, frame, 0);
#if HAS_TWO_CONTROLLERS
    lcdc_ui_assign_slots(ui, frame + LCDC_UI_CELLS_OF_CONTROLLER, 1);
#endif
  }
  for (uint8_t i = 0; i < LCDC_UI_GLYPH_WRITES / 8; i++) differs |= ui->lcdc_marks[i];
#endif
#if HAS_DO_CURSOR
  /* While glyphs are loaded, a cursor would run across the display. */
  lcdc_ui_index cursor = differs ? 0 : ui->lcdc_drawn_cursor;
  if (ui->lcdc_cursor != cursor) differs = 1;
  ui->lcdc_cursor = cursor;
#endif
  uint8_t *cell = ui->lcdc_cells;
  for (uint8_t i = 0; i < LCDC_UI_CELLS; i++) {
#if HAS_SHARED_SLOTS
    uint8_t code = (uint8_t)(frame[i] < LCDC_CELL_GLYPH ? frame[i] : ' ');
#else
    uint8_t code = *frame++;
#endif
    if (*cell++ == code) continue;
    cell[-1] = code;
    differs = 1;
    lcdc_ui_mark_due(ui, (lcdc_ui_write)(LCDC_UI_FIRST_CELL_BIT + i));
#if HAS_BRIDGING
    lcdc_ui_bridge(ui, (lcdc_ui_write)(LCDC_UI_FIRST_CELL_BIT + i), i % LCDC_UI_CELLS_IN_LINE);
#endif
  }
#if HAS_SHARED_SLOTS
  if (differs) ui->lcdc_next_write = 0;
#else
  if (differs) ui->lcdc_next_write = LCDC_UI_GLYPH_WRITES;
#endif
  return differs;
}

/* Counts a write against the limit. Gives 0 if there is none left. */
LCDC_FUNCTION uint8_t lcdc_ui_spend(uint16_t *writes_left) LCDC_REENTRANT {
  if (!*writes_left) return 0;
#if HAS_STREAMS
  if (*writes_left == 0xFFFF) return 1; /* An animation may have more than that to catch up on. */
#endif
  --*writes_left;
  return 1;
}

#if HAS_TWO_CONTROLLERS
LCDC_FUNCTION void lcdc_ui_select(ui_state *ui, const lcdc_bus *bus, uint8_t mask) LCDC_REENTRANT {
  if (ui->lcdc_selected == mask) return;
  bus->write(bus->user, LCDC_SELECT, mask);
  ui->lcdc_selected = mask;
  ui->lcdc_address = 0;
}
#endif

#if HAS_DO_CURSOR
/* Hides the cursor where it does not belong or, after the cells, puts it where it does. Gives 0 if
 * the limit comes first. */
LCDC_FUNCTION uint8_t lcdc_ui_send_cursor(ui_state *ui, const lcdc_bus *bus, uint16_t *writes_left,
                                          uint8_t after_cells) LCDC_REENTRANT {
  for (uint8_t controller = 0; controller < LCDC_UI_CONTROLLERS; controller++) {
    uint8_t shows = ui->lcdc_cursor && lcdc_ui_cursor_controller(ui->lcdc_cursor) == controller;
    uint8_t control = shows ? lcdc_ui_cursor_control(ui->lcdc_cursor) : (uint8_t)LCDC_NO_CURSOR;
    if (shows != after_cells || (!shows && ui->lcdc_controls[controller] == control)) continue;
#if HAS_TWO_CONTROLLERS
    lcdc_ui_select(ui, bus, (uint8_t)(1 + controller));
#endif
    if (shows && ui->lcdc_address != lcdc_ui_cursor_address(ui->lcdc_cursor)) {
      if (!lcdc_ui_spend(writes_left)) return 0;
      ui->lcdc_address = lcdc_ui_cursor_address(ui->lcdc_cursor);
      lcdc_ui_send(bus, LCDC_COMMAND, ui->lcdc_address);
    }
    if (ui->lcdc_controls[controller] != control) {
      if (!lcdc_ui_spend(writes_left)) return 0;
      ui->lcdc_controls[controller] = control;
      lcdc_ui_send(bus, LCDC_COMMAND, control);
    }
  }
  return 1;
}
#endif

/* Where a write goes, as the instruction that sets that address, and what it holds. */
typedef struct {
  uint8_t address, value;
#if HAS_TWO_CONTROLLERS
  uint8_t controllers;
#endif
} lcdc_ui_target;

LCDC_FUNCTION void lcdc_ui_find_write(const ui_state *ui, lcdc_ui_write write,
                                      lcdc_ui_target *target) LCDC_REENTRANT {
#if HAS_GLYPHS
  if (write < LCDC_UI_GLYPH_WRITES) {
#if HAS_SHARED_SLOTS
    uint8_t slot = (uint8_t)(write / LCDC_UI_SLOT_BYTES);
    uint8_t row = write % LCDC_UI_SLOT_BYTES;
    target->address = (uint8_t)(lcdc_ui_slot_address(slot % LCDC_UI_SLOTS) + row);
    target->value = lcdc_ui_glyph_row(ui->lcdc_slots[slot].glyph, row);
#if HAS_TWO_CONTROLLERS
    target->controllers = slot < LCDC_UI_SLOTS ? 1 : 2;
#endif
#else
    target->address = lcdc_ui_glyph_row_address(write);
    target->value = LCDC_READ(lcdc_ui_glyphs + write);
#if HAS_TWO_CONTROLLERS
    target->controllers = 3;
#endif
#endif
    return;
  }
#endif
  uint8_t cell = (uint8_t)(write - LCDC_UI_GLYPH_WRITES);
  target->value = ui->lcdc_cells[cell];
#if !HAS_MIRRORED_CODES
  if (target->value < 0x10) target->value &= 7; /* This controller may have ROM at 8 to 15. */
#endif
#if HAS_TWO_CONTROLLERS
  target->controllers = cell < LCDC_UI_CELLS_OF_CONTROLLER ? 1 : 2;
  cell %= LCDC_UI_CELLS_OF_CONTROLLER;
#endif
#if HAS_OTHER_LINES
  cell = (uint8_t)(cell / LCDC_UI_CELLS_IN_LINE * LCDC_UI_LINE_STRIDE + cell % LCDC_UI_CELLS_IN_LINE);
#elif HAS_TWO_LINES
  if (cell >= LCDC_UI_CELLS_IN_LINE) cell += LCDC_SECOND_LINE - LCDC_UI_CELLS_IN_LINE;
#endif
  target->address = LCDC_SET_DDRAM_ADDRESS | cell;
}

/* Sends what is due. Gives 0 if the limit comes first. */
LCDC_FUNCTION uint8_t lcdc_ui_send_due(ui_state *ui, const lcdc_bus *bus,
                                       uint16_t *writes_left) LCDC_REENTRANT {
#if HAS_DO_CURSOR
  if (!lcdc_ui_send_cursor(ui, bus, writes_left, 0)) return 0;
#endif
  while (ui->lcdc_next_write != LCDC_UI_END_OF_WRITES) {
    lcdc_ui_write write = ui->lcdc_next_write;
#if HAS_SHARED_SLOTS
    /* A slot that shows waits for its second turn, after the cells that are to show another. */
    if (write < LCDC_UI_GLYPH_WRITES && ui->lcdc_slots[write / LCDC_UI_SLOT_BYTES].is_showing) {
      ui->lcdc_next_write += LCDC_UI_SLOT_BYTES;
      continue;
    }
    if (write >= LCDC_UI_GLYPH_WRITES + LCDC_UI_CELLS) write -= LCDC_UI_GLYPH_WRITES + LCDC_UI_CELLS;
#endif
    /* The marks are shifted out as their writes are passed, so the lowest is this one's. */
#if HAS_GLYPHS && !HAS_SHARED_SLOTS
    uint8_t is_glyph = write < LCDC_UI_GLYPH_WRITES; /* These go once, before anything is marked. */
    uint8_t *marks = &ui->lcdc_marks[is_glyph ? 0 : (uint8_t)(write - LCDC_UI_GLYPH_WRITES) / 8];
    if (is_glyph || *marks & 1) {
#else
    uint8_t *marks = &ui->lcdc_marks[write / 8];
    if (*marks & 1) {
#endif
      lcdc_ui_target target;
      uint8_t kind = LCDC_DATA;
      if (!lcdc_ui_spend(writes_left)) return 0;
      lcdc_ui_find_write(ui, write, &target);
#if HAS_TWO_CONTROLLERS
      lcdc_ui_select(ui, bus, target.controllers);
#endif
      if (ui->lcdc_address != target.address) {
        kind = LCDC_COMMAND;
        target.value = target.address;
      }
      ui->lcdc_address = (uint8_t)(target.address + (kind == LCDC_DATA));
#if HAS_LAST_SLOT
      /* The end of CGRAM does not lead into DDRAM. */
      if (target.address == LCDC_SET_DDRAM_ADDRESS - 1 && kind == LCDC_DATA) ui->lcdc_address = 0;
#endif
      lcdc_ui_send(bus, kind, target.value);
      if (kind == LCDC_COMMAND) continue;
    }
    *marks >>= 1;
    ui->lcdc_next_write++;
  }
#if HAS_DO_CURSOR
  return lcdc_ui_send_cursor(ui, bus, writes_left, 1);
#else
  return 1;
#endif
}

LCDC_FUNCTION void lcdc_ui_forget_display(ui_state *ui) LCDC_REENTRANT {
  lcdc_ui_zero(ui, offsetof(ui_state, lcdc_next_write), sizeof *ui);
}

/* Forgets what the display holds, so that the next updates send it all. */
LCDC_FUNCTION void ui_redraw(ui_state *ui) LCDC_REENTRANT {
  lcdc_ui_forget_display(ui);
#if HAS_STREAMS
  ui->lcdc_stream_is_current = 0;
#endif
}
