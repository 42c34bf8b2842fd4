/* Written by lcdc: change the layout, not this file.
 * Display: 8x2 with the ROM panel.rom, on a 4-bit bus.
 */

#ifndef LCDC_OLD_H
#define LCDC_OLD_H

#include <stdint.h>

/* What all headers from lcdc share. */
#ifndef LCDC_TYPES_V1
#define LCDC_TYPES_V1

#if defined(__AVR__)
#include <avr/pgmspace.h>
#define LCDC_FLASH PROGMEM
#define LCDC_READ(address) pgm_read_byte(address)
#elif defined(ESP8266) || defined(ARDUINO_ARCH_ESP8266)
#include <pgmspace.h>
#define LCDC_FLASH PROGMEM
#define LCDC_READ(address) pgm_read_byte(address)
#else
#define LCDC_FLASH
#define LCDC_READ(address) (*(address))
#endif

#if defined(__GNUC__)
#define LCDC_CONST static const __attribute__((unused))
#define LCDC_FUNCTION static inline __attribute__((unused))
#elif defined(__SDCC)
#define LCDC_CONST static const
#define LCDC_FUNCTION static /* SDCC would inline every call */
#else
#define LCDC_CONST static const
#define LCDC_FUNCTION static inline
#endif

/* On these chips SDCC needs this after the parameters of a function that is called by pointer. */
#if defined(__SDCC_mcs51) || defined(__SDCC_ds390) || defined(__SDCC_hc08) || \
    defined(__SDCC_s08) || defined(__SDCC_mos6502)
#define LCDC_REENTRANT __reentrant
#else
#define LCDC_REENTRANT
#endif

enum {
  LCDC_COMMAND, /* a whole byte with RS low, in two halves on a bus of four lines */
  LCDC_DATA,    /* the same with RS high */
  LCDC_RESET,   /* one pulse with RS low; four lines carry only the upper half */
  LCDC_SELECT   /* 40x4 only: the enable lines to use from now on, bit 0 for the upper rows */
};

/* The way to the display, which the firmware supplies. */
typedef struct {
  void (*write)(void *user, uint8_t kind, uint8_t value) LCDC_REENTRANT;
  void (*wait_us)(void *user, uint16_t us) LCDC_REENTRANT;
  void *user;
} lcdc_bus;

/* How far a stream has been played. */
typedef struct {
  const uint8_t *next;
  const uint8_t *loop;
  uint16_t frame_ms;
  uint8_t controllers;
} lcdc_player;

/* The stream that leads to a screen from one other. */
typedef struct {
  int from;
  const uint8_t *stream;
} lcdc_route;

/* All the ways into one screen. The last draws it whole. */
typedef const lcdc_route *lcdc_routes;

enum { LCDC_KIND_TEXT, LCDC_KIND_CHOICE, LCDC_KIND_BAR, LCDC_KIND_UPRIGHT_BAR, LCDC_KIND_BIG };

/* How many halves of the spare cells go before a text. */
enum { LCDC_ALIGN_LEFT, LCDC_ALIGN_CENTER, LCDC_ALIGN_RIGHT };

typedef struct {
  uint8_t kind;
  struct {
    uint8_t row, column, width, height;
  } box;
  struct {
    uint8_t align, decimals, pad, base;
  } format;
  struct {
    uint8_t row, column, style; /* the style is 0 where the screen hides the cursor */
  } cursor;
  unsigned count;       /* of choices, of a bar's steps in one cell, or of a big number's places */
  const uint8_t *table; /* their character codes */
} lcdc_field_spec;

/* Cells that the firmware fills. */
typedef const lcdc_field_spec *lcdc_field;

/* A PCF8574 backpack. `send` writes up to 16 bytes to it in one I2C transfer. */
typedef struct {
  void (*send)(void *user, const uint8_t *bytes, uint8_t count) LCDC_REENTRANT;
  void *user;
  uint8_t backlight; /* nonzero for on; a change goes out with the next byte */
  uint8_t last_kind;
  uint16_t padded_us;
} lcdc_backpack;

#define LCDC_BACKPACK(send, user) {(send), (user), 1, LCDC_SELECT, 0}

