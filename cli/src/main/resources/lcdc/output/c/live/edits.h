/* Editing. The tables of edits go by the event that an edit reports. */

#if HAS_TIME_EDITS
/* Takes the last `pairs` places of a number from one base to another: 130, for 1:30, becomes 90. */
LCDC_FUNCTION lcdc_ui_value lcdc_ui_rebase(lcdc_ui_value value, uint8_t from, uint8_t to,
                                           uint8_t pairs) LCDC_REENTRANT {
  if (!pairs) return value;
  lcdc_ui_value upper = lcdc_ui_rebase((lcdc_ui_value)(value / from), from, to, (uint8_t)(pairs - 1));
  return (lcdc_ui_value)(upper * to + value % from);
}
#endif

#if HAS_STEPPED_EDITS
/* OK begins an edit, and clamps the value. Up and down step it. Back restores it, and ends. */
LCDC_FUNCTION void lcdc_ui_edit(ui_state *ui, uint8_t key) LCDC_REENTRANT {
  lcdc_ui_index edit = ui->lcdc_editing;
  lcdc_ui_index field = lcdc_ui_edit_field(edit);
  lcdc_ui_value value = lcdc_ui_get(ui, field);
  lcdc_ui_value least = (lcdc_ui_value)lcdc_ui_edit_min(edit);
  lcdc_ui_value most = (lcdc_ui_value)lcdc_ui_edit_max(edit);
  if (key == LCDC_KEY_OK) ui->lcdc_before = value;
  if (value < least) value = least;
  if (value > most) value = most;
#if HAS_WRAPPING || HAS_LONG_STEPS
  lcdc_ui_value end = key == LCDC_KEY_UP ? most : least;
  if (key < LCDC_KEY_OK && value != end) {
    lcdc_ui_unsigned step = (lcdc_ui_unsigned)lcdc_ui_edit_step(edit);
#if HAS_TIME_EDITS
    uint8_t pairs = lcdc_ui_edit_carries(edit);
    value = lcdc_ui_rebase(value, 100, 60, pairs);
    end = lcdc_ui_rebase(end, 100, 60, pairs);
    if (key == LCDC_KEY_UP ? value > end : value < end) value = end; /* after 07:75 or the like */
#endif
    /* Unsigned, since the way from one end to the other may be more than a value can hold. */
    lcdc_ui_unsigned rest = (lcdc_ui_unsigned)((lcdc_ui_unsigned)end - (lcdc_ui_unsigned)value);
    if (key == LCDC_KEY_DOWN) rest = (lcdc_ui_unsigned)(0u - rest);
    if (step > rest) step = rest;
    if (key == LCDC_KEY_DOWN) step = (lcdc_ui_unsigned)(0u - step);
    value = (lcdc_ui_value)((lcdc_ui_unsigned)value + step);
#if HAS_TIME_EDITS
    value = lcdc_ui_rebase(value, 60, 100, pairs);
    if (value > most) value = most;
#endif
#if HAS_WRAPPING
  } else if (key < LCDC_KEY_OK && lcdc_ui_menu_wraps(ui->lcdc_place)) {
    value = key == LCDC_KEY_UP ? least : most;
#endif
  }
#else
  if (key == LCDC_KEY_UP && value != most) value++;
  if (key == LCDC_KEY_DOWN && value != least) value--;
#endif
  if (key == LCDC_KEY_BACK) {
    value = ui->lcdc_before;
    ui->lcdc_editing = 0;
  }
  lcdc_ui_set(ui, field, value);
}
#endif
