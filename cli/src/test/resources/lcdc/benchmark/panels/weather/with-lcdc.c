#include "../board.h"
#include "ui.h"

static ui_state ui;

int main(void) {
  static const lcdc_bus bus = {board_write, board_wait_us, 0};
  ui_begin(&ui);
  board_use(&ui);
  for (;;) {
    uint8_t event = ui_key(&ui, board_tick());
    if (event) board_event(event);
    ui.sky = board_sensor(0);
    ui.air = board_sensor(1);
    ui.pressure = board_sensor(2);
    ui.trend = board_sensor(3);
    ui.wind = board_sensor(4);
    ui.rainfall = board_sensor(5);
    while (ui_update(&ui, &bus, board_millis(), 8)) continue;
  }
}
