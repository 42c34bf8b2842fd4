#include <stddef.h>

/* What all live layouts share. */
#ifndef LCDC_LIVE_V1
#define LCDC_LIVE_V1

enum {
  LCDC_KEY_NONE,
  LCDC_KEY_UP,
  LCDC_KEY_DOWN,
  LCDC_KEY_OK,
  LCDC_KEY_BACK,
  LCDC_KEY_NEXT,    /* a knob's up in an edit, and down everywhere else */
  LCDC_KEY_PREVIOUS /* the other way */
};

/* Gives the label of an entry of a list, in UTF-8. It need last only until the next call. */
typedef const char *(*lcdc_label_of)(uint16_t index);

#if defined(__AVR__) || defined(ESP8266) || defined(ARDUINO_ARCH_ESP8266)
#define LCDC_READ_16(address) pgm_read_word(address)
#define LCDC_READ_32(address) pgm_read_dword(address)
#else
#define LCDC_READ_16(address) (*(address))
#define LCDC_READ_32(address) (*(address))
#endif

/* For the few functions that GCC makes larger or slower on an AVR when it inlines them. */
#if defined(__AVR__) && defined(__GNUC__) && !defined(__clang__)
#define LCDC_OUT_OF_LINE static __attribute__((noinline, unused))
#else
#define LCDC_OUT_OF_LINE LCDC_FUNCTION
#endif

/* Reads a byte and moves the pointer on. An AVR has one instruction for that, which GCC misses. */
#if defined(__AVR_HAVE_LPMX__) && defined(__GNUC__) && __AVR_ARCH__ < 100
#define LCDC_READ_NEXT(pointer)                                     \
  (__extension__({                                                  \
    uint8_t lcdc_byte;                                              \
    __asm__("lpm %0, Z+" : "=r"(lcdc_byte), "+z"(pointer));         \
    lcdc_byte;                                                      \
  }))
#else
#define LCDC_READ_NEXT(pointer) LCDC_READ((pointer)++)
#endif

/* A text is character codes from LCDC_FIRST_CODE up, and these operations, each with an operand. */
#define LCDC_DO_VIEW 1   /* draw a view */
#define LCDC_DO_SKIP 2   /* move by so many cells, or back */
#define LCDC_DO_GLYPH 3  /* a glyph that needs a slot */
#define LCDC_DO_PART 4   /* draw a text if its condition holds */
#define LCDC_DO_BLINK 5  /* blank what was just drawn, half of the time */
#define LCDC_DO_UNPAD 6  /* move back over so many cells, then on over the blanks among them */
#define LCDC_DO_CURSOR 7 /* show a cursor */
#define LCDC_FIRST_CODE 8

/* Where slots are shared, a cell of a frame may also be one of these, plus a number. */
#define LCDC_CELL_GLYPH 0x100u /* a glyph */
#define LCDC_CELL_CHAR 0x8000u /* one of `chars`, which gets a slot if one is left */

/* The phases of blinking. After a key it starts anew, as does the timeout. */
#define LCDC_PHASE_RESTART 0
#define LCDC_PHASE_LIT 1
#define LCDC_PHASE_DARK 2
#define LCDC_BLINK_MS 500

#define LCDC_SCROLL_REST 3 /* steps, at either end */
#define LCDC_MOST_TEXT_CELLS 248

#define LCDC_SET_DDRAM_ADDRESS 0x80
#define LCDC_SECOND_LINE 0x40
#define LCDC_NO_CURSOR 0x0C

#endif
