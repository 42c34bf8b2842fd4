/* A counter with a menu. All that depends on the machine is in board.c.
 * @TERMS@
 */

#include "board.h"
#include "ui.h"

int main(int argc, char **argv) {
  static ui_state ui;
  const lcdc_bus *bus = board_open(argc > 1 ? argv[1] : 0);
  ui_play(bus, ui_reset);
  ui_begin(&ui);

  uint32_t last_tick = board_millis();
  for (int key = LCDC_KEY_NONE; key != BOARD_END; key = board_key()) {
    if (ui_key(&ui, (uint8_t)key) == UI_ACTION_RESET) ui.count = 0;

    if (board_millis() - last_tick >= 1000) {
      last_tick += 1000;
      if (ui.run == UI_CHOICE_RUN_ON) ui.count = (int16_t)((ui.count + ui.step) % 1000);
    }

    ui_update(&ui, bus, (uint16_t)board_millis(), 0);
  }
  return 0;
}
