/* The board in simavr. It has no variables, so that it adds nothing to a panel's start-up code. */

#include "board.h"
#include "mailbox.h"

#define BYTE(address) (*(volatile uint8_t *)(address))
#define WORD(address) (*(volatile uint16_t *)(address))

uint8_t board_tick(void) { return BYTE(MAIL_KEY); }
uint16_t board_millis(void) { return WORD(MAIL_MILLIS); }
int16_t board_sensor(uint8_t number) { return WORD(MAIL_SENSORS + 2 * number); }
const char *board_file(void) { return (const char *)MAIL_FILE; }
void board_event(uint8_t event) { BYTE(MAIL_EVENT) = event; }
void board_use(const void *settings) { __asm__ volatile("" : : "r"(settings) : "memory"); }

void board_write(void *user, uint8_t kind, uint8_t value) {
  (void)user;
  BYTE(MAIL_KIND) = kind;
  BYTE(MAIL_VALUE) = value;
}

void board_wait_us(void *user, uint16_t us) {
  (void)user;
  BYTE(MAIL_WAIT + 1) = us >> 8;
  BYTE(MAIL_WAIT) = (uint8_t)us;
}
