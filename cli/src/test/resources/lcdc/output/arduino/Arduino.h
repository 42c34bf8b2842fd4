/* The little of Arduino that a header uses, for a run on this machine. */

#pragma once

#include "trace.h"

class __FlashStringHelper;
#define F(text) (reinterpret_cast<const __FlashStringHelper *>(text))

/* As on an AVR, a longer wait comes out wrong. */
inline void delayMicroseconds(unsigned us) { trace_wait(0, us % 16384); }

/* As on the Mbed cores. */
#define wait_us(us) mbed_wait(us)

class String {
  const char *text;

 public:
  String(const char *characters) : text(characters) {}
  const char *c_str() const { return text; }
};

struct Library {
  void command(uint8_t value) { trace_write(0, 0, value); }
  size_t write(uint8_t value) { return trace_write(0, 1, value), 1; }
};

/* Like the hd44780 library with lineWrap() on. */
struct WrappingLibrary : Library {
  size_t _write(uint8_t value) { return Library::write(value); }
  size_t write(uint8_t value) { return _write(value), command(0xC0), 1; }
};

class LibraryWithPrivateWrite : public Library {
  void _write(uint8_t) {}
};

/* Like New-LiquidCrystal. */
class LibraryWithPrivateCommand : Library {
 public:
  using Library::write;
  void send(uint8_t value, uint8_t mode) { trace_write(0, mode, value); }
};

/* Its `send` means something else. */
struct LibraryWithBoth : Library {
  void send(uint8_t, uint8_t) {}
};
