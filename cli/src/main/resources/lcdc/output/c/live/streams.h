/* An animation without fields is a planned stream, which is played up to the frame that is due. */

LCDC_FUNCTION void lcdc_ui_start_stream(ui_state *ui, const uint8_t *stream) LCDC_REENTRANT {
  ui->lcdc_stream = stream;
  ui->lcdc_data_left = 0;
  ui->lcdc_stream_frame = 0;
  ui->lcdc_is_held = 0;
#if HAS_TWO_CONTROLLERS
  ui->lcdc_stream_controllers = 1;
#endif
}

/* Gives 0 if the limit comes before that frame, or before the end of the way back to rest. */
LCDC_FUNCTION uint8_t lcdc_ui_play_stream(ui_state *ui, const lcdc_bus *bus,
                                          uint16_t *writes_left) LCDC_REENTRANT {
  while (!ui->lcdc_is_held || ui->lcdc_stream_frame != ui->lcdc_page) {
    const uint8_t *next = ui->lcdc_stream;
    uint8_t byte = LCDC_READ(next++);
    uint8_t kind = LCDC_COMMAND;
    if (ui->lcdc_is_held) {
      uint8_t was_last = ui->lcdc_stream_frame == lcdc_ui_last_page(lcdc_ui_place_in_language(ui));
      ui->lcdc_stream_frame = was_last ? 0 : (lcdc_ui_index)(ui->lcdc_stream_frame + 1);
      ui->lcdc_is_held = 0;
    }
    if (ui->lcdc_data_left) {
      kind = LCDC_DATA;
    } else if (byte == LCDC_OP_END) {
      ui->lcdc_stream = 0;
      return 1;
    } else if (byte == LCDC_OP_COMMAND) {
      byte = LCDC_READ(next++);
    } else if (byte >= LCDC_OP_SHIFT && byte < LCDC_OP_COMMAND) {
      byte = (uint8_t)(0x10 | (byte & 3) << 2);
    } else if (byte < LCDC_SET_DDRAM_ADDRESS) { /* a step that writes nothing */
      if (byte < LCDC_OP_SHIFT) ui->lcdc_data_left = byte;
      if (byte == LCDC_OP_HOLD) ui->lcdc_is_held = 1;
      if (byte == LCDC_OP_LOOP_START) ui->lcdc_loop = next;
      if (byte == LCDC_OP_LOOP_END) next = ui->lcdc_loop;
#if HAS_TWO_CONTROLLERS
      if (byte == LCDC_OP_SELECT) ui->lcdc_stream_controllers = LCDC_READ(next++);
#endif
      ui->lcdc_stream = next;
      continue;
    }
    if (!lcdc_ui_spend(writes_left)) return 0;
#if HAS_TWO_CONTROLLERS
    lcdc_ui_select(ui, bus, ui->lcdc_stream_controllers);
#endif
    lcdc_ui_send(bus, kind, byte);
    if (kind == LCDC_DATA) ui->lcdc_data_left--;
    ui->lcdc_stream = next;
  }
  return 1;
}

/* Leaves the stream that is over, and plays the one that shows. Gives 0 if the limit comes first. */
LCDC_FUNCTION uint8_t lcdc_ui_send_streams(ui_state *ui, const lcdc_bus *bus,
                                           uint16_t *writes_left) LCDC_REENTRANT {
  size_t start = lcdc_ui_stream_start(lcdc_ui_place_in_language(ui));
#if HAS_LANGUAGES
  if (ui->language != ui->lcdc_stream_language) ui->lcdc_stream_is_current = 0;
  ui->lcdc_stream_language = ui->language;
#endif
  if (ui->lcdc_stream && !ui->lcdc_stream_is_current) {
    if (!ui->lcdc_is_leaving) lcdc_ui_start_stream(ui, lcdc_ui_streams);
    ui->lcdc_is_leaving = 1;
    if (!lcdc_ui_play_stream(ui, bus, writes_left)) return 0;
    ui->lcdc_is_leaving = 0;
    lcdc_ui_forget_display(ui);
  }
  if (!start) return 1;
  if (!ui->lcdc_stream) {
    lcdc_ui_start_stream(ui, lcdc_ui_streams + start);
    ui->lcdc_stream_is_current = 1;
  }
  return lcdc_ui_play_stream(ui, bus, writes_left);
}
