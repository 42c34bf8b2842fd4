/* The panel of ui.yaml without lcdc, model-written. It is right only for readings that fit. */

#define COLUMNS 20
#define ROWS 4
#include "../lcd.h"

#define TIMEOUT_MS 10000
#define DROP FIRST_SLOT_CODE /* The parts of the bar follow it. */

enum { HOME, MAIN, CLIMATE, WATERING, RESTORED, RUNNING };
enum { OPEN_AT, FROST_AT, WATER_AT, MINUTES, LAMP, SETTINGS };

/* An item either opens a place, or is EDIT plus a setting, or is LEAVE. */
enum { EDIT = 8, LEAVE = 16 };

static const char labels[] PROGMEM =
    "Climate\0Watering\0Grow lamp\0Factory settings\0Back\0"
    "Open vent at\0Frost alarm\0Back\0"
    "Start at\0Minutes\0Water now\0Back";
static const uint8_t items[] PROGMEM = {
    CLIMATE, WATERING, EDIT + LAMP, RESTORED, LEAVE,
    EDIT + OPEN_AT, EDIT + FROST_AT, LEAVE,
    EDIT + WATER_AT, EDIT + MINUTES, RUNNING, LEAVE};
static const uint8_t first_items[] PROGMEM = {0, 5, 8, 12};
static const char messages[] PROGMEM =
    "All settings are as\0they were when the\0unit was new.\0\0"
    "The pump is running.\0It stops by itself.\0\0";
static const char vents[] PROGMEM = "Shut\0Ajar\0Wide open";
static const uint8_t glyphs[][8] PROGMEM = {
    {4, 4, 10, 10, 17, 17, 14},
    {16, 16, 16, 16, 16, 16, 16, 16},
    {24, 24, 24, 24, 24, 24, 24, 24},
    {28, 28, 28, 28, 28, 28, 28, 28},
    {30, 30, 30, 30, 30, 30, 30, 30}};

/* The time of watering is in minutes. */
static const int16_t defaults[SETTINGS] PROGMEM = {240, 30, 390, 10, 0};
static const struct {
  int16_t min, max;
  uint8_t step;
} limits[] PROGMEM = {{150, 350, 5}, {-50, 100, 5}, {0, 1425, 15}, {1, 60, 1}};

static int16_t settings[SETTINGS], *edited, unedited;
static uint8_t place, chosen[3], main_top, is_dark;
static uint16_t last_key;

static void restore(void) { memcpy_P(settings, defaults, sizeof settings); }

static const char *nth(const char *texts, uint8_t number) {
  while (number--) texts += strlen_P(texts) + 1;
  return texts;
}

static void text(const char *flash, uint8_t width) {
  for (uint8_t code; (code = pgm_read_byte(flash++)); width--) lcd_put(code);
  lcd_blanks(width);
}

static void temperature(int16_t tenths, uint8_t width) {
  lcd_number(tenths, width, 2, '.');
  lcd_put(DEGREE);
  lcd_put('C');
}

static void draw_home(void) {
  int16_t inside = board_sensor(0);
  lcd_row(0);
  text(PSTR("In"), 4);
  temperature(inside, 5);
  lcd_blanks(4);
  lcd_put(DROP);
  lcd_number(board_sensor(2), 3, 1, 0);
  lcd_put('%');
  lcd_row(1);
  text(PSTR("Out"), 4);
  temperature(board_sensor(1), 5);
  lcd_blanks(4);
  lcd_number(board_sensor(5), 5, 4, ':');
  lcd_row(2);
  text(PSTR("Tank"), 5);
  int8_t dots = (board_sensor(3) + 1) / 2;
  for (uint8_t cell = 0; cell < 15; cell++, dots -= 5) {
    lcd_put(dots >= 5 ? FULL_BLOCK : dots > 0 ? DROP + dots : ' ');
  }
  lcd_row(3);
  text(PSTR("Vent"), 5);
  text(nth(vents, board_sensor(4)), 10);
  text(inside < settings[FROST_AT] && !is_dark ? PSTR("FROST") : PSTR(""), 5);
}

