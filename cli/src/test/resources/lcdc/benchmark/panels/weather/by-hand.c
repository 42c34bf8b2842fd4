/* The panel of ui.yaml without lcdc, model-written. It is right only for readings that fit, and a
 * slot may show its new glyph in its old cells for the rest of a pass. */

#define COLUMNS 16
#define ROWS 2
#include "../lcd.h"

/* In a text, the codes 1 to 18 are glyphs. */
enum { FIRST_SKY = 1, FIRST_TREND = 6 };
#define A_ACUTE "\11"
#define C_CARON "\12"
#define E_ACUTE "\13"
#define E_CARON "\14"
#define I_ACUTE "\15"
#define R_CARON "\16"
#define S_CARON "\17"
#define T_CARON "\20"
#define Y_ACUTE "\21"
#define Z_CARON "\22"

static const uint8_t glyphs[][8] PROGMEM = {
    {0, 21, 14, 27, 14, 21},     {0, 12, 30, 31, 31},         {12, 30, 31, 0, 10, 20, 10},
    {4, 21, 14, 4, 14, 21, 4},   {3, 6, 12, 31, 6, 12, 16},   {4, 4, 4, 4, 21, 14, 4},
    {0, 4, 2, 31, 2, 4, 0, 31},  {4, 14, 21, 4, 4, 4, 4},     {2, 4, 14, 1, 15, 17, 15},
    {10, 4, 14, 16, 16, 17, 14}, {2, 4, 14, 17, 31, 16, 14},  {10, 4, 14, 17, 31, 16, 14},
    {2, 4, 0, 12, 4, 4, 14},     {10, 4, 22, 25, 16, 16, 16}, {10, 4, 14, 16, 14, 1, 30},
    {9, 9, 28, 8, 8, 9, 6},      {2, 4, 17, 17, 15, 1, 14},   {10, 4, 31, 2, 4, 8, 31}};

enum { SKIES, WIND = 5, RAINFALL, LABELS, CODE = LABELS + 5, OFF, ON, MESSAGE };

/* Each language's words, in that order. */
static const char english[] PROGMEM =
    "Sunny\0Cloudy\0Rain\0Snow\0Storm\0Wind\0Rainfall\0"
    "Language\0Altitude\0Contrast\0Night light\0Clear rain\0"
    "  en\0 Off\0  On\0Rain gauge set\0to zero.";
static const char czech[] PROGMEM =
    "Slune" C_CARON "no\0Zata" Z_CARON "eno\0D" E_ACUTE S_CARON T_CARON "\0"
    "Sn" E_CARON Z_CARON "en" I_ACUTE "\0Bou" R_CARON "ky\0"
    "V" I_ACUTE "tr\0Sr" A_ACUTE Z_CARON "ky\0"
    "Jazyk\0V" Y_ACUTE S_CARON "ka\0Kontrast\0No" C_CARON "n" I_ACUTE " svit\0"
    "Nuluj sr" A_ACUTE Z_CARON "ky\0"
    "  cs\0  Ne\0 Ano\0Sr" A_ACUTE Z_CARON "kom" E_CARON "r je\0vynulov" A_ACUTE "n.";

enum { NOW, GAUGES, SETUP, CLEARED };
enum { LANGUAGE, ALTITUDE, CONTRAST, LIGHT, CLEAR };

static int16_t settings[CLEAR] = {0, 250, 5, 0}, unedited;
static uint8_t place, chosen, top, is_editing, is_dark;
static uint16_t last_key;
static uint8_t slots[8], next_victim, slots_in_pass;

/* A glyph that has no slot takes the next one that this pass has not used. */
static void put(uint8_t code) {
  if (code < ' ') {
    uint8_t slot = 0;
    while (slot < 8 && slots[slot] != code) slot++;
    if (slot == 8) {
      do slot = next_victim++ & 7;
      while (slots_in_pass >> slot & 1);
      slots[slot] = code;
      lcd_load(slot, glyphs[code - 1]);
    }
    slots_in_pass |= 1 << slot;
    code = FIRST_SLOT_CODE + slot;
  }
  lcd_put(code);
}

