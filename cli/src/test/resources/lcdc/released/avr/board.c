#include "board.h"

#include <avr/io.h>
#include <util/delay.h>

#include "ui.h"

#define RS _BV(PB0)
#define ENABLE _BV(PB1)
#define DATA 0xF0
#define KEYS (KEY_UP | KEY_DOWN | KEY_OK)

void board_init(void) {
  DDRB = RS | ENABLE;
  DDRD = DATA;
  PORTC = KEYS;                    /* pull-ups */
  ADMUX = _BV(REFS1) | _BV(REFS0); /* ADC0 against 1.1 V */
  ADCSRA = _BV(ADEN) | _BV(ADPS2) | _BV(ADPS1) | _BV(ADPS0);
}

static void pulse(uint8_t upper_half) {
  PORTD = (PORTD & ~DATA) | (upper_half & DATA);
  PORTB |= ENABLE;
  _delay_us(1);
  PORTB &= ~ENABLE;
  _delay_us(1);
}

void board_write(void *user, uint8_t kind, uint8_t value) {
  (void)user;
  if (kind == LCDC_DATA) PORTB |= RS;
  else PORTB &= ~RS;
  pulse(value);
  if (kind != LCDC_RESET) pulse(value << 4);
}

void board_wait_us(void *user, uint16_t us) {
  (void)user;
  for (uint16_t rounds = us / 8 + 1; rounds; rounds--) _delay_us(8);
}

uint8_t board_keys(void) {
  static uint8_t were_down;
  uint8_t down = ~PINC & KEYS;
  uint8_t pressed = down & ~were_down;
  were_down = down;
  return pressed;
}

int16_t board_temperature(void) {
  ADCSRA |= _BV(ADSC);
  loop_until_bit_is_clear(ADCSRA, ADSC);
  return (ADC * 1100UL + 512) / 1024; /* an LM35 gives 1 mV for a tenth of a degree */
}
