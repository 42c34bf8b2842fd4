/* The player. Define LCDC_BUSY_FLAG before this header if your `write` polls the busy flag. */

LCDC_FUNCTION void lcdc_ui_send(const lcdc_bus *bus, uint8_t kind, uint8_t value) LCDC_REENTRANT {
  bus->write(bus->user, kind, value);
#ifdef LCDC_BUSY_FLAG
  /* The flag cannot be read until the reset has set the width of the bus. */
  if (kind == LCDC_RESET) bus->wait_us(bus->user, LCDC_UI_COMMAND_US);
#else
  uint16_t us = LCDC_UI_COMMAND_US;
  if (value < 0x04) us = LCDC_UI_CLEAR_US;
  if (kind == LCDC_DATA) us = LCDC_UI_DATA_US;
  bus->wait_us(bus->user, us);
#endif
}

/* Plays up to the next hold, and gives its length in ms; 0 at the end. At the end of a lap it goes
 * round again if it `repeats`, and otherwise on into ui_rest. */
LCDC_FUNCTION uint16_t lcdc_ui_run(const lcdc_bus *bus, lcdc_player *player,
                                   uint8_t repeats) LCDC_REENTRANT {
  const uint8_t *at = player->next;
  uint8_t data_left = 0;
#if LCDC_UI_CONTROLLERS > 1
  bus->write(bus->user, LCDC_SELECT, player->controllers);
#endif
  for (;;) {
    uint8_t kind = LCDC_COMMAND;
    uint8_t byte = LCDC_READ(at++);
    if (data_left) {
      data_left--;
      kind = LCDC_DATA;
    } else if (byte == 0x00) { /* the end */
      player->next = at - 1;
      return 0;
    } else if (byte < 0x70) { /* so many data bytes */
      data_left = byte;
      continue;
    } else if (byte < 0x74) { /* a shift of the cursor or the display */
      byte = (uint8_t)(0x10 | (byte & 3) << 2);
    } else if (byte < 0x76) { /* an instruction, or a reset write */
      if (byte == 0x75) kind = LCDC_RESET;
      byte = LCDC_READ(at++);
    } else if (byte < 0x78) { /* a wait in us, or the frame time in ms */
      uint16_t time = (uint16_t)(LCDC_READ(at) | (uint16_t)LCDC_READ(at + 1) << 8);
      at += 2;
      if (byte == 0x76) bus->wait_us(bus->user, time);
      else player->frame_ms = time;
      continue;
    } else if (byte == 0x78) { /* a hold */
      player->next = at;
      return player->frame_ms;
    } else if (byte < 0x7B) { /* the start or the end of the loop */
      if (byte == 0x7A) at = player->loop;
      else if (repeats) player->loop = at;
      continue;
#if LCDC_UI_CONTROLLERS > 1
    } else if (byte == 0x7B) { /* the controllers to talk to */
      player->controllers = LCDC_READ(at++);
      bus->write(bus->user, LCDC_SELECT, player->controllers);
      continue;
#endif
    } /* and the rest are Set DDRAM Address instructions as they stand */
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

/* Draws one frame. Gives the ms until the next is due, or 0 at the end. */
LCDC_FUNCTION uint16_t ui_step(const lcdc_bus *bus, lcdc_player *player) LCDC_REENTRANT {
  return lcdc_ui_run(bus, player, 1);
}

/* Plays a stream to its end, waiting out its holds. Of a loop: one lap, and then ui_rest. */
LCDC_FUNCTION void ui_play(const lcdc_bus *bus, const uint8_t *stream) LCDC_REENTRANT {
  lcdc_player player;
  uint16_t ms;
  ui_start(&player, stream);
  while ((ms = lcdc_ui_run(bus, &player, 0)) != 0) {
    while (ms--) bus->wait_us(bus->user, 1000);
  }
}
