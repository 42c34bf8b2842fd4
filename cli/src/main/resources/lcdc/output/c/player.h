/* The player. If your `write` polls the busy flag, compile this with LCDC_BUSY_FLAG defined.
 * Calls put `wait_us` in parentheses, because Mbed has a macro of that name. */

#ifndef LCDC_OPCODES_V1
#define LCDC_OPCODES_V1
/* The first byte of each step of a stream. Operands of two bytes have the low one first. */
enum {
  LCDC_OP_END = 0x00,        /* and 0x01 to 0x6F: so many data bytes follow */
  LCDC_OP_SHIFT = 0x70,      /* to 0x73: move the cursor or the display, left or right */
  LCDC_OP_COMMAND = 0x74,    /* an instruction follows */
  LCDC_OP_RESET = 0x75,      /* a reset write follows */
  LCDC_OP_WAIT = 0x76,       /* so many us */
  LCDC_OP_FRAME_TIME = 0x77, /* so many ms, for the holds from here on */
  LCDC_OP_HOLD = 0x78,       /* a frame is finished */
  LCDC_OP_LOOP_START = 0x79,
  LCDC_OP_LOOP_END = 0x7A,
  LCDC_OP_SELECT = 0x7B      /* a mask of controllers follows */
};                           /* 0x80 to 0xFF are Set DDRAM Address instructions as they stand */
#endif

#if HAS_FRAME_CURSORS
/* The cursor of the frame that shows. Where it can be weak, all files share one. */
#if defined(__GNUC__) && defined(__ELF__)
__attribute__((weak)) lcdc_frame_cursor lcdc_ui_cursor_now = {0, 0, 0};
#else
static lcdc_frame_cursor lcdc_ui_cursor_now;
#endif

LCDC_FUNCTION void lcdc_ui_note_frame(const uint8_t *held_at) LCDC_REENTRANT {
  for (unsigned i = 0; i < sizeof lcdc_ui_cursor_changes / sizeof(lcdc_cursor_change); i++) {
    lcdc_cursor_change change;
    lcdc_copy_from_flash(&change, &lcdc_ui_cursor_changes[i], sizeof change);
    if (change.held_at == held_at) lcdc_ui_cursor_now = change.cursor;
  }
}
#endif

LCDC_FUNCTION void lcdc_ui_send(const lcdc_bus *bus, uint8_t kind, uint8_t value) LCDC_REENTRANT {
  bus->write(bus->user, kind, value);
#ifdef LCDC_BUSY_FLAG
  /* The flag cannot be read until the reset has set the width of the bus. */
  if (kind == LCDC_RESET) (bus->wait_us)(bus->user, LCDC_UI_COMMAND_US);
#else
  uint16_t us = LCDC_UI_COMMAND_US;
  if (value < 0x04) us = LCDC_UI_CLEAR_US; /* Clear or Home */
  if (kind == LCDC_DATA) us = LCDC_UI_DATA_US;
#if HAS_DRIVER
  /* The driver's own time counts towards the wait, except in the reset and after Clear or Home. */
  if (kind == LCDC_DATA || (kind == LCDC_COMMAND && value >= 0x04)) {
    if (us <= LCDC_UI_DRIVER_COVERS_US) return;
    us = (uint16_t)(us - LCDC_UI_DRIVER_COVERS_US);
  }
#endif
  (bus->wait_us)(bus->user, us);
#endif
}

/* Plays up to the next hold, and gives its length in ms; 0 at the end. At the end of a lap it goes
 * round again if it `repeats`, and otherwise on into ui_rest. */
