#include "../board.h"
#include "ui.h"

static ui_state ui;

int main(void) {
  static const lcdc_bus bus = {board_write, board_wait_us, 0};
  ui_begin(&ui);
  board_use(&ui);
  for (;;) {
    uint8_t event = ui_key(&ui, board_tick());
    if (event == UI_ACTION_RESET) ui_defaults(&ui);
    if (event) board_event(event);
    ui.inside = board_sensor(0);
    ui.outside = board_sensor(1);
    ui.humidity = board_sensor(2);
    ui.tank = board_sensor(3);
    ui.vent = board_sensor(4);
    ui.time = board_sensor(5);
    ui.frost = ui.inside < ui.frost_at;
    while (ui_update(&ui, &bus, board_millis(), 8)) continue;
  }
}
