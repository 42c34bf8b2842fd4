/* What the panel needs of a machine.
 * @TERMS@
 */

#ifndef BOARD_H
#define BOARD_H

#include "ui.h"

#define BOARD_END (-1)

/* The bus of the display at a device. With none, the writes go to standard output. */
const lcdc_bus *board_open(const char *device);

/* Waits a moment for a key. Gives one such as LCDC_KEY_OK, or LCDC_KEY_NONE, or BOARD_END. */
int board_key(void);

uint32_t board_millis(void);

#endif
