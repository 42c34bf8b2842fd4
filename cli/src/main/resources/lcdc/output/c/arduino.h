#if defined(ARDUINO) && defined(__cplusplus)
extern "C++" {
#if LCDC_UI_HAS_FIELDS
LCDC_FUNCTION void ui_put(const lcdc_bus *bus, lcdc_field field, const __FlashStringHelper *text) {
  const uint8_t *flash = reinterpret_cast<const uint8_t *>(text);
  char copy[LCDC_UI_COLUMNS + 1] = {};
  for (uint8_t i = 0; i < LCDC_UI_COLUMNS && LCDC_READ(flash + i); i++) {
    copy[i] = static_cast<char>(LCDC_READ(flash + i));
  }
  ui_put(bus, field, copy);
}
#endif

/* No library's `command` chooses between the halves of a 40x4. */
#if LCDC_UI_CONTROLLERS == 1
template <class Lcd, class Bus = lcdc_library_bus<Lcd>>
static void ui_play(Lcd &lcd, const uint8_t *stream) {
  ui_play(Bus(lcd), stream);
}

template <class Lcd, class Bus = lcdc_library_bus<Lcd>>
static uint16_t ui_step(Lcd &lcd, lcdc_player *player) {
  return ui_step(Bus(lcd), player);
}

#if LCDC_UI_HAS_SCREENS
template <class Lcd, class Bus = lcdc_library_bus<Lcd>>
static void ui_show(Lcd &lcd, int from, int to) {
  ui_show(Bus(lcd), from, to);
}
#endif

#if LCDC_UI_HAS_FIELDS
template <class Lcd, class Text, class Bus = lcdc_library_bus<Lcd>>
static void ui_put(Lcd &lcd, lcdc_field field, const Text *text) {
  ui_put(Bus(lcd), field, text);
}

template <class Lcd, class Bus = lcdc_library_bus<Lcd>>
static void ui_put_int(Lcd &lcd, lcdc_field field, int32_t value) {
  ui_put_int(Bus(lcd), field, value);
}

template <class Lcd, class Bus = lcdc_library_bus<Lcd>>
static void ui_put_bar(Lcd &lcd, lcdc_field field, int32_t value, int32_t max) {
  ui_put_bar(Bus(lcd), field, value, max);
}

template <class Lcd, class Bus = lcdc_library_bus<Lcd>>
static void ui_put_choice(Lcd &lcd, lcdc_field field, int32_t index) {
  ui_put_choice(Bus(lcd), field, index);
}

template <class Lcd, class Bus = lcdc_library_bus<Lcd>>
static void ui_cursor(Lcd &lcd, lcdc_field field, uint8_t offset) {
  ui_cursor(Bus(lcd), field, offset);
}
#endif
#endif
}
#endif