LCDC_FUNCTION void lcdc_copy_from_flash(void *ram, const void *flash, uint8_t size) LCDC_REENTRANT {
  while (size--) ((uint8_t *)ram)[size] = LCDC_READ((const uint8_t *)flash + size);
}

#endif

/* The screens, for old_show. */
enum {
  OLD_SCREEN_MAIN,
  OLD_SCREEN_INFO,
  OLD_NO_SCREEN
};

/* From power-on to rest. Skip it where a library has initialised the display. */
LCDC_CONST uint8_t old_reset[] LCDC_FLASH = {
  0x76, 0x50, 0xC3, 0x75, 0x30, 0x76, 0x04, 0x10, 0x75, 0x30, 0x76, 0x64, 0x00, 0x75, 0x30, 0x75,
  0x20, 0x74, 0x28, 0x74, 0x0C, 0x74, 0x01, 0x74, 0x06, 0x00,
};

/* Play it once after the reset: it loads the glyphs that keep their slots. */
LCDC_CONST uint8_t old_setup[] LCDC_FLASH = {
  0x74, 0x40, 0x40, 0x04, 0x04, 0x0A, 0x0A, 0x11, 0x11, 0x0E, 0x00, 0x08, 0x08, 0x0A, 0x0C, 0x18,
  0x08, 0x0F, 0x00, 0x00, 0x00, 0x0E, 0x01, 0x0F, 0x11, 0x0F, 0x03, 0x10, 0x10, 0x10, 0x10, 0x10,
  0x10, 0x10, 0x10, 0x18, 0x18, 0x18, 0x18, 0x18, 0x18, 0x18, 0x18, 0x1C, 0x1C, 0x1C, 0x1C, 0x1C,
  0x1C, 0x1C, 0x1C, 0x1E, 0x1E, 0x1E, 0x1E, 0x1E, 0x1E, 0x1E, 0x1E, 0x04, 0x00, 0x1F, 0x02, 0x04,
  0x08, 0x1F, 0x00, 0x00,
};

/* Back to rest after an animation was cut short. */
LCDC_CONST uint8_t old_rest[] LCDC_FLASH = {
  0x80, 0x74, 0x02, 0x74, 0x06, 0x00,
};

/* Screen main (1104 us, 21 bytes)
 * +--------+
 * |____°C ▒|
 * |____ ___|
 * +--------+
 */
LCDC_CONST uint8_t old_screen_main[] LCDC_FLASH = {
  0x80, 0x08, 0x20, 0x20, 0x20, 0x20, 0xDF, 0x43, 0x20, 0x00, 0xC0, 0x08, 0x20, 0x20, 0x20, 0x20,
  0x20, 0x20, 0x20, 0x20, 0x00,
};

/* Screen info (1104 us, 21 bytes)
 * +--------+
 * |a\b~c   |
 * |ż･-     |
 * +--------+
 */
LCDC_CONST uint8_t old_screen_info[] LCDC_FLASH = {
  0x80, 0x08, 0x61, 0x5C, 0x62, 0x7E, 0x63, 0x20, 0x20, 0x20, 0xC0, 0x08, 0x07, 0xA5, 0x2D, 0x20,
  0x20, 0x20, 0x20, 0x20, 0x00,
};

/* Transition main -> info (1092 us, 23 bytes)
 * +--------+
 * |a\b~c   |
 * |ż･-     |
 * +--------+
 */
LCDC_CONST uint8_t old_main_to_info[] LCDC_FLASH = {
  0x80, 0x06, 0x61, 0x5C, 0x62, 0x7E, 0x63, 0x20, 0x71, 0x01, 0x20, 0xC0, 0x04, 0x07, 0xA5, 0x2D,
  0x20, 0x71, 0x03, 0x20, 0x20, 0x20, 0x00,
};

/* Transition info -> main (788 us, 17 bytes)
 * +--------+
 * |____°C ▒|
 * |____ ___|
 * +--------+
 */
LCDC_CONST uint8_t old_info_to_main[] LCDC_FLASH = {
  0x80, 0x06, 0x20, 0x20, 0x20, 0x20, 0xDF, 0x43, 0x71, 0x01, 0x00, 0xC0, 0x03, 0x20, 0x20, 0x20,
  0x00,
};

/* Animation spin: 2 frames in a loop (1396 us, 33 bytes)
 * +--------+
 * |▒       |
 * |        |
 * +--------+
 */
