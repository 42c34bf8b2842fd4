// A sketch with glyphs in it, for "lcdc glyph" to read.
#include <LiquidCrystal.h>

LiquidCrystal lcd(12, 11, 5, 4, 3, 2);

byte kettle[8] = {B00100, B01110, B11011, B01011, B01011, B01110, B01110, B00000};
byte steam[2][8] = {
  {0x09, 0x12, 0x09, 0x12, 0x00, 0x00, 0x00, 0x00},
  {0x12, 0x09, 0x12, 0x09, 0x00, 0x00, 0x00, 0x00},
};

void setup() {
  lcd.begin(16, 2);
  lcd.createChar(0, kettle);
  lcd.createChar(1, steam[0]);
  lcd.createChar(2, steam[1]);
}

void loop() {
  lcd.setCursor(0, 0);
  lcd.write(1 + millis() / 500 % 2);
  lcd.setCursor(0, 1);
  lcd.write(byte(0));
}
