/* The values. The tables name a number or a choice by its offset in ui_state, which starts with
 * the widest members and has no gaps between them. */

#if HAS_NUMBER_READS
LCDC_FUNCTION lcdc_ui_value lcdc_ui_get(const ui_state *ui, lcdc_ui_index offset) LCDC_REENTRANT {
  const void *member = (const uint8_t *)ui + offset;
#if HAS_INT32
  if (offset < LCDC_UI_END_OF_INT32) return *(const int32_t *)member;
#endif
#if HAS_INT16
  if (offset < LCDC_UI_END_OF_INT16) return *(const int16_t *)member;
#endif
#if HAS_UINT16
  if (offset < LCDC_UI_END_OF_UINT16) return (lcdc_ui_value)(*(const uint16_t *)member);
#endif
  return *(const uint8_t *)member;
}
#endif

#if HAS_STEPPED_EDITS || HAS_INITIAL_VALUES
LCDC_FUNCTION void lcdc_ui_set(ui_state *ui, lcdc_ui_index offset,
                               lcdc_ui_value value) LCDC_REENTRANT {
  void *member = (uint8_t *)ui + offset;
#if HAS_INT32
  if (offset < LCDC_UI_END_OF_INT32) {
    *(int32_t *)member = value;
    return;
  }
#endif
#if HAS_INT16 || HAS_UINT16
#if HAS_BYTE_WRITES
  if (offset >= LCDC_UI_END_OF_UINT16) *(uint8_t *)member = (uint8_t)value;
  else *(int16_t *)member = (int16_t)value;
#else
  *(int16_t *)member = (int16_t)value;
#endif
#else
  *(uint8_t *)member = (uint8_t)value;
#endif
}
#endif

#if HAS_CONDITIONS
/* Whether an `if`, an `unless` or a `blink` holds. Condition 0 always does. */
LCDC_FUNCTION uint8_t lcdc_ui_holds(const ui_state *ui, lcdc_ui_index condition) LCDC_REENTRANT {
  if (!condition) return 1;
  uint8_t is_set = lcdc_ui_get(ui, lcdc_ui_condition_field(condition)) != 0;
  return is_set == lcdc_ui_condition_when_set(condition);
}
#endif

#if HAS_INITIAL_VALUES
/* Sets the first `count` of the fields that start at a value of their own. */
LCDC_FUNCTION void lcdc_ui_set_initial(ui_state *ui, lcdc_ui_index count) LCDC_REENTRANT {
  while (count--) {
    lcdc_ui_set(ui, lcdc_ui_initial_field(count), (lcdc_ui_value)lcdc_ui_initial_value(count));
  }
}
#endif

/* Sets the fields that have a default, and no others. */
LCDC_FUNCTION void ui_defaults(ui_state *ui) LCDC_REENTRANT {
#if HAS_INITIAL_VALUES
  lcdc_ui_set_initial(ui, LCDC_UI_DEFAULTS);
#else
  (void)ui;
#endif
}

LCDC_FUNCTION void lcdc_ui_fill(lcdc_ui_cell *at, uint8_t count, uint8_t code) LCDC_REENTRANT {
  do *at++ = code;
  while (--count);
}

/* Zeroes a part of ui_state. Zero is how every private member starts. */
LCDC_FUNCTION void lcdc_ui_zero(ui_state *ui, size_t from, size_t to) LCDC_REENTRANT {
  for (uint8_t *byte = (uint8_t *)ui + from; byte != (uint8_t *)ui + to; byte++) *byte = 0;
}

/* Sets the defaults and the first place. It sends nothing. */
LCDC_FUNCTION void ui_begin(ui_state *ui) LCDC_REENTRANT {
  lcdc_ui_zero(ui, 0, sizeof *ui);
#if HAS_INITIAL_VALUES
  lcdc_ui_set_initial(ui, LCDC_UI_INITIAL_VALUES);
#endif
}
