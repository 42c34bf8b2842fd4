// A voltmeter on a 16x2 display. Before building, make the header in this folder:
//
//   lcdc compile ui.yaml -o ui.h

#include <LiquidCrystal.h>

#include "ui.h"

LiquidCrystal lcd(12, 11, 5, 4, 3, 2);  // RS, E, D4 to D7
lcdc_player heartbeat;
unsigned long frameStart;
uint16_t frameLength;

void setup() {
  lcd.begin(16, 2);  // in place of ui_reset
  ui_play(lcd, ui_setup);
  ui_play(lcd, ui_screen_splash);
  delay(1500);
  ui_start(&heartbeat, ui_animation_meter);
}

void loop() {
  if (millis() - frameStart >= frameLength) {
    frameStart = millis();
    frameLength = ui_step(lcd, &heartbeat);
  }

  int reading = analogRead(A0);
  ui_put_int(lcd, ui_field_meter_volts, map(reading, 0, 1023, 0, 500));
  ui_put(lcd, ui_field_meter_state, reading == 1023 ? F("Over") : F("OK"));
  ui_put_bar(lcd, ui_field_meter_level, reading, 1023);
  delay(50);
}
