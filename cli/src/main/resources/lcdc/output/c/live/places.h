/* The places. Each one on the way back knows the one that it was opened from; the first of the way
 * was opened from itself. */

#if HAS_MENUS
LCDC_FUNCTION uint8_t lcdc_ui_is_menu(lcdc_ui_index place) LCDC_REENTRANT {
  return (lcdc_ui_index)(place - LCDC_UI_FIRST_MENU) < LCDC_UI_MENUS;
}

#if HAS_SEVERAL_MENUS
LCDC_OUT_OF_LINE lcdc_ui_window *lcdc_ui_window_of(ui_state *ui,
                                                   lcdc_ui_index menu) LCDC_REENTRANT {
  return &ui->lcdc_windows[menu - LCDC_UI_FIRST_MENU];
}
#else
LCDC_FUNCTION lcdc_ui_window *lcdc_ui_window_of(ui_state *ui, lcdc_ui_index menu) LCDC_REENTRANT {
  return (void)menu, ui->lcdc_windows;
}
#endif
#endif

/* Adds a place to the way. */
LCDC_FUNCTION void lcdc_ui_enter(ui_state *ui, lcdc_ui_index place,
                                 lcdc_ui_index from) LCDC_REENTRANT {
  ui->lcdc_opened_from[place] = from;
#if HAS_MENUS
  if (lcdc_ui_is_menu(place)) {
    lcdc_ui_window *window = lcdc_ui_window_of(ui, place);
    window->top = window->chosen = LCDC_UI_POSITION(lcdc_ui_menu_first_item(place));
  }
#endif
}

/* Goes to a place, or else does as LCDC_UI_BACK or LCDC_UI_STAY says. */
LCDC_FUNCTION void lcdc_ui_go(ui_state *ui, lcdc_ui_index to) LCDC_REENTRANT {
  lcdc_ui_index on_way = ui->lcdc_place;
  if (to == LCDC_UI_STAY) return;
#if HAS_STEPPED_EDITS
  if (ui->lcdc_editing) lcdc_ui_edit(ui, LCDC_KEY_BACK);
#endif
#if HAS_KEY_CLOCKS
  ui->lcdc_phase = LCDC_PHASE_RESTART;
#endif
  if (to == LCDC_UI_BACK) {
    to = ui->lcdc_opened_from[on_way];
#if HAS_PAGES
    if (to == on_way) return;
#endif
  }
#if HAS_PAGES
  ui->lcdc_page = 0;
#endif
#if HAS_ANIMATIONS
  ui->lcdc_frame_clock_runs = 0;
#endif
#if HAS_STREAMS
  ui->lcdc_stream_is_current = 0;
#endif
  while (on_way != to) {
    lcdc_ui_index earlier = ui->lcdc_opened_from[on_way];
    if (earlier == on_way) {
      lcdc_ui_enter(ui, to, ui->lcdc_place);
      break;
    }
    on_way = earlier;
  }
  ui->lcdc_place = to;
}

/* Goes to a place such as UI_SCREEN_NAME. If that is on the way back, it returns to it. */
LCDC_FUNCTION void ui_open(ui_state *ui, int place) LCDC_REENTRANT {
  if (place >= 0 && place < UI_NO_SCREEN) lcdc_ui_go(ui, (lcdc_ui_index)place);
}

/* The place that shows. */
LCDC_FUNCTION int ui_showing(const ui_state *ui) LCDC_REENTRANT {
  return (int)ui->lcdc_place;
}

#if HAS_MOVING_ITEMS
/* Items come and go with the values. A position is an item and, for `each`, one of its entries. */

/* How many rows an item takes now. */
LCDC_FUNCTION uint16_t lcdc_ui_rows_of(const ui_state *ui, lcdc_ui_index item) LCDC_REENTRANT {
#if HAS_CONDITIONAL_ITEMS
  if (!lcdc_ui_holds(ui, lcdc_ui_item_condition(item))) return 0;
#endif
#if HAS_LISTS
  lcdc_ui_index list = lcdc_ui_item_list(item);
  if (list) return (uint16_t)lcdc_ui_get(ui, lcdc_ui_list_count_field(list));
#endif
  return 1;
}

LCDC_FUNCTION uint8_t lcdc_ui_is_there(const ui_state *ui, lcdc_ui_position at) LCDC_REENTRANT {
#if HAS_LISTS
  return LCDC_UI_ENTRY(at) < lcdc_ui_rows_of(ui, LCDC_UI_ITEM(at));
#else
  return lcdc_ui_rows_of(ui, at) != 0;
#endif
}
#endif

