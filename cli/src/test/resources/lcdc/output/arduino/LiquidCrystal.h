/* A class with the public face of LiquidCrystal, as far as the sample uses it. */

#pragma once

#include <Print.h>

class LiquidCrystal : public Print {
 public:
  LiquidCrystal(uint8_t, uint8_t, uint8_t, uint8_t, uint8_t, uint8_t);
  void begin(uint8_t columns, uint8_t rows);
  void command(uint8_t);
  virtual size_t write(uint8_t);
  using Print::write;
};