/* The label, and the value at the right. */
static void draw_item(const char *label, uint8_t item, uint8_t is_hidden) {
  uint8_t setting = item - EDIT;
  if (setting >= SETTINGS || is_hidden) {
    text(label, 18);
    lcd_put(item == CLIMATE || item == WATERING ? ARROW : ' ');
    return;
  }
  int16_t value = settings[setting];
  text(label, 13);
  if (setting == LAMP) {
    text(value ? PSTR("    On") : PSTR("   Off"), 6);
  } else if (setting == MINUTES) {
    lcd_number(value, 6, 1, 0);
  } else if (setting == WATER_AT) {
    lcd_number(value + (uint16_t)value / 60 * 40, 6, 4, ':');
  } else {
    temperature(value, 4);
  }
}

static void draw_menu(void) {
  uint8_t menu = place - MAIN, first = pgm_read_byte(first_items + menu);
  uint8_t number = place == MAIN ? main_top : first;
  const char *label = nth(labels, number);
  for (uint8_t row = 0; row < ROWS; row++, number++) {
    lcd_row(row);
    if (number == pgm_read_byte(first_items + menu + 1)) {
      lcd_blanks(COLUMNS); /* Only the last row can be empty. */
      return;
    }
    uint8_t is_chosen = number == first + chosen[menu];
    lcd_put(is_chosen ? '>' : ' ');
    draw_item(label, pgm_read_byte(items + number), is_chosen && edited && is_dark);
    label = nth(label, 1);
  }
}

static void draw_message(void) {
  const char *line = nth(messages, (place - RESTORED) * ROWS);
  for (uint8_t row = 0; row < ROWS; row++, line = nth(line, 1)) {
    lcd_row(row);
    text(line, COLUMNS);
  }
}

static void cancel_edit(void) {
  if (edited) *edited = unedited;
  edited = 0;
}

static void press_in_edit(uint8_t key) {
  uint8_t setting = edited - settings, step = pgm_read_byte(&limits[setting].step);
  if (key == UP && *edited != (int16_t)pgm_read_word(&limits[setting].max)) *edited += step;
  if (key == DOWN && *edited != (int16_t)pgm_read_word(&limits[setting].min)) *edited -= step;
  if (key == BACK) cancel_edit();
  if (key == OK) edited = 0, board_event(EDIT + setting);
}

static void open(uint8_t next) {
  place = next;
  if (next == MAIN) main_top = 0;
  if (next == RESTORED) restore();
  if (next >= RESTORED) board_event(next);
  else chosen[next - MAIN] = 0;
}

static void press_in_menu(uint8_t key) {
  uint8_t menu = place - MAIN, number = pgm_read_byte(first_items + menu) + chosen[menu];
  uint8_t item = pgm_read_byte(items + number);
  if (key == UP) {
    if (chosen[menu]) chosen[menu]--;
    if (!chosen[0]) main_top = 0;
  } else if (key == DOWN) {
    if (item != LEAVE) chosen[menu]++;
    if (chosen[0] == ROWS) main_top = 1;
  } else if (key == BACK || item == LEAVE) {
    place = place == MAIN ? HOME : MAIN;
  } else if (item == EDIT + LAMP) {
    settings[LAMP] ^= 1;
    board_event(item);
  } else if (item >= EDIT) {
    edited = settings + item - EDIT;
    unedited = *edited;
  } else {
    open(item);
  }
}

static void press(uint8_t key) {
  if (edited) {
    press_in_edit(key);
  } else if (place == HOME) {
    if (key == OK) open(MAIN);
  } else if (place < RESTORED) {
    press_in_menu(key);
  } else if (key >= OK) {
    place = place == RESTORED ? MAIN : WATERING;
  }
}

int main(void) {
  restore();
  board_use(settings);
  for (uint8_t slot = 0; slot < sizeof glyphs / 8; slot++) lcd_load(slot, glyphs[slot]);
  for (;;) {
    uint8_t key = board_tick();
    uint16_t now = board_millis();
    if (key) press(key), last_key = now;
    if (place >= MAIN && place < RESTORED && now - last_key >= TIMEOUT_MS) {
      cancel_edit();
      place = HOME;
      last_key = now;
    }
    is_dark = (now - last_key) / 500 & 1;
    if (place == HOME) draw_home();
    else if (place < RESTORED) draw_menu();
    else draw_message();
  }
}
