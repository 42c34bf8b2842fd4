/* Under Arduino an object such as a LiquidCrystal may stand in place of `&bus`. */
#ifndef LCDC_ARDUINO_V1
#define LCDC_ARDUINO_V1
#include <Arduino.h>

/* An instruction goes to `command`. New-LiquidCrystal hides that, but its `send` takes one too. */
template <class Lcd>
auto lcdc_library_command(Lcd *lcd, uint8_t value, int) -> decltype(void(lcd->command(value))) {
  lcd->command(value);
}
template <class Lcd>
auto lcdc_library_command(Lcd *lcd, uint8_t value, long) -> decltype(void(lcd->send(value, 0))) {
  lcd->send(value, 0);
}

/* Only a class that takes instructions matches, so that a pointer to an lcdc_bus never does. */
template <class Lcd, class = decltype(lcdc_library_command(static_cast<Lcd *>(nullptr), 0, 0))>
class lcdc_library_bus {
 public:
  explicit lcdc_library_bus(Lcd &lcd) : bus{put, wait, &lcd} {}
  operator const lcdc_bus *() const { return &bus; }

 private:
  const lcdc_bus bus;

  static void put(void *user, uint8_t kind, uint8_t value) {
    if (kind == LCDC_COMMAND) lcdc_library_command(static_cast<Lcd *>(user), value, 0);
    if (kind == LCDC_DATA) data(static_cast<Lcd *>(user), value, 0);
  }

  /* The hd44780 library's `write` moves the cursor once lineWrap() is on; its `_write` does not. */
  template <class Any>
  static auto data(Any *lcd, uint8_t value, int) -> decltype(void(lcd->_write(value))) {
    lcd->_write(value);
  }
  static void data(Lcd *lcd, uint8_t value, long) { lcd->write(value); }

  static void wait(void *, uint16_t us) {
    /* On an AVR delayMicroseconds is wrong above 16383. */
    for (; us > 4000; us = static_cast<uint16_t>(us - 4000)) delayMicroseconds(4000);
    delayMicroseconds(us);
#ifdef ARDUINO_ARCH_ESP8266
    optimistic_yield(10000); /* or a long hold sets off the watchdog */
#endif
  }
};
#endif

#if HAS_FIELDS
LCDC_FUNCTION void ui_put(const lcdc_bus *bus, lcdc_field field, const __FlashStringHelper *text) {
  const uint8_t *flash = reinterpret_cast<const uint8_t *>(text);
  char copy[LCDC_UI_COLUMNS + 1] = {};
  for (uint8_t i = 0; i < LCDC_UI_COLUMNS && LCDC_READ(flash + i); i++) {
    copy[i] = static_cast<char>(LCDC_READ(flash + i));
  }
  ui_put(bus, field, copy);
}

/* A String, or anything else that has `c_str`. */
template <class Text>
static auto ui_put(const lcdc_bus *bus, lcdc_field field, const Text &text)
    -> decltype(void(text.c_str())) {
  ui_put(bus, field, text.c_str());
}

#if !HAS_TWO_CONTROLLERS
template <class Lcd, class Text, class Bus = lcdc_library_bus<Lcd>>
static auto ui_put(Lcd &lcd, lcdc_field field, const Text &text) -> decltype(void(text.c_str())) {
  ui_put(Bus(lcd), field, text.c_str());
}

template <class Lcd, class Bus = lcdc_library_bus<Lcd>>
static void ui_put(Lcd &lcd, lcdc_field field, const __FlashStringHelper *text) {
  ui_put(Bus(lcd), field, text);
}
#endif
#endif
