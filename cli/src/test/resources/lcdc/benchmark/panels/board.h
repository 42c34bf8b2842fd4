/* All that a panel's firmware knows of the world. A run is a series of ticks, each with at most one
 * key, a time, some readings and a name. */

#ifndef BOARD_H
#define BOARD_H

#include <stdint.h>

#define BOARD_SENSORS 6

/* Waits for the next tick. Gives its key: 0 for none, then up, down, OK and back. */
uint8_t board_tick(void);

uint16_t board_millis(void);
int16_t board_sensor(uint8_t number);
const char *board_file(void);

/* The display, as the two functions of an lcdc_bus. */
void board_write(void *user, uint8_t kind, uint8_t value);
void board_wait_us(void *user, uint16_t us);

/* What the user has done. Only its time is compared, as each firmware has its own numbers. */
void board_event(uint8_t event);

/* Stands for the rest of a firmware, which reads the settings. */
void board_use(const void *settings);

#endif
