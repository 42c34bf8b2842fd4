/* An Arduino with a rotary encoder and a LiquidCrystal, to run a sketch on this machine. */

#pragma once

#include <Arduino.h>

enum { LOW, HIGH, INPUT_PULLUP, A1, A2, A3 };

static unsigned long now;
static bool closed[A3 + 1];

inline unsigned long millis() { return now; }
inline void pinMode(uint8_t, uint8_t) {}
inline int digitalRead(uint8_t pin) { return closed[pin] ? LOW : HIGH; }

/* Like the real one, it pauses after each write. */
struct LiquidCrystal {
  LiquidCrystal(int, int, int, int, int, int) {}
  void begin(int, int) {}
  void command(uint8_t value) { trace_write(0, 0, value), trace_wait(0, 100); }
  size_t write(uint8_t value) { return trace_write(0, 1, value), trace_wait(0, 100), 1; }
};

void setup();
void loop();

inline void run_for(int ms) {
  for (; ms; ms--, now++) loop();
}

/* A contact that bounces once. */
inline void toggle(int pin) {
  for (int i = 0; i < 3; i++) closed[pin] = !closed[pin], run_for(1);
  run_for(22);
}

/* Each letter takes a fifth of a second: > and < turn a notch, o presses, and a dot does nothing.
 * A question mark takes no time, and looks at the glass. */
inline void operate(const char *letters) {
  setup();
  for (; *letters; letters++) {
    unsigned long end = now + (*letters == '?' ? 0 : 200);
    if (*letters == '?') mark(0);
    for (int i = 0; i < 2 && *letters == 'o'; i++) toggle(A3);
    for (int i = 0; i < 4 && *letters == '>'; i++) toggle(i % 2 ? A2 : A1);
    for (int i = 0; i < 4 && *letters == '<'; i++) toggle(i % 2 ? A1 : A2);
    run_for(end - now);
  }
}
