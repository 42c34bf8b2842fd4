/* A thermostat with a live layout. Temperatures are in tenths of a degree. */

#include <avr/eeprom.h>

#include "board.h"
#include "ui.h"

#define ECO_SETBACK 30
#define HYSTERESIS 3
#define WRITES_IN_A_PASS 8 /* about half a millisecond on the bus */
#define SAVED 0x5A         /* tells saved settings from an erased EEPROM */

/* Fields are saved one by one, since the next version of the layout may move them in ui_state. */
typedef struct {
  uint8_t mark, mode;
  int16_t target;
} settings;

static settings stored EEMEM;
static const lcdc_bus bus = {board_write, board_wait_us, 0};
static ui_state ui;

static void save(void) {
  settings now = {SAVED, ui.mode, ui.target};
  eeprom_update_block(&now, &stored, sizeof now);
}

static void load(void) {
  settings last;
  eeprom_read_block(&last, &stored, sizeof last);
  if (last.mark != SAVED) return;
  ui.mode = last.mode;
  ui.target = last.target;
}

static void regulate(void) {
  int16_t goal = ui.mode == UI_CHOICE_MODE_ECO ? ui.target - ECO_SETBACK : ui.target;
  ui.room = board_temperature();
  if (ui.room <= goal - HYSTERESIS) ui.burning = 1;
  if (ui.room >= goal || ui.mode == UI_CHOICE_MODE_OFF) ui.burning = 0;
  board_burner(ui.burning);
}

int main(void) {
  board_init();
  ui_play(&bus, ui_reset);
  ui_begin(&ui);
  load();
  for (;;) {
    board_wait_for_tick();
    regulate();
    switch (ui_key(&ui, board_key())) {
      case UI_ACTION_RESET:
        ui_defaults(&ui);
        save();
        break;
      case UI_CHANGED_TARGET:
      case UI_CHANGED_MODE:
        save();
        break;
    }
    ui_update(&ui, &bus, board_millis(), WRITES_IN_A_PASS);
  }
}