LCDC_CONST uint8_t old_animation_spin[] LCDC_FLASH = {
  0x80, 0x08, 0x00, 0x20, 0x20, 0x20, 0x20, 0x20, 0x20, 0x20, 0xA7, 0x09, 0x20, 0x20, 0x20, 0x20,
  0x20, 0x20, 0x20, 0x20, 0x20, 0xE7, 0x01, 0x78, 0x77, 0x64, 0x00, 0x79, 0x78, 0x73, 0x78, 0x72,
  0x7A,
};

/* Field temp of main: text at row 0, column 0 */
LCDC_CONST lcdc_field_spec old_field_main_temp[] LCDC_FLASH = {{
  LCDC_KIND_TEXT, {0, 0, 4, 1}, {LCDC_ALIGN_LEFT, 1, ' ', 10}, {0, 0, 0}, 0, 0
}};

/* Field mode of main: choice at row 1, column 0 */
LCDC_CONST uint8_t old_table_main_mode[] LCDC_FLASH = {
  0x4F, 0x66, 0x66, 0x20,
  0x01, 0x02, 0x63, 0x7A,
};
LCDC_CONST lcdc_field_spec old_field_main_mode[] LCDC_FLASH = {{
  LCDC_KIND_CHOICE, {1, 0, 4, 1}, {LCDC_ALIGN_LEFT, 0, ' ', 10}, {0, 0, 0}, 2, old_table_main_mode
}};

/* Field level of main: bar at row 1, column 5 */
LCDC_CONST uint8_t old_table_main_level[] LCDC_FLASH = {
  0x20, 0x03, 0x04, 0x05, 0x06, 0xFF,
};
LCDC_CONST lcdc_field_spec old_field_main_level[] LCDC_FLASH = {{
  LCDC_KIND_BAR, {1, 5, 3, 1}, {LCDC_ALIGN_LEFT, 0, ' ', 10}, {0, 0, 0}, 5, old_table_main_level
}};

/* The ways into each screen, for old_show. */
LCDC_CONST lcdc_route lcdc_old_into_main[] LCDC_FLASH = {
  {OLD_SCREEN_INFO, old_info_to_main},
  {OLD_NO_SCREEN, old_screen_main}
};
LCDC_CONST lcdc_route lcdc_old_into_info[] LCDC_FLASH = {
  {OLD_SCREEN_MAIN, old_main_to_info},
  {OLD_NO_SCREEN, old_screen_info}
};
LCDC_CONST lcdc_routes lcdc_old_routes[] LCDC_FLASH = {
  lcdc_old_into_main,
  lcdc_old_into_info,
};

/* What the player needs to know of the display and the layout. */
#define LCDC_OLD_COLUMNS 8
#define LCDC_OLD_CONTROLLERS 1
#define LCDC_OLD_COMMAND_US 56
#define LCDC_OLD_DATA_US 62
#define LCDC_OLD_CLEAR_US 3000
#define LCDC_OLD_HAS_SCREENS 1
#define LCDC_OLD_HAS_FIELDS 1
#define LCDC_OLD_HAS_BIG_DIGITS 0

/* The player. Define LCDC_BUSY_FLAG before this header if your `write` polls the busy flag. */

LCDC_FUNCTION void lcdc_old_send(const lcdc_bus *bus, uint8_t kind, uint8_t value) LCDC_REENTRANT {
  bus->write(bus->user, kind, value);
#ifdef LCDC_BUSY_FLAG
  /* The flag cannot be read until the reset has set the width of the bus. */
  if (kind == LCDC_RESET) bus->wait_us(bus->user, LCDC_OLD_COMMAND_US);
#else
  uint16_t us = LCDC_OLD_COMMAND_US;
  if (value < 0x04) us = LCDC_OLD_CLEAR_US;
  if (kind == LCDC_DATA) us = LCDC_OLD_DATA_US;
  bus->wait_us(bus->user, us);
#endif
}

/* Plays up to the next hold, and gives its length in ms; 0 at the end. At the end of a lap it goes
 * round again if it `repeats`, and otherwise on into old_rest. */
