  /* The rest is the runtime's own, and no format to store. */
  lcdc_ui_index lcdc_place;
#if HAS_PAGES
  lcdc_ui_index lcdc_page; /* or frame */
#endif
#if HAS_STEPPED_EDITS
  lcdc_ui_event lcdc_editing; /* the event that the edit will report, or 0 */
  lcdc_ui_value lcdc_before;
#endif
#if HAS_KEY_CLOCKS
  uint8_t lcdc_phase;
#endif
#if HAS_ELAPSED_TIME || HAS_SCROLLS
  uint16_t lcdc_now;
#endif
#if HAS_BLINKING
  uint16_t lcdc_phase_start;
#endif
#if HAS_TIMEOUTS
  uint32_t lcdc_timeout_left;
#endif
#if HAS_ANIMATIONS
  uint16_t lcdc_hold_left;
  uint8_t lcdc_frame_clock_runs;
#endif
#if HAS_STREAMS
  const uint8_t *lcdc_stream, *lcdc_loop;
  lcdc_ui_index lcdc_stream_frame;
  uint8_t lcdc_data_left, lcdc_is_held, lcdc_is_leaving, lcdc_stream_is_current;
#if HAS_LANGUAGES
  uint8_t lcdc_stream_language;
#endif
#if HAS_TWO_CONTROLLERS
  uint8_t lcdc_stream_controllers;
#endif
#endif
#if HAS_DO_CURSOR
  lcdc_ui_index lcdc_drawn_cursor;
#endif
#if HAS_SCROLLS
  lcdc_ui_scroll lcdc_scrolls[LCDC_UI_SCROLLS];
#endif
#if HAS_MENUS
  lcdc_ui_window lcdc_windows[LCDC_UI_MENUS];
#endif
  lcdc_ui_index lcdc_opened_from[UI_NO_SCREEN];
  /* What the display holds, from here to the end. 0 is unknown. */
  lcdc_ui_write lcdc_next_write;
  uint8_t lcdc_address; /* as the instruction that would set it */
#if HAS_TWO_CONTROLLERS
  uint8_t lcdc_selected;
#endif
#if HAS_DO_CURSOR
  lcdc_ui_index lcdc_cursor;
  uint8_t lcdc_controls[LCDC_UI_CONTROLLERS];
#endif
#if HAS_SHARED_SLOTS
  lcdc_ui_slot lcdc_slots[LCDC_UI_CONTROLLERS * LCDC_UI_SLOTS];
#endif
  uint8_t lcdc_marks[(LCDC_UI_FIRST_CELL_BIT + LCDC_UI_CELLS + 7) / 8];
  uint8_t lcdc_cells[LCDC_UI_CELLS];
