/* Sends a frame, and whatever is still due before it. Gives nonzero if the limit comes first. */
LCDC_FUNCTION uint8_t lcdc_ui_send_frame(ui_state *ui, const lcdc_bus *bus, lcdc_ui_cell *frame,
                                         uint16_t writes_left) LCDC_REENTRANT {
#if HAS_STREAMS
  if (!lcdc_ui_send_streams(ui, bus, &writes_left)) return 1;
  if (ui->lcdc_stream) return 0;
#endif
  do {
    if (!lcdc_ui_send_due(ui, bus, &writes_left)) return 1;
  } while (lcdc_ui_take_frame(ui, frame));
  return 0;
}

/* Brings the display nearer to the values, by at most `max_writes` instructions and data bytes; 0
 * is no limit. Gives nonzero while more is left. Call it at least every 30 s. */
LCDC_FUNCTION uint8_t ui_update(ui_state *ui, const lcdc_bus *bus, uint16_t now_ms,
                                uint16_t max_writes) LCDC_REENTRANT {
  lcdc_ui_cell frame[LCDC_UI_CELLS];
#if HAS_SETTLING
  lcdc_ui_settle(ui);
#endif
#if HAS_CLOCK
  lcdc_ui_tick(ui, now_ms);
#else
  (void)now_ms;
#endif
#if HAS_MOVING_ITEMS && (HAS_TIMEOUTS || HAS_ANIMATIONS)
  lcdc_ui_settle(ui); /* The clock may have led to a menu. */
#endif
  lcdc_ui_draw(ui, frame);
  if (!max_writes) max_writes = 0xFFFF;
#if HAS_GATHERING
  lcdc_ui_gatherer gatherer;
  uint8_t is_more_left = lcdc_ui_send_frame(ui, lcdc_ui_gather(&gatherer, bus), frame, max_writes);
  lcdc_ui_flush(&gatherer);
  return is_more_left;
#else
  return lcdc_ui_send_frame(ui, bus, frame, max_writes);
#endif
}
