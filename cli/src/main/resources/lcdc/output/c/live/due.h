/* Sending a frame. A frame is taken whole: `lcdc_cells` becomes what the display is to hold, and
 * what it does not hold yet is marked as due. The next frame is taken only when all of that has
 * been sent, so no cell starves, and no number mixes two readings. The writes are numbered: first
 * the rows of glyphs, then the cells. */

LCDC_FUNCTION void lcdc_ui_mark_due(ui_state *ui, lcdc_ui_write write) LCDC_REENTRANT {
  ui->lcdc_marks[write / 8] |= (uint8_t)(1 << (write & 7));
}

#if HAS_BRIDGING
/* On this bus it is cheaper to write through a short gap than to set the address after it. */
LCDC_FUNCTION void lcdc_ui_bridge(ui_state *ui, lcdc_ui_write write,
                                  uint8_t since_line_start) LCDC_REENTRANT {
  for (uint8_t back = 2; back <= LCDC_UI_WIDEST_BRIDGE + 1 && back <= since_line_start; back++) {
    lcdc_ui_write earlier = (lcdc_ui_write)(write - back);
    if (ui->lcdc_marks[earlier / 8] & 1 << (earlier & 7)) {
      while (++earlier != write) lcdc_ui_mark_due(ui, earlier);
      return;
    }
  }
}
#endif
