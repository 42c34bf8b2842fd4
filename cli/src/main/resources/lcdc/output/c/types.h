#include <stdint.h>

/* What all headers from lcdc share. Whichever is included first defines it. */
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

#if HAS_BIG_LETTERS
#ifndef LCDC_BIG_LETTERS_V1
#define LCDC_BIG_LETTERS_V1

/* The kind of a big field that has letters too. */
enum { LCDC_KIND_BIG_LETTERS = LCDC_KIND_BIG + 1 };

#endif
#endif

#if HAS_FRAME_CURSORS
#ifndef LCDC_FRAME_CURSORS_V1
#define LCDC_FRAME_CURSORS_V1

/* The cursor style of a field whose animation moves the cursor from frame to frame. */
enum { LCDC_CURSOR_OF_FRAME = 4 };

typedef struct {
  uint8_t row, column, style;
} lcdc_frame_cursor;

typedef struct {
  const uint8_t *held_at; /* the byte after the frame's hold */
  lcdc_frame_cursor cursor;
} lcdc_cursor_change;

#endif
#endif
