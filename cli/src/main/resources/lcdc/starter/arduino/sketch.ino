// A counter with a menu. It needs no library to be installed. After a change to ui.yaml, run:
//
//   lcdc compile ui.yaml -o ui.h
//
// @TERMS@

#if HAS_I2C
#include <Wire.h>

#endif
#include "ui.h"

// Four keys join these pins to ground: up, down, OK and back.
const uint8_t KEY_PINS[] = {A0, A1, A2, A3};
const unsigned long BOUNCE_MS = 20;

#if HAS_I2C
// The display is on SDA and SCL.
#if HAS_PCF8574
const uint8_t ADDRESS = @ADDRESS@;  // or 0x3F, if the backpack's chip is a PCF8574A
#else
const uint8_t ADDRESS = @ADDRESS@;
#endif

void sendBytes(void *, const uint8_t *bytes, uint8_t count) {
  Wire.beginTransmission(ADDRESS);
  Wire.write(bytes, count);
  Wire.endTransmission();
}
#else
// The display's pins. Its RW goes to ground.
const uint8_t RS_PIN = 8;
#if HAS_TWO_CONTROLLERS
const uint8_t ENABLE_PINS[] = {9, 3};  // E1, E2
#else
const uint8_t ENABLE_PIN = 9;
#endif
#if HAS_EIGHT_LINES
const uint8_t DATA_PINS[] = {10, 11, 12, 2, 4, 5, 6, 7};  // D0 to D7
#else
const uint8_t DATA_PINS[] = {4, 5, 6, 7};  // D4 to D7
#endif

#if HAS_TWO_CONTROLLERS
uint8_t selected = 1;  // bit 0 for the upper rows, bit 1 for the lower

#endif
void pulse(uint8_t bits) {
  for (uint8_t i = 0; i < sizeof DATA_PINS; i++) digitalWrite(DATA_PINS[i], bitRead(bits, i));
  delayMicroseconds(1);
#if HAS_TWO_CONTROLLERS
  for (uint8_t i = 0; i < 2; i++) digitalWrite(ENABLE_PINS[i], bitRead(selected, i));
  delayMicroseconds(1);
  for (uint8_t pin : ENABLE_PINS) digitalWrite(pin, LOW);
#else
  digitalWrite(ENABLE_PIN, HIGH);
  delayMicroseconds(1);
  digitalWrite(ENABLE_PIN, LOW);
#endif
}

void writeByte(void *, uint8_t kind, uint8_t value) {
#if HAS_TWO_CONTROLLERS
  if (kind == LCDC_SELECT) {
    selected = value;
    return;
  }
#endif
  digitalWrite(RS_PIN, kind == LCDC_DATA);
#if HAS_EIGHT_LINES
  pulse(value);
#else
  pulse(value >> 4);
  if (kind != LCDC_RESET) pulse(value & 0x0F);
#endif
}
#endif

void waitMicros(void *, uint16_t us) {
  delay(us / 1000);
  delayMicroseconds(us % 1000);
}

#if HAS_I2C
lcdc_backpack backpack = LCDC_BACKPACK(sendBytes, 0);
const lcdc_bus bus = {ui_i2c_write, waitMicros, &backpack};
#else
const lcdc_bus bus = {writeByte, waitMicros, 0};
#endif
ui_state ui;

// Gives the key that has just gone down, or LCDC_KEY_NONE.
uint8_t readKey() {
  static uint8_t held;
  static unsigned long lastChange;
  uint8_t key = LCDC_KEY_NONE;
  for (uint8_t i = 0; i < sizeof KEY_PINS; i++) {
    if (digitalRead(KEY_PINS[i]) == LOW) key = LCDC_KEY_UP + i;
  }
  if (key == held || millis() - lastChange < BOUNCE_MS) return LCDC_KEY_NONE;
  held = key;
  lastChange = millis();
  return key;
}

void setup() {
  for (uint8_t pin : KEY_PINS) pinMode(pin, INPUT_PULLUP);
#if HAS_I2C
  Wire.begin();
  Wire.setClock(100000);  // no faster than the layout's clock
#else
  pinMode(RS_PIN, OUTPUT);
#if HAS_TWO_CONTROLLERS
  for (uint8_t pin : ENABLE_PINS) pinMode(pin, OUTPUT);
#else
  pinMode(ENABLE_PIN, OUTPUT);
#endif
  for (uint8_t pin : DATA_PINS) pinMode(pin, OUTPUT);
#endif
  ui_play(&bus, ui_reset);
  ui_begin(&ui);
}

void loop() {
  if (ui_key(&ui, readKey()) == UI_ACTION_RESET) ui.count = 0;

  static unsigned long lastTick;
  if (millis() - lastTick >= 1000) {
    lastTick += 1000;
    if (ui.run == UI_CHOICE_RUN_ON) ui.count = (ui.count + ui.step) % 1000;
  }

  ui_update(&ui, &bus, millis(), 8);  // at most 8 writes, so that no key is missed
}
