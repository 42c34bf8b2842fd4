/* A thermostat's three screens. Temperatures are in tenths of a degree. */

#include <avr/pgmspace.h>
#include <util/delay.h>

#include "board.h"
#include "ui.h"

#define FULL_DEMAND 20 /* how far below the target the burner gives its all */
#define LOWEST_TARGET 50
#define HIGHEST_TARGET 300

enum { ITEM_SET_TARGET, FIRST_PRESET, ITEM_BACK = UI_LIST_MENU_COUNT - 1 };

static const uint8_t presets[ITEM_BACK - FIRST_PRESET] PROGMEM = {220, 190, 170, 70};
static const lcdc_bus bus = {board_write, board_wait_us, 0};

static uint8_t shown = UI_NO_SCREEN;
static int16_t target = 220;

static void show(uint8_t screen) {
  ui_show(&bus, shown, screen);
  shown = screen;
}

/* Its pause also outlasts the bouncing of a key. */
static uint8_t poll_keys(void) {
  _delay_ms(20);
  return board_keys();
}

static uint8_t next_keys(void) {
  uint8_t keys;
  do keys = poll_keys();
  while (!keys);
  return keys;
}

static void run_status(void) {
  show(UI_SCREEN_STATUS);
  ui_put_int(&bus, ui_field_status_target, target);
  do {
    int16_t room = board_temperature();
    ui_put_int(&bus, ui_field_status_room, room);
    ui_put_choice(&bus, ui_field_status_burner, room < target);
    ui_put_bar(&bus, ui_field_status_demand, target - room, FULL_DEMAND);
  } while (!(poll_keys() & KEY_OK));
}

/* The items scroll past the arrow. Those beyond either end of the list come out blank. */
static uint8_t run_menu(void) {
  uint8_t item = 0;
  show(UI_SCREEN_MENU);
  for (;;) {
    ui_put_choice(&bus, ui_field_menu_above, item - 1);
    ui_put_choice(&bus, ui_field_menu_chosen, item);
    ui_put_choice(&bus, ui_field_menu_below, item + 1);
    ui_put_choice(&bus, ui_field_menu_bottom, item + 2);
    uint8_t keys = next_keys();
    if (keys & KEY_OK) return item;
    if ((keys & KEY_UP) && item > 0) item--;
    if ((keys & KEY_DOWN) && item < ITEM_BACK) item++;
  }
}

/* Changes the target by steps, with the cursor under the digit at `offset`, until OK. */
static void edit_digit(uint8_t offset, int16_t step) {
  for (;;) {
    ui_put_int(&bus, ui_field_edit_target, target);
    ui_cursor(&bus, ui_field_edit_target, offset);
    uint8_t keys = next_keys();
    if (keys & KEY_OK) return;
    if ((keys & KEY_UP) && target + step <= HIGHEST_TARGET) target += step;
    if ((keys & KEY_DOWN) && target - step >= LOWEST_TARGET) target -= step;
  }
}

int main(void) {
  board_init();
  ui_play(&bus, ui_reset);
  ui_play(&bus, ui_setup);
  for (;;) {
    run_status();
    uint8_t item = run_menu();
    if (item == ITEM_SET_TARGET) {
      show(UI_SCREEN_EDIT);
      edit_digit(2, 10);
      edit_digit(4, 1);
    } else if (item != ITEM_BACK) {
      target = pgm_read_byte(&presets[item - FIRST_PRESET]);
    }
  }
}