LCDC_FUNCTION uint16_t lcdc_old_run(const lcdc_bus *bus, lcdc_player *player,
                                   uint8_t repeats) LCDC_REENTRANT {
  const uint8_t *at = player->next;
  uint8_t data_left = 0;
#if LCDC_OLD_CONTROLLERS > 1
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
#if LCDC_OLD_CONTROLLERS > 1
    } else if (byte == 0x7B) { /* the controllers to talk to */
      player->controllers = LCDC_READ(at++);
      bus->write(bus->user, LCDC_SELECT, player->controllers);
      continue;
#endif
    } /* and the rest are Set DDRAM Address instructions as they stand */
    lcdc_old_send(bus, kind, byte);
  }
}

/* Makes a player ready for old_step. */
LCDC_FUNCTION void old_start(lcdc_player *player, const uint8_t *stream) LCDC_REENTRANT {
  player->next = stream;
  player->loop = old_rest;
  player->frame_ms = 0;
  player->controllers = 1;
}

/* Draws one frame. Gives the ms until the next is due, or 0 at the end. */
LCDC_FUNCTION uint16_t old_step(const lcdc_bus *bus, lcdc_player *player) LCDC_REENTRANT {
  return lcdc_old_run(bus, player, 1);
}

/* Plays a stream to its end, waiting out its holds. Of a loop: one lap, and then old_rest. */
LCDC_FUNCTION void old_play(const lcdc_bus *bus, const uint8_t *stream) LCDC_REENTRANT {
  lcdc_player player;
  uint16_t ms;
  old_start(&player, stream);
  while ((ms = lcdc_old_run(bus, &player, 0)) != 0) {
    while (ms--) bus->wait_us(bus->user, 1000);
  }
}

/* Changes from one screen to another: by their transition if there is one, else by drawing all of
 * the new screen. `from` is OLD_NO_SCREEN when the display shows anything else. */
LCDC_FUNCTION void old_show(const lcdc_bus *bus, int from, int to) LCDC_REENTRANT {
  lcdc_routes next;
  lcdc_route route;
  if (to < 0 || to >= OLD_NO_SCREEN) return;
  lcdc_copy_from_flash(&next, &lcdc_old_routes[to], sizeof next);
  do {
    lcdc_copy_from_flash(&route, next++, sizeof route);
  } while (route.from != from && route.from != OLD_NO_SCREEN);
  old_play(bus, route.stream);
}

/* Where each row starts, and the column (if any) from which it goes on at 0x40. */
LCDC_CONST uint8_t lcdc_old_row_starts[] LCDC_FLASH = {
  0x00, 0x40,
};
#define LCDC_OLD_SPLIT 0

/* The fields. Each function reads its field from flash once, as `spec`. */

LCDC_FUNCTION void lcdc_old_move(const lcdc_bus *bus, uint8_t row, uint8_t column) LCDC_REENTRANT {
#if LCDC_OLD_CONTROLLERS > 1
  bus->write(bus->user, LCDC_SELECT, row < 2 ? 1 : 2);
#endif
#if LCDC_OLD_SPLIT
  if (column >= LCDC_OLD_SPLIT) column = (uint8_t)(0x40 + column - LCDC_OLD_SPLIT);
#endif
  lcdc_old_send(bus, LCDC_COMMAND, (uint8_t)(0x80 + LCDC_READ(&lcdc_old_row_starts[row]) + column));
}

/* Writes one cell of a field. Those of a row must come in order, from its first. */
LCDC_FUNCTION void lcdc_old_cell(const lcdc_bus *bus, const lcdc_field_spec *spec, uint8_t y,
                                uint8_t x, uint8_t code) LCDC_REENTRANT {
  uint8_t column = (uint8_t)(spec->box.column + x);
  if (x == 0 || column == LCDC_OLD_SPLIT) lcdc_old_move(bus, (uint8_t)(spec->box.row + y), column);
  lcdc_old_send(bus, LCDC_DATA, code);
}

LCDC_FUNCTION void lcdc_old_place_cursor(const lcdc_bus *bus, const lcdc_field_spec *spec,
                                        uint8_t row, uint8_t column) LCDC_REENTRANT {
  lcdc_old_move(bus, row, column);
#if LCDC_OLD_CONTROLLERS > 1
  /* Each half has a cursor of its own, and only one may show. */
  if (spec->cursor.style) {
    lcdc_old_send(bus, LCDC_COMMAND, (uint8_t)(0x0C | spec->cursor.style));
    bus->write(bus->user, LCDC_SELECT, row < 2 ? 2 : 1);
    lcdc_old_send(bus, LCDC_COMMAND, 0x0C);
    bus->write(bus->user, LCDC_SELECT, row < 2 ? 1 : 2);
  }
#else
  (void)spec;
#endif
}

