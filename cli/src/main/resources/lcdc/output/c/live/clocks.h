/* The clocks. A key carries no time, so it only stops them, and the next update starts them anew. */

#if HAS_TIMEOUTS || HAS_ANIMATIONS
/* Leaves a place whose time is over. */
LCDC_FUNCTION void lcdc_ui_move_on(ui_state *ui) LCDC_REENTRANT {
  lcdc_ui_index place = ui->lcdc_place;
  lcdc_ui_index to = lcdc_ui_place_then(place);
#if HAS_PASSING_PLACES
  if (lcdc_ui_place_passes(place)) { /* It does not stay on the way back. */
    ui->lcdc_place = ui->lcdc_opened_from[place];
    if (ui->lcdc_place == place) {
      lcdc_ui_enter(ui, to, to);
      ui->lcdc_place = to;
    }
  }
#endif
  lcdc_ui_go(ui, to);
}
#endif

#if HAS_ANIMATIONS
LCDC_FUNCTION uint8_t lcdc_ui_is_animation(lcdc_ui_index place) LCDC_REENTRANT {
  return (lcdc_ui_index)(place - LCDC_UI_FIRST_ANIMATION) < LCDC_UI_ANIMATIONS;
}

/* How long the present frame is held. Frames that are all held alike share one entry. */
LCDC_FUNCTION uint16_t lcdc_ui_hold(const ui_state *ui) LCDC_REENTRANT {
  lcdc_ui_index own = lcdc_ui_animation_holds_vary(ui->lcdc_place) ? ui->lcdc_page : 0;
  return lcdc_ui_hold_ms((lcdc_ui_index)(lcdc_ui_animation_first_hold(ui->lcdc_place) + own));
}

LCDC_FUNCTION void lcdc_ui_advance_frames(ui_state *ui, uint16_t elapsed) LCDC_REENTRANT {
  while (elapsed >= ui->lcdc_hold_left) {
    elapsed = (uint16_t)(elapsed - ui->lcdc_hold_left);
    if (ui->lcdc_page != lcdc_ui_last_page(lcdc_ui_place_in_language(ui))) {
      ui->lcdc_page++;
    } else if (lcdc_ui_animation_loops(ui->lcdc_place)) {
      ui->lcdc_page = 0;
    } else {
      ui->lcdc_frame_clock_runs = 0;
      lcdc_ui_move_on(ui);
      return;
    }
    ui->lcdc_hold_left = lcdc_ui_hold(ui);
  }
  ui->lcdc_hold_left = (uint16_t)(ui->lcdc_hold_left - elapsed);
}
#endif

#if HAS_BLINKING
LCDC_FUNCTION uint8_t lcdc_ui_is_dark(const ui_state *ui) LCDC_REENTRANT {
  return ui->lcdc_phase == LCDC_PHASE_DARK;
}
#endif

#if HAS_CLOCK
LCDC_FUNCTION void lcdc_ui_tick(ui_state *ui, uint16_t now) LCDC_REENTRANT {
#if HAS_ELAPSED_TIME
  uint16_t elapsed = (uint16_t)(now - ui->lcdc_now);
#endif
#if HAS_ELAPSED_TIME || HAS_SCROLLS
  ui->lcdc_now = now;
#endif
#if HAS_TIMEOUTS
  if (ui->lcdc_phase != LCDC_PHASE_RESTART && ui->lcdc_timeout_left) {
    if (elapsed >= ui->lcdc_timeout_left) lcdc_ui_move_on(ui);
    else ui->lcdc_timeout_left -= elapsed;
  }
#endif
#if HAS_ANIMATIONS
  if (ui->lcdc_frame_clock_runs) lcdc_ui_advance_frames(ui, elapsed);
  if (!ui->lcdc_frame_clock_runs && lcdc_ui_is_animation(ui->lcdc_place)) {
    ui->lcdc_frame_clock_runs = 1;
    ui->lcdc_hold_left = lcdc_ui_hold(ui);
  }
#endif
#if HAS_SCROLLS
  for (lcdc_ui_index i = 0; i < LCDC_UI_SCROLLS; i++) {
    ui->lcdc_scrolls[i].drawn = (uint8_t)(ui->lcdc_scrolls[i].drawn << 1);
  }
#endif
#if HAS_KEY_CLOCKS
  if (ui->lcdc_phase == LCDC_PHASE_RESTART) {
    ui->lcdc_phase = LCDC_PHASE_LIT;
#if HAS_BLINKING
    ui->lcdc_phase_start = now;
#endif
#if HAS_TIMEOUTS
    ui->lcdc_timeout_left = (uint32_t)lcdc_ui_place_timeout(ui->lcdc_place);
#endif
#if HAS_SCROLLING_LABELS
    ui->lcdc_scrolls[0].drawn = 0;
#endif
  }
#endif
#if HAS_BLINKING
  while ((uint16_t)(now - ui->lcdc_phase_start) >= LCDC_BLINK_MS) {
    ui->lcdc_phase_start += LCDC_BLINK_MS;
    ui->lcdc_phase ^= LCDC_PHASE_LIT ^ LCDC_PHASE_DARK;
  }
#endif
}
#endif