#if HAS_MENUS
/* The next position that is there, or the same one if there is none. */
LCDC_FUNCTION lcdc_ui_position lcdc_ui_after(const ui_state *ui,
                                             lcdc_ui_position at) LCDC_REENTRANT {
  lcdc_ui_index last = lcdc_ui_menu_last_item(ui->lcdc_place);
#if HAS_MOVING_ITEMS
#if HAS_LISTS
  if (lcdc_ui_is_there(ui, at + 1)) return at + 1;
#endif
  for (lcdc_ui_index item = LCDC_UI_ITEM(at); item != last;) {
    if (lcdc_ui_rows_of(ui, ++item)) return LCDC_UI_POSITION(item);
  }
  return at;
#else
  return at == last ? at : (lcdc_ui_position)(at + 1);
#endif
}

/* The last position before this one that is there, or the same one if there is none. */
LCDC_FUNCTION lcdc_ui_position lcdc_ui_before(const ui_state *ui,
                                              lcdc_ui_position at) LCDC_REENTRANT {
  lcdc_ui_index first = lcdc_ui_menu_first_item(ui->lcdc_place);
#if HAS_MOVING_ITEMS
  lcdc_ui_index item = LCDC_UI_ITEM(at);
#if HAS_LISTS
  uint16_t rows = lcdc_ui_rows_of(ui, item);
  if (rows > LCDC_UI_ENTRY(at)) rows = LCDC_UI_ENTRY(at);
  while (!rows && item != first) rows = lcdc_ui_rows_of(ui, --item);
  return rows ? LCDC_UI_POSITION(item) + rows - 1 : at;
#else
  while (item != first) {
    if (lcdc_ui_rows_of(ui, --item)) return item;
  }
  return at;
#endif
#else
  return at == first ? at : (lcdc_ui_position)(at - 1);
#endif
}

/* Moves the window as little as will show the marker. */
LCDC_FUNCTION void lcdc_ui_show_marker(const ui_state *ui, lcdc_ui_window *window) LCDC_REENTRANT {
  uint8_t rows = (uint8_t)(LCDC_UI_ROWS - lcdc_ui_menu_first_row(ui->lcdc_place));
#if HAS_MOVING_ITEMS
  lcdc_ui_position highest = window->chosen;
  while (--rows && lcdc_ui_before(ui, highest) >= window->top) highest = lcdc_ui_before(ui, highest);
  window->top = highest;
#else
  if (window->chosen < window->top) window->top = window->chosen;
  while ((lcdc_ui_position)(window->chosen - window->top) >= rows) window->top++;
#endif
}
#endif

#if HAS_MOVING_ITEMS
/* Puts the marker on the nearest item that is there. In a list that has shrunk, it stays. */
LCDC_FUNCTION void lcdc_ui_settle_menu(ui_state *ui) LCDC_REENTRANT {
  lcdc_ui_window *window = lcdc_ui_window_of(ui, ui->lcdc_place);
  lcdc_ui_position at = window->chosen;
  if (!lcdc_ui_is_there(ui, at)) {
#if HAS_STEPPED_EDITS
    if (ui->lcdc_editing) lcdc_ui_edit(ui, LCDC_KEY_BACK);
#endif
    if (!lcdc_ui_rows_of(ui, LCDC_UI_ITEM(at))) at = lcdc_ui_after(ui, at);
    if (!lcdc_ui_is_there(ui, at)) at = lcdc_ui_before(ui, at);
    if (!lcdc_ui_is_there(ui, at)) at = LCDC_UI_POSITION(lcdc_ui_menu_first_item(ui->lcdc_place));
    window->chosen = at;
  }
  lcdc_ui_show_marker(ui, window);
}
#endif

#if HAS_PAGES
/* The row of the tables that have one for each place in each language. */
LCDC_FUNCTION lcdc_ui_index lcdc_ui_place_in_language(const ui_state *ui) LCDC_REENTRANT {
#if HAS_LANGUAGES
  return (lcdc_ui_index)(ui->lcdc_place * UI_LANGUAGE_COUNT + ui->language);
#else
  return ui->lcdc_place;
#endif
}
#endif

#if HAS_SETTLING
/* Catches up with whatever the program has done to the values. */
LCDC_FUNCTION void lcdc_ui_settle(ui_state *ui) LCDC_REENTRANT {
#if HAS_MOVING_ITEMS
  if (lcdc_ui_is_menu(ui->lcdc_place)) lcdc_ui_settle_menu(ui);
#endif
#if HAS_LANGUAGES
  if (ui->language >= UI_LANGUAGE_COUNT) ui->language = 0;
#endif
#if HAS_PAGES && HAS_LANGUAGES
  lcdc_ui_index last = lcdc_ui_last_page(lcdc_ui_place_in_language(ui));
  if (ui->lcdc_page > last) ui->lcdc_page = last;
#endif
}
#endif