LCDC_FUNCTION void lcdc_old_restore_cursor(const lcdc_bus *bus,
                                          const lcdc_field_spec *spec) LCDC_REENTRANT {
  if (spec->cursor.style) lcdc_old_place_cursor(bus, spec, spec->cursor.row, spec->cursor.column);
}

/* Moves the cursor to a cell of a field's top row. The next put moves it back. */
LCDC_FUNCTION void old_cursor(const lcdc_bus *bus, lcdc_field field, uint8_t offset) LCDC_REENTRANT {
  lcdc_field_spec spec;
  lcdc_copy_from_flash(&spec, field, sizeof spec);
  if (offset >= spec.box.width) offset = (uint8_t)(spec.box.width - 1);
  lcdc_old_place_cursor(bus, &spec, spec.box.row, (uint8_t)(spec.box.column + offset));
}

/* Shows one of a field's choices, or blanks if there is no such choice. */
LCDC_FUNCTION void old_put_choice(const lcdc_bus *bus, lcdc_field field,
                                 int32_t index) LCDC_REENTRANT {
  lcdc_field_spec spec;
  const uint8_t *codes = 0;
  lcdc_copy_from_flash(&spec, field, sizeof spec);
  if (spec.kind != LCDC_KIND_CHOICE) return;
  if ((uint32_t)index < spec.count) codes = spec.table + (unsigned)index * spec.box.width;
  for (uint8_t x = 0; x < spec.box.width; x++) {
    lcdc_old_cell(bus, &spec, 0, x, codes ? LCDC_READ(codes + x) : (uint8_t)' ');
  }
  lcdc_old_restore_cursor(bus, &spec);
}

/* value * steps / max, to the nearest step, by sums that cannot overflow. */
LCDC_FUNCTION uint8_t lcdc_old_scale(int32_t value, int32_t max, uint8_t steps) LCDC_REENTRANT {
  uint32_t remainder = (uint32_t)max / 2;
  uint8_t lit = 0;
  if (value <= 0 || max <= 0) return 0;
  if (value >= max) return steps;
  while (steps--) {
    remainder += (uint32_t)value;
    if (remainder >= (uint32_t)max) {
      remainder -= (uint32_t)max;
      lit++;
    }
  }
  return lit;
}

/* Fills a bar by `value` out of `max`. */
LCDC_FUNCTION void old_put_bar(const lcdc_bus *bus, lcdc_field field, int32_t value,
                              int32_t max) LCDC_REENTRANT {
  lcdc_field_spec spec;
  lcdc_copy_from_flash(&spec, field, sizeof spec);
  uint8_t upright = spec.kind == LCDC_KIND_UPRIGHT_BAR;
  if (!upright && spec.kind != LCDC_KIND_BAR) return;
  uint8_t per_cell = (uint8_t)spec.count;
  uint8_t cells = upright ? spec.box.height : spec.box.width;
  uint8_t lit = lcdc_old_scale(value, max, (uint8_t)(cells * per_cell));
  for (uint8_t y = 0; y < spec.box.height; y++) {
    const uint8_t *pieces = spec.table + y * (per_cell + 1);
    for (uint8_t x = 0; x < spec.box.width; x++) {
      int piece = lit - (upright ? cells - 1 - y : x) * per_cell;
      if (piece < 0) piece = 0;
      if (piece > per_cell) piece = per_cell;
      lcdc_old_cell(bus, &spec, y, x, LCDC_READ(pieces + piece));
    }
  }
  lcdc_old_restore_cursor(bus, &spec);
}

/* How many characters a field holds. */
LCDC_FUNCTION uint8_t lcdc_old_room(const lcdc_field_spec *spec) LCDC_REENTRANT {
  return spec->kind == LCDC_KIND_BIG ? (uint8_t)spec->count : spec->box.width;
}

