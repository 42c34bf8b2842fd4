/* The keys. */

#if HAS_MENUS
LCDC_FUNCTION void lcdc_ui_move_marker(const ui_state *ui, lcdc_ui_window *window,
                                       uint8_t key) LCDC_REENTRANT {
  lcdc_ui_position at = window->chosen;
  at = key == LCDC_KEY_UP ? lcdc_ui_before(ui, at) : lcdc_ui_after(ui, at);
#if HAS_WRAPPING
  if (at == window->chosen && lcdc_ui_menu_wraps(ui->lcdc_place)) {
    at = LCDC_UI_POSITION(lcdc_ui_menu_first_item(ui->lcdc_place));
    if (key == LCDC_KEY_UP) at = LCDC_UI_LAST_ENTRY(lcdc_ui_menu_last_item(ui->lcdc_place));
#if HAS_MOVING_ITEMS
    if (!lcdc_ui_is_there(ui, at)) {
      at = key == LCDC_KEY_UP ? lcdc_ui_before(ui, at) : lcdc_ui_after(ui, at);
    }
#endif
  }
#endif
  window->chosen = at;
  lcdc_ui_show_marker(ui, window);
}

/* OK on an item, short of going where it leads. */
LCDC_FUNCTION lcdc_ui_event lcdc_ui_choose(ui_state *ui, lcdc_ui_position at) LCDC_REENTRANT {
  lcdc_ui_event event = lcdc_ui_item_event(LCDC_UI_ITEM(at));
#if HAS_LISTS
  lcdc_ui_index list = lcdc_ui_item_list(LCDC_UI_ITEM(at));
  if (list) {
    uint16_t *count = (uint16_t *)(void *)((uint8_t *)ui + lcdc_ui_list_count_field(list));
    count[1] = LCDC_UI_ENTRY(at); /* A list's index follows its count. */
  }
#endif
#if HAS_STEPPED_EDITS
  if ((lcdc_ui_event)(event - LCDC_UI_FIRST_EDIT) < LCDC_UI_STEPPED_EDITS) {
    ui->lcdc_editing = event;
    lcdc_ui_edit(ui, LCDC_KEY_OK);
    return 0;
  }
#endif
#if HAS_SWITCHES
  if (event >= LCDC_UI_FIRST_EDIT) {
    uint8_t *member = (uint8_t *)ui + lcdc_ui_edit_field(event);
    *member = !*member;
  }
#endif
#if !HAS_LISTS && !HAS_STEPPED_EDITS && !HAS_SWITCHES
  (void)ui;
#endif
  return event;
}
#endif

/* Passes on a key such as LCDC_KEY_OK. Gives 0, or what happened: UI_ACTION_... or UI_CHANGED_... */
LCDC_FUNCTION lcdc_ui_event ui_key(ui_state *ui, uint8_t key) LCDC_REENTRANT {
  lcdc_ui_index place = ui->lcdc_place;
  if (key == LCDC_KEY_NONE || key > LCDC_KEY_PREVIOUS) return 0;
#if HAS_SETTLING
  lcdc_ui_settle(ui);
#endif
#if HAS_KEY_CLOCKS
  ui->lcdc_phase = LCDC_PHASE_RESTART;
#endif
#if HAS_STEPPED_EDITS
  lcdc_ui_event edit = ui->lcdc_editing;
  if (edit) {
    if (key == LCDC_KEY_OK) {
      ui->lcdc_editing = 0;
      return edit;
    }
    if (key >= LCDC_KEY_NEXT) key -= LCDC_KEY_NEXT - LCDC_KEY_UP;
    lcdc_ui_edit(ui, key);
    return 0;
  }
#endif
  if (key >= LCDC_KEY_NEXT) key = (uint8_t)(LCDC_KEY_NEXT + LCDC_KEY_DOWN - key);
  lcdc_ui_index to = key == LCDC_KEY_BACK ? LCDC_UI_BACK : LCDC_UI_STAY;
  lcdc_ui_event event = 0;
#if HAS_KEYED_PLACES
  if ((lcdc_ui_index)(place - LCDC_UI_FIRST_KEYED_PLACE) < LCDC_UI_KEYED_PLACES) {
    lcdc_ui_index link = (lcdc_ui_index)((place - LCDC_UI_FIRST_KEYED_PLACE) * 4 + key);
    to = lcdc_ui_key_go(link);
    event = lcdc_ui_key_event(link);
  }
#endif
#if HAS_MENUS
  if (lcdc_ui_is_menu(place)) {
    lcdc_ui_window *window = lcdc_ui_window_of(ui, place);
#if HAS_MOVING_ITEMS
    if (key != LCDC_KEY_BACK && !lcdc_ui_is_there(ui, window->chosen)) return 0;
#endif
    if (key < LCDC_KEY_OK) lcdc_ui_move_marker(ui, window, key);
    if (key == LCDC_KEY_OK) {
      to = lcdc_ui_item_go(LCDC_UI_ITEM(window->chosen));
      event = lcdc_ui_choose(ui, window->chosen);
    }
  }
#endif
#if HAS_MESSAGES
  if ((lcdc_ui_index)(place - LCDC_UI_FIRST_MESSAGE) < LCDC_UI_MESSAGES) {
#if HAS_LONG_MESSAGES
    uint8_t is_last = ui->lcdc_page == lcdc_ui_last_page(lcdc_ui_place_in_language(ui));
    if (key == LCDC_KEY_UP && ui->lcdc_page) ui->lcdc_page--;
    if ((key == LCDC_KEY_DOWN || key == LCDC_KEY_OK) && !is_last) ui->lcdc_page++;
    if (key == LCDC_KEY_OK && is_last) to = LCDC_UI_BACK;
#else
    if (key == LCDC_KEY_OK) to = LCDC_UI_BACK;
#endif
  }
#endif
  lcdc_ui_go(ui, to);
  return event;
}

/* So many times LCDC_KEY_NEXT or, if negative, LCDC_KEY_PREVIOUS. Gives the last event, or 0. */
LCDC_FUNCTION lcdc_ui_event ui_turn(ui_state *ui, int steps) LCDC_REENTRANT {
  lcdc_ui_event last = 0;
  for (; steps; steps += steps < 0 ? 1 : -1) {
    lcdc_ui_event event = ui_key(ui, steps < 0 ? LCDC_KEY_PREVIOUS : LCDC_KEY_NEXT);
    if (event) last = event;
  }
  return last;
}
