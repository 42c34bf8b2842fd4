/* The wiring:
 *
 *   display  RS on PB0, E on PB1, D4 to D7 on PD4 to PD7, RW to ground
 *   sensor   an LM35 on ADC0
 *   keys     Up, Down, OK and Back from PC1 to PC4 to ground
 *   burner   a relay's driver on PB5, which is also an Uno's LED
 */

#ifndef BOARD_H
#define BOARD_H

#include <stdint.h>

void board_init(void);

/* Returns every 10 ms, unless the caller is late. */
void board_wait_for_tick(void);

/* The time of the last tick. It wraps. */
uint16_t board_millis(void);

/* A key that has gone down, such as LCDC_KEY_OK, or LCDC_KEY_NONE. Call it once in each tick. */
uint8_t board_key(void);

/* In tenths of a degree. */
int16_t board_temperature(void);

void board_burner(uint8_t on);

/* The two functions of an lcdc_bus. */
void board_write(void *user, uint8_t kind, uint8_t value);
void board_wait_us(void *user, uint16_t us);

#endif
