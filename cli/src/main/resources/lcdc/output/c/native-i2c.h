/* A ready bus for the controller's own I2C. It has no backpack, but is set up like one:
 *
 *   lcdc_backpack backpack = LCDC_BACKPACK(send, 0);
 *   lcdc_bus bus = {ui_i2c_write, ui_i2c_wait, &backpack};
 */

#ifndef LCDC_CONTROL_BYTES_V1
#define LCDC_CONTROL_BYTES_V1
enum {
  LCDC_CONTROL_DATA = 0x40,     /* what follows is data, not instructions */
  LCDC_CONTROL_CONTINUES = 0x80 /* one byte follows, and then another control byte */
};
#endif

/* A bus's `write`, for an lcdc_backpack as `user`. */
LCDC_FUNCTION void ui_i2c_write(void *user, uint8_t kind, uint8_t value) LCDC_REENTRANT {
  const lcdc_backpack *backpack = (const lcdc_backpack *)user;
  uint8_t bytes[2];
  bytes[0] = 0;
  if (kind == LCDC_DATA) bytes[0] = LCDC_CONTROL_DATA;
  bytes[1] = value;
  backpack->send(backpack->user, bytes, 2);
}

/* A bus's `wait_us` that needs no timer. It sends control bytes that nothing follows. */
LCDC_FUNCTION void ui_i2c_wait(void *user, uint16_t us) LCDC_REENTRANT {
  const lcdc_backpack *backpack = (const lcdc_backpack *)user;
  uint8_t control = 0;
  uint32_t ns = (uint32_t)us * 1000;
  /* The next write takes this long to arrive: its address, its control byte and itself. */
  if (ns <= 3UL * LCDC_UI_BYTE_NS) return;
  for (uint32_t spent = 0; spent < ns; spent += 2UL * LCDC_UI_BYTE_NS) {
    backpack->send(backpack->user, &control, 1);
  }
}

#if HAS_GATHERING
/* Stands between the runtime and a bus, and packs the writes for ui_i2c_write into transfers. */
typedef struct {
  lcdc_bus bus;
  const lcdc_bus *real;
  uint8_t bytes[16];
  uint8_t count, in_burst, just_wrote;
} lcdc_ui_gatherer;

LCDC_FUNCTION void lcdc_ui_flush(lcdc_ui_gatherer *gatherer) LCDC_REENTRANT {
  const lcdc_backpack *backpack = (const lcdc_backpack *)gatherer->real->user;
  if (gatherer->count) backpack->send(backpack->user, gatherer->bytes, gatherer->count);
  gatherer->count = 0;
  gatherer->in_burst = 0;
}

LCDC_FUNCTION void lcdc_ui_gather_write(void *user, uint8_t kind, uint8_t value) LCDC_REENTRANT {
  lcdc_ui_gatherer *gatherer = (lcdc_ui_gatherer *)user;
#if HAS_BURSTS
  /* A burst of data lasts to the end of its transfer. */
  if (gatherer->count == 16 || (gatherer->in_burst && kind != LCDC_DATA)) lcdc_ui_flush(gatherer);
  if (!gatherer->in_burst) {
    gatherer->in_burst = kind == LCDC_DATA;
    gatherer->bytes[gatherer->count++] = kind == LCDC_DATA ? LCDC_CONTROL_DATA : LCDC_CONTROL_CONTINUES;
  }
#else
  /* A burst would outrun the controller, so each byte has a control byte before it. */
  uint8_t control = LCDC_CONTROL_CONTINUES;
  if (kind == LCDC_DATA) control |= LCDC_CONTROL_DATA;
  if (gatherer->count == 16) lcdc_ui_flush(gatherer);
  gatherer->bytes[gatherer->count++] = control;
#endif
  gatherer->bytes[gatherer->count++] = value;
  gatherer->just_wrote = 1;
}

/* The bytes are so far apart on the bus that the wait after an ordinary write is not needed. */
LCDC_FUNCTION void lcdc_ui_gather_wait(void *user, uint16_t us) LCDC_REENTRANT {
  lcdc_ui_gatherer *gatherer = (lcdc_ui_gatherer *)user;
  uint8_t is_covered = gatherer->just_wrote && us <= LCDC_UI_COVERED_US;
  gatherer->just_wrote = 0;
  if (is_covered) return;
  lcdc_ui_flush(gatherer);
  (gatherer->real->wait_us)(gatherer->real->user, us);
}

/* The bus to use until lcdc_ui_flush. A `write` of the firmware's own is used as it is. */
LCDC_FUNCTION const lcdc_bus *lcdc_ui_gather(lcdc_ui_gatherer *gatherer,
                                             const lcdc_bus *bus) LCDC_REENTRANT {
  gatherer->bus.write = lcdc_ui_gather_write;
  gatherer->bus.wait_us = lcdc_ui_gather_wait;
  gatherer->bus.user = gatherer;
  gatherer->real = bus;
  gatherer->count = gatherer->in_burst = gatherer->just_wrote = 0;
  return bus->write == ui_i2c_write ? &gatherer->bus : bus;
}
#endif
