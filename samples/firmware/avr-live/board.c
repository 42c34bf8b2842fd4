#include "board.h"

#include <avr/io.h>
#include <util/delay.h>

#include "ui.h"

#define RS _BV(PB0)
#define ENABLE _BV(PB1)
#define BURNER _BV(PB5)
#define DATA 0xF0
#define KEYS 0x1E /* Each key is on the pin that has its number. */
#define TICK_MS 10

static uint16_t millis;

void board_init(void) {
  DDRB = RS | ENABLE | BURNER;
  DDRD = DATA;
  PORTC = KEYS;                    /* pull-ups */
  ADMUX = _BV(REFS1) | _BV(REFS0); /* ADC0 against 1.1 V */
  ADCSRA = _BV(ADEN) | _BV(ADPS2) | _BV(ADPS1) | _BV(ADPS0);
  TCCR1B = _BV(WGM12) | _BV(CS11); /* count to OCR1A, at an eighth of the clock */
  OCR1A = F_CPU / 8 / 1000 * TICK_MS - 1;
}

void board_wait_for_tick(void) {
  loop_until_bit_is_set(TIFR1, OCF1A);
  TIFR1 = _BV(OCF1A);
  millis += TICK_MS;
}

uint16_t board_millis(void) { return millis; }

/* A key counts once it has been the same in two ticks, which outlasts its bouncing. */
uint8_t board_key(void) {
  static uint8_t last, settled;
  uint8_t down = ~PINC & KEYS;
  uint8_t pressed = down == last ? down & ~settled : 0;
  if (down == last) settled = down;
  last = down;
  for (uint8_t key = LCDC_KEY_UP; key <= LCDC_KEY_BACK; key++) {
    if (pressed & _BV(key)) return key;
  }
  return LCDC_KEY_NONE;
}

int16_t board_temperature(void) {
  ADCSRA |= _BV(ADSC);
  loop_until_bit_is_clear(ADCSRA, ADSC);
  return (ADC * 1100UL + 512) / 1024; /* an LM35 gives 1 mV for a tenth of a degree */
}

void board_burner(uint8_t on) { PORTB = on ? PORTB | BURNER : PORTB & ~BURNER; }

static void pulse(uint8_t upper_half) {
  PORTD = (PORTD & ~DATA) | (upper_half & DATA);
  PORTB |= ENABLE;
  _delay_us(1);
  PORTB &= ~ENABLE;
  _delay_us(1);
}

void board_write(void *user, uint8_t kind, uint8_t value) {
  (void)user;
  PORTB = kind == LCDC_DATA ? PORTB | RS : PORTB & ~RS;
  pulse(value);
  if (kind != LCDC_RESET) pulse(value << 4);
}

void board_wait_us(void *user, uint16_t us) {
  (void)user;
  for (uint16_t rounds = us / 8 + 1; rounds; rounds--) _delay_us(8);
}
