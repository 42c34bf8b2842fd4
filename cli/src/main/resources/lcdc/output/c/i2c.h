/* A ready bus for the backpack:
 *
 *   lcdc_backpack backpack = LCDC_BACKPACK(send, 0);
 *   lcdc_bus bus = {ui_i2c_write, ui_i2c_wait, &backpack};
 */

/* The port with enable low. */
LCDC_FUNCTION uint8_t lcdc_ui_port(const lcdc_backpack *backpack,
                                   uint8_t half_byte) LCDC_REENTRANT {
  uint8_t port = LCDC_UI_PORT_DARK;
  if (backpack->backlight) port ^= LCDC_UI_PORT_LIGHT;
  if (backpack->last_kind == LCDC_DATA) port |= LCDC_UI_PORT_RS;
  return port | LCDC_READ(&lcdc_ui_port_halves[half_byte]);
}

#if HAS_REGISTERS
LCDC_FUNCTION void lcdc_ui_set_register(const lcdc_backpack *backpack, uint8_t number,
                                        uint8_t value) LCDC_REENTRANT {
  uint8_t bytes[2];
  bytes[0] = number;
  bytes[1] = value;
  backpack->send(backpack->user, bytes, 2);
}

LCDC_FUNCTION void lcdc_ui_start_expander(const lcdc_backpack *backpack) LCDC_REENTRANT {
  for (uint8_t i = 0; i < sizeof lcdc_ui_port_start_up; i += 3) {
    const uint8_t *row = lcdc_ui_port_start_up + i;
    lcdc_ui_set_register(backpack, LCDC_READ(row), LCDC_READ(row + (backpack->backlight ? 1 : 2)));
  }
}

/* Puts `count` bytes on the port, and then the last of them for `us` longer. */
LCDC_FUNCTION void lcdc_ui_transfer(const lcdc_backpack *backpack, const uint8_t *levels,
                                    uint8_t count, uint16_t us) LCDC_REENTRANT {
#if HAS_BURSTS
  uint8_t bytes[16];
  uint8_t length = 1;
  bytes[0] = LCDC_UI_PORT_REGISTER;
  while (count--) bytes[length++] = *levels++;
  /* The port byte that next raises enable is itself a part of the wait. */
  for (uint32_t ns = (uint32_t)us * 1000; ns > LCDC_UI_PORT_NS; ns -= LCDC_UI_PORT_NS) {
    if (length == 16) {
      backpack->send(backpack->user, bytes, length);
      length = 1;
    }
    bytes[length++] = levels[-1];
  }
  backpack->send(backpack->user, bytes, length);
#else
  /* This chip's pointer moves on after each byte, so each takes a transfer of its own. */
  while (count--) lcdc_ui_set_register(backpack, LCDC_UI_PORT_REGISTER, *levels++);
  for (uint32_t ns = (uint32_t)us * 1000; ns > LCDC_UI_PORT_NS; ns -= LCDC_UI_PORT_NS) {
    lcdc_ui_set_register(backpack, LCDC_UI_PORT_REGISTER, levels[-1]);
  }
#endif
}
#else
/* Sends `count` bytes from a buffer of 16, and then the last of them for `us` longer. */
LCDC_FUNCTION void lcdc_ui_transfer(const lcdc_backpack *backpack, uint8_t *bytes, uint8_t count,
                                    uint16_t us) LCDC_REENTRANT {
  uint8_t idle = bytes[count - 1];
  /* The port byte that next raises enable is itself a part of the wait. */
  for (uint32_t ns = (uint32_t)us * 1000; ns > LCDC_UI_PORT_NS; ns -= LCDC_UI_PORT_NS) {
    if (count == 16) {
      backpack->send(backpack->user, bytes, count);
      count = 0;
    }
    bytes[count++] = idle;
  }
  backpack->send(backpack->user, bytes, count);
}
#endif

/* A bus's `write`, for an lcdc_backpack as `user`. It pads each byte to an instruction's time. */
LCDC_FUNCTION void ui_i2c_write(void *user, uint8_t kind, uint8_t value) LCDC_REENTRANT {
  lcdc_backpack *backpack = (lcdc_backpack *)user;
  uint8_t bytes[16];
  uint8_t count = 0;
  uint8_t register_kind = kind == LCDC_DATA ? LCDC_DATA : LCDC_COMMAND;
  uint8_t rs_changes = register_kind != backpack->last_kind;
#if HAS_REGISTERS
  /* Before the first byte, and in a reset, which may follow a loss of power. */
  if (backpack->last_kind == LCDC_SELECT || kind == LCDC_RESET) lcdc_ui_start_expander(backpack);
#endif
  backpack->last_kind = register_kind;
  uint8_t port = lcdc_ui_port(backpack, value >> 4);
  if (rs_changes) bytes[count++] = port; /* RS must settle before enable rises */
  bytes[count++] = port | LCDC_UI_PORT_ENABLE;
  bytes[count++] = port;
  if (kind != LCDC_RESET) {
    port = lcdc_ui_port(backpack, value & 0x0F);
    bytes[count++] = port | LCDC_UI_PORT_ENABLE;
    bytes[count++] = port;
  }
  backpack->padded_us = LCDC_UI_COMMAND_US;
  if (kind == LCDC_DATA) backpack->padded_us = LCDC_UI_DATA_US;
  lcdc_ui_transfer(backpack, bytes, count, backpack->padded_us);
}

/* A bus's `wait_us` that needs no timer. It idles the port for what the padding has not covered.
 * Called at any time, it also sends the backlight flag. */
LCDC_FUNCTION void ui_i2c_wait(void *user, uint16_t us) LCDC_REENTRANT {
  lcdc_backpack *backpack = (lcdc_backpack *)user;
  uint8_t bytes[16];
  uint16_t padded_us = backpack->padded_us;
  backpack->padded_us = 0;
  if (padded_us && us == padded_us) return;
#if HAS_REGISTERS
  if (backpack->last_kind == LCDC_SELECT || !us) lcdc_ui_start_expander(backpack);
#endif
  bytes[0] = lcdc_ui_port(backpack, 0);
  lcdc_ui_transfer(backpack, bytes, 1, us);
}