LCDC_FUNCTION uint16_t lcdc_ui_run(const lcdc_bus *bus, lcdc_player *player,
                                   uint8_t repeats) LCDC_REENTRANT {
  const uint8_t *at = player->next;
  uint8_t data_left = 0;
#if HAS_GATHERING
  lcdc_ui_gatherer gatherer;
  bus = lcdc_ui_gather(&gatherer, bus);
#endif
#if HAS_TWO_CONTROLLERS
  bus->write(bus->user, LCDC_SELECT, player->controllers);
#endif
  for (;;) {
    uint8_t kind = LCDC_COMMAND;
    uint8_t byte = LCDC_READ(at++);
    if (data_left) {
      data_left--;
      kind = LCDC_DATA;
    } else if (byte == LCDC_OP_END) {
#if HAS_GATHERING
      lcdc_ui_flush(&gatherer);
#endif
      player->next = at - 1;
      return 0;
    } else if (byte < LCDC_OP_SHIFT) {
      data_left = byte;
      continue;
    } else if (byte < LCDC_OP_COMMAND) {
      byte = (uint8_t)(0x10 | (byte & 3) << 2);
    } else if (byte <= LCDC_OP_RESET) {
      if (byte == LCDC_OP_RESET) kind = LCDC_RESET;
      byte = LCDC_READ(at++);
    } else if (byte <= LCDC_OP_FRAME_TIME) {
      uint16_t time = (uint16_t)(LCDC_READ(at) | (uint16_t)LCDC_READ(at + 1) << 8);
      at += 2;
      if (byte == LCDC_OP_WAIT) (bus->wait_us)(bus->user, time);
      else player->frame_ms = time;
      continue;
    } else if (byte == LCDC_OP_HOLD) {
#if HAS_FRAME_CURSORS
      lcdc_ui_note_frame(at);
#endif
#if HAS_GATHERING
      lcdc_ui_flush(&gatherer);
#endif
      player->next = at;
      return player->frame_ms;
    } else if (byte <= LCDC_OP_LOOP_END) {
      if (byte == LCDC_OP_LOOP_END) at = player->loop;
      else if (repeats) player->loop = at;
      continue;
#if HAS_TWO_CONTROLLERS
    } else if (byte == LCDC_OP_SELECT) {
      player->controllers = LCDC_READ(at++);
      bus->write(bus->user, LCDC_SELECT, player->controllers);
      continue;
#endif
    }
    lcdc_ui_send(bus, kind, byte);
  }
}

/* Makes a player ready for ui_step. */
LCDC_FUNCTION void ui_start(lcdc_player *player, const uint8_t *stream) LCDC_REENTRANT {
  player->next = stream;
  player->loop = ui_rest;
  player->frame_ms = 0;
  player->controllers = 1;
}

/* Draws a frame; gives the ms to the next, or 0 at the end. */
LCDC_FUNCTION uint16_t ui_step(const lcdc_bus *bus, lcdc_player *player) LCDC_REENTRANT {
  return lcdc_ui_run(bus, player, 1);
}

/* Plays a stream, waiting out its holds. Of a loop: one lap, and then ui_rest. */
LCDC_FUNCTION void ui_play(const lcdc_bus *bus, const uint8_t *stream) LCDC_REENTRANT {
  lcdc_player player;
  uint16_t ms;
  ui_start(&player, stream);
  while ((ms = lcdc_ui_run(bus, &player, 0)) != 0) {
    while (ms--) (bus->wait_us)(bus->user, 1000);
  }
}

#if HAS_SCREENS
/* Changes from one UI_SCREEN_ to another. It plays their transition if there is one, and else
 * draws all of the new screen. `from` is UI_NO_SCREEN when the display shows anything else. */
LCDC_FUNCTION void ui_show(const lcdc_bus *bus, int from, int to) LCDC_REENTRANT {
  lcdc_routes next;
  lcdc_route route;
  if (to < 0 || to >= UI_NO_SCREEN) return;
  lcdc_copy_from_flash(&next, &lcdc_ui_routes[to], sizeof next);
  do {
    lcdc_copy_from_flash(&route, next++, sizeof route);
  } while (route.from != from && route.from != UI_NO_SCREEN);
  ui_play(bus, route.stream);
}
#endif