static void text(const char *flash, uint8_t width) {
  for (uint8_t code; (code = pgm_read_byte(flash++)); width--) put(code);
  lcd_blanks(width);
}

static void word(uint8_t number, uint8_t width) {
  const char *flash = settings[LANGUAGE] ? czech : english;
  while (number--) flash += strlen_P(flash) + 1;
  text(flash, width);
}

static void draw_now(void) {
  uint8_t sky = board_sensor(0);
  put(FIRST_SKY + sky);
  word(SKIES + sky, 8);
  lcd_number(board_sensor(1), 5, 2, '.');
  text(PSTR("\337C"), 2);
  lcd_row(1);
  lcd_number(board_sensor(2), 4, 1, 0);
  text(PSTR(" hPa"), 5);
  put(FIRST_TREND + board_sensor(3));
  lcd_blanks(6);
}

static void draw_gauges(void) {
  word(WIND, 5);
  lcd_number(board_sensor(4), 4, 2, '.');
  text(PSTR(" m/s"), 7);
  lcd_row(1);
  word(RAINFALL, 8);
  lcd_number(board_sensor(5), 5, 2, '.');
  text(PSTR("mm"), 3);
}

static void draw_item(uint8_t item) {
  lcd_put(item == chosen ? '>' : ' ');
  if (item == CLEAR || (item == chosen && is_editing && is_dark)) {
    word(LABELS + item, 15);
    return;
  }
  word(LABELS + item, 11);
  if (item == LANGUAGE) word(CODE, 4);
  else if (item == LIGHT) word(OFF + settings[LIGHT], 4);
  else lcd_number(settings[item], 4, 1, 0);
}

static void draw(void) {
  slots_in_pass = 0;
  lcd_row(0);
  if (place == NOW) {
    draw_now();
  } else if (place == GAUGES) {
    draw_gauges();
  } else {
    for (uint8_t row = 0; row < ROWS; row++) {
      lcd_row(row);
      if (place == SETUP) draw_item(top + row);
      else word(MESSAGE + row, COLUMNS);
    }
  }
}

static void press_in_edit(uint8_t key) {
  int16_t *value = settings + chosen;
  uint8_t is_altitude = chosen == ALTITUDE, step = is_altitude ? 10 : 1;
  if (key == UP && *value < (is_altitude ? 3000 : 9)) *value += step;
  if (key == DOWN && *value > !is_altitude) *value -= step;
  if (key == OK) board_event(chosen);
  if (key == BACK) *value = unedited;
  is_editing = key < OK;
}

static void press_in_menu(uint8_t key) {
  if (key == UP) {
    if (chosen) chosen--;
    if (chosen < top) top--;
  } else if (key == DOWN) {
    if (chosen < CLEAR) chosen++;
    if (chosen == top + ROWS) top++;
  } else if (key == BACK) {
    place = NOW;
  } else if (chosen == ALTITUDE || chosen == CONTRAST) {
    is_editing = 1;
    unedited = settings[chosen];
  } else {
    if (chosen == CLEAR) place = CLEARED;
    else settings[chosen] ^= 1;
    board_event(chosen);
  }
}

static void press(uint8_t key) {
  if (is_editing) {
    press_in_edit(key);
  } else if (place == SETUP) {
    press_in_menu(key);
  } else if (place == CLEARED) {
    if (key >= OK) place = SETUP;
  } else if (place == GAUGES) {
    if (key == UP || key == BACK) place = NOW;
  } else if (key == DOWN) {
    place = GAUGES;
  } else if (key == OK) {
    place = SETUP;
    chosen = top = 0;
  }
}

int main(void) {
  board_use(settings);
  for (;;) {
    uint8_t key = board_tick();
    uint16_t now = board_millis();
    if (key) press(key), last_key = now;
    is_dark = is_editing && (now - last_key) / 500 & 1;
    draw();
  }
}