LCDC_FUNCTION void lcdc_old_text(const lcdc_bus *bus, const lcdc_field_spec *spec, const char *text,
                                uint8_t length) LCDC_REENTRANT {
#if LCDC_OLD_HAS_BIG_DIGITS
  if (spec->kind == LCDC_KIND_BIG) {
    lcdc_old_big_text(bus, spec, text, length);
    return;
  }
#endif
  uint8_t start = (uint8_t)((spec->box.width - length) * spec->format.align >> 1);
  for (uint8_t x = 0; x < spec->box.width; x++) {
    uint8_t i = (uint8_t)(x - start);
    lcdc_old_cell(bus, spec, 0, x, (uint8_t)(i < length ? text[i] : ' '));
  }
}

/* Shows a text of character codes (not UTF-8), padded or cut to the field's width. */
LCDC_FUNCTION void old_put(const lcdc_bus *bus, lcdc_field field, const char *text) LCDC_REENTRANT {
  lcdc_field_spec spec;
  uint8_t length = 0;
  lcdc_copy_from_flash(&spec, field, sizeof spec);
  while (length < lcdc_old_room(&spec) && text[length]) length++;
  lcdc_old_text(bus, &spec, text, length);
  lcdc_old_restore_cursor(bus, &spec);
}

/* The fewest characters that a number takes, its sign aside: 5 may be 0.5, 0:05 or 005. */
LCDC_FUNCTION uint8_t lcdc_old_shortest(const lcdc_field_spec *spec,
                                       uint8_t negative) LCDC_REENTRANT {
  int room = lcdc_old_room(spec);
  int shortest = spec->format.decimals ? spec->format.decimals + 2 : 1;
#if LCDC_OLD_HAS_BIG_DIGITS
  for (uint8_t place = 1; room - place >= shortest; place++) {
    if (lcdc_old_big_mark(spec, place)) shortest = room - place + 1;
  }
#endif
  if (spec->format.pad == '0' && shortest < room - negative) shortest = room - negative;
  return (uint8_t)shortest;
}

/* Spells a number backwards from `end`. Gives its length, or 0 if it does not fit. */
LCDC_FUNCTION uint8_t lcdc_old_spell(const lcdc_field_spec *spec, int32_t value,
                                    char *end) LCDC_REENTRANT {
  uint8_t negative = value < 0 && spec->format.base == 10;
  uint32_t rest = negative ? 0 - (uint32_t)value : (uint32_t)value;
  uint8_t decimals = spec->format.decimals;
  uint8_t shortest = lcdc_old_shortest(spec, negative);
  uint8_t room = lcdc_old_room(spec);
  uint8_t length = 0;
  for (; length < room && (rest || negative || length < shortest); length++) {
    uint8_t character = decimals && length == decimals ? '.' : 0;
#if LCDC_OLD_HAS_BIG_DIGITS
    if (!character) character = lcdc_old_big_mark(spec, (uint8_t)(room - 1 - length));
#endif
    if (!character && (rest || length < shortest)) {
      character = (uint8_t)(rest % spec->format.base);
      character = (uint8_t)(character < 10 ? '0' + character : 'A' - 10 + character);
      rest /= spec->format.base;
    } else if (!character) {
      character = '-';
      negative = 0;
    }
    *--end = (char)character;
  }
  return rest || negative || length < shortest ? 0 : length;
}

/* Shows a number with the field's decimals, padding and base: 215 with one decimal is 21.5. In a
 * base other than 10 it is taken as unsigned. One that does not fit fills the field with #. */
LCDC_FUNCTION void old_put_int(const lcdc_bus *bus, lcdc_field field, int32_t value) LCDC_REENTRANT {
  lcdc_field_spec spec;
  char text[LCDC_OLD_COLUMNS];
  lcdc_copy_from_flash(&spec, field, sizeof spec);
  uint8_t length = lcdc_old_spell(&spec, value, text + sizeof text);
  if (length) {
    lcdc_old_text(bus, &spec, text + sizeof text - length, length);
  } else {
    for (uint8_t y = 0; y < spec.box.height; y++) {
      for (uint8_t x = 0; x < spec.box.width; x++) lcdc_old_cell(bus, &spec, y, x, '#');
    }
  }
  lcdc_old_restore_cursor(bus, &spec);
}

