/* The display driver of the baselines, model-written. A pass draws every row, and a copy of the
 * display's memory keeps the cells that are right already off the bus. Define COLUMNS and ROWS. */

#include <avr/pgmspace.h>

#include "board.h"

enum { UP = 1, DOWN, OK, BACK };

#define DEGREE 0xDF
#define ARROW 0x7E
#define FULL_BLOCK 0xFF

/* Glyphs are shown by the codes 8 to 15, so that 0 in the copy is a cell that is not known. */
#define FIRST_SLOT_CODE 8

static uint8_t lcd_copy[ROWS * COLUMNS], *lcd_cell;
static uint8_t lcd_wanted, lcd_actual; /* the address counter, as the instruction that sets it */

static void lcd_command(uint8_t instruction) {
  board_write(0, 0, instruction);
  board_wait_us(0, 56);
  lcd_actual = instruction;
}

static void lcd_data(uint8_t value) {
  board_write(0, 1, value);
  board_wait_us(0, 62);
}

static void lcd_load(uint8_t slot, const uint8_t *rows) {
  lcd_command(0x40 + 8 * slot);
  for (uint8_t y = 0; y < 8; y++) lcd_data(pgm_read_byte(rows + y));
}

static void lcd_row(uint8_t row) {
  lcd_cell = lcd_copy + row * COLUMNS;
  lcd_wanted = (row & 1 ? 0xC0 : 0x80) + (row & 2 ? COLUMNS : 0);
}

static void lcd_put(uint8_t code) {
  if (*lcd_cell != code) {
    *lcd_cell = code;
    if (lcd_actual != lcd_wanted) lcd_command(lcd_wanted);
    lcd_data(code);
    lcd_actual++;
  }
  lcd_cell++;
  lcd_wanted++;
}

static void lcd_blanks(uint8_t count) {
  while (count--) lcd_put(' ');
}

/* A number, set to the right. Its last `least` digits always show, and `mark`, unless it is 0,
 * stands before the last `least` - 1 of them or, if it is a colon, before the last two. */
static void lcd_number(int16_t value, uint8_t width, uint8_t least, char mark) {
  char cells[8], *top = cells;
  uint16_t rest = value < 0 ? -value : value;
  uint8_t marked = mark == ':' ? 2 : least - 1;
  for (uint8_t digits = 0; rest || digits < least; rest /= 10) {
    *top++ = '0' + rest % 10;
    if (++digits == marked && mark) *top++ = mark;
  }
  if (value < 0) *top++ = '-';
  lcd_blanks(width - (top - cells));
  while (top != cells) lcd_put(*--top);
}
