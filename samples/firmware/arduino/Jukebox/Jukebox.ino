// The panel of a music player: a 16x2 display, and a rotary encoder with a push button. It makes no
// sound. Before building, make the header in this folder:
//
//   lcdc compile ui.yaml -o ui.h

#include <LiquidCrystal.h>

#include "ui.h"

// The encoder's three contacts close to ground.
const uint8_t KNOB_A = A1, KNOB_B = A2, KNOB_BUTTON = A3;
const unsigned long BOUNCE_MS = 20;

// In place of an SD card's directory.
const char *const songs[] = {"Blue hour.mp3", "Żółta łódź o świcie.mp3", "Night train.mp3"};

LiquidCrystal lcd(8, 9, 4, 5, 6, 7);  // RS, E, D4 to D7
ui_state ui;
unsigned long songStart;

// It is called for the rows that show, at each update. With a card, keep those few names in RAM.
const char *songName(uint16_t index) { return songs[index]; }

// Gives 1 or -1 when the knob has come to rest in the next notch, and else 0.
int knobSteps() {
  static uint8_t last;
  static int8_t quarters;
  uint8_t a = digitalRead(KNOB_A) == LOW, b = digitalRead(KNOB_B) == LOW;
  uint8_t position = b << 1 | (a ^ b);  // from Gray code; 0 is a notch
  uint8_t moved = (position - last) & 3;
  last = position;
  quarters += (moved == 1) - (moved == 3);
  if (position != 0) return 0;
  int steps = (quarters > 1) - (quarters < -1);
  quarters = 0;
  return steps;
}

bool knobPressed() {
  static bool wasDown;
  static unsigned long lastChange;
  bool down = digitalRead(KNOB_BUTTON) == LOW;
  if (down == wasDown || millis() - lastChange < BOUNCE_MS) return false;
  wasDown = down;
  lastChange = millis();
  return down;
}

void setup() {
  pinMode(KNOB_A, INPUT_PULLUP);
  pinMode(KNOB_B, INPUT_PULLUP);
  pinMode(KNOB_BUTTON, INPUT_PULLUP);
  lcd.begin(16, 2);  // in place of ui_reset
  ui_begin(&ui);
  ui.files_count = sizeof songs / sizeof *songs;
  ui.files_label = songName;
}

void loop() {
  ui_turn(&ui, knobSteps());
  switch (ui_key(&ui, knobPressed() ? LCDC_KEY_OK : LCDC_KEY_NONE)) {
    case UI_ACTION_PLAY:
      ui.track = songs[ui.files_index];
      ui.playing = 1;
      songStart = millis();
      break;
    case UI_ACTION_STOP:
      ui.playing = 0;
      break;
  }

  uint16_t seconds = (millis() - songStart) / 1000 % 6000;
  ui.time = seconds / 60 * 100 + seconds % 60;

  // One write in a pass, so that the knob is read often enough without an interrupt.
  ui_update(&ui, lcd, millis(), 1);
}