/* Under Arduino an object such as a LiquidCrystal may stand in place of `&bus`. */
#if defined(ARDUINO) && defined(__cplusplus) && !defined(LCDC_ARDUINO_V1)
#define LCDC_ARDUINO_V1
extern "C++" {
#include <Arduino.h>

/* Only a class with `command` matches, so that a pointer to an lcdc_bus never does. */
template <class Lcd, class = decltype(static_cast<Lcd *>(nullptr)->command(uint8_t()))>
class lcdc_library_bus {
 public:
  explicit lcdc_library_bus(Lcd &lcd) : bus{put, wait, &lcd} {}
  operator const lcdc_bus *() const { return &bus; }

 private:
  const lcdc_bus bus;

  static void put(void *user, uint8_t kind, uint8_t value) {
    if (kind == LCDC_COMMAND) static_cast<Lcd *>(user)->command(value);
    if (kind == LCDC_DATA) data(static_cast<Lcd *>(user), value, 0);
  }

  /* The hd44780 library's `write` moves the cursor once lineWrap() is on; its `_write` does not. */
  template <class Any>
  static auto data(Any *lcd, uint8_t value, int) -> decltype(void(lcd->_write(value))) {
    lcd->_write(value);
  }
  static void data(Lcd *lcd, uint8_t value, long) { lcd->write(value); }

  static void wait(void *, uint16_t us) {
    /* On an AVR delayMicroseconds is wrong above 16383. */
    for (; us > 4000; us = static_cast<uint16_t>(us - 4000)) delayMicroseconds(4000);
    delayMicroseconds(us);
#ifdef ARDUINO_ARCH_ESP8266
    optimistic_yield(10000); /* or a long hold sets off the watchdog */
#endif
  }
};
}
#endif

#if defined(ARDUINO) && defined(__cplusplus)
extern "C++" {
#if LCDC_OLD_HAS_FIELDS
LCDC_FUNCTION void old_put(const lcdc_bus *bus, lcdc_field field, const __FlashStringHelper *text) {
  const uint8_t *flash = reinterpret_cast<const uint8_t *>(text);
  char copy[LCDC_OLD_COLUMNS + 1] = {};
  for (uint8_t i = 0; i < LCDC_OLD_COLUMNS && LCDC_READ(flash + i); i++) {
    copy[i] = static_cast<char>(LCDC_READ(flash + i));
  }
  old_put(bus, field, copy);
}
#endif

/* No library's `command` chooses between the halves of a 40x4. */
#if LCDC_OLD_CONTROLLERS == 1
template <class Lcd, class Bus = lcdc_library_bus<Lcd>>
static void old_play(Lcd &lcd, const uint8_t *stream) {
  old_play(Bus(lcd), stream);
}

template <class Lcd, class Bus = lcdc_library_bus<Lcd>>
static uint16_t old_step(Lcd &lcd, lcdc_player *player) {
  return old_step(Bus(lcd), player);
}

#if LCDC_OLD_HAS_SCREENS
template <class Lcd, class Bus = lcdc_library_bus<Lcd>>
static void old_show(Lcd &lcd, int from, int to) {
  old_show(Bus(lcd), from, to);
}
#endif

#if LCDC_OLD_HAS_FIELDS
template <class Lcd, class Text, class Bus = lcdc_library_bus<Lcd>>
static void old_put(Lcd &lcd, lcdc_field field, const Text *text) {
  old_put(Bus(lcd), field, text);
}

template <class Lcd, class Bus = lcdc_library_bus<Lcd>>
static void old_put_int(Lcd &lcd, lcdc_field field, int32_t value) {
  old_put_int(Bus(lcd), field, value);
}

template <class Lcd, class Bus = lcdc_library_bus<Lcd>>
static void old_put_bar(Lcd &lcd, lcdc_field field, int32_t value, int32_t max) {
  old_put_bar(Bus(lcd), field, value, max);
}

template <class Lcd, class Bus = lcdc_library_bus<Lcd>>
static void old_put_choice(Lcd &lcd, lcdc_field field, int32_t index) {
  old_put_choice(Bus(lcd), field, index);
}

template <class Lcd, class Bus = lcdc_library_bus<Lcd>>
static void old_cursor(Lcd &lcd, lcdc_field field, uint8_t offset) {
  old_cursor(Bus(lcd), field, offset);
}
#endif
#endif
}
#endif

#endif
