/* The wiring:
 *
 *   display  RS on PB0, E on PB1, D4 to D7 on PD4 to PD7, RW to ground
 *   sensor   an LM35 on ADC0
 *   keys     Up, Down and OK from PC1, PC2 and PC3 to ground
 */

#ifndef BOARD_H
#define BOARD_H

#include <stdint.h>

enum { KEY_UP = 1 << 1, KEY_DOWN = 1 << 2, KEY_OK = 1 << 3 };

void board_init(void);

/* The two functions of an lcdc_bus. */
void board_write(void *user, uint8_t kind, uint8_t value);
void board_wait_us(void *user, uint16_t us);

/* The keys that have gone down since the last call. */
uint8_t board_keys(void);

/* In tenths of a degree. */
int16_t board_temperature(void);

#endif
