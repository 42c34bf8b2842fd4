package lcdc.emulator;

import java.util.Locale;
import lcdc.diagnostic.Diagnostic.Severity;

/**
 * The things that go wrong on a display's bus, each with its cure. An error spoils the picture on
 * any controller; a warning works on most.
 */
public enum FaultKind {
  BUSY(Severity.ERROR, "wait longer, or poll the busy flag"),
  BUSY_IF_SLOW(Severity.WARNING, "wait that long, or poll the busy flag"),
  UNRECORDED_PAUSE(Severity.WARNING, "make sure that the sender waits 3 ms here"),
  EARLY_START(Severity.WARNING, "wait over 40 ms after power-on"),
  HASTY_RESET(
      Severity.WARNING, "wait over 4.1 ms after the first pulse, and over 100 µs after the second"),
  STRAY_PULSE(Severity.WARNING, "keep E low until the reset starts, with a pull-down resistor"),
  ODD_RESET(Severity.WARNING, "the single pulses 3, 3, 3 and 2 work from any state"),
  WRONG_WIRING(Severity.ERROR, "correct the option or, if it is right, the firmware's wiring"),
  BUS_WIDTH(Severity.ERROR, "reset it with the single pulses 3, 3, 3 and 2"),
  LOST_HALF_BYTE(
      Severity.ERROR,
      "look for a missed or extra pulse on E; the reset sequence brings the halves back in step"),
  TEXT_IN_CGRAM(Severity.ERROR, "set a DDRAM address (80 + address) before writing text"),
  SLOT_AS_ADDRESS(Severity.WARNING, "multiply the slot by 8: the instruction is 40 + 8 x slot"),
  NO_SUCH_ADDRESS(Severity.WARNING, "set an address that exists"),
  UNLOADED_GLYPH(Severity.WARNING, "load every row of a glyph before showing it"),
  DISPLAY_OFF(Severity.ERROR, "send display control 0C"),
  LINE_COUNT(Severity.WARNING, "correct the N bit (08) of the function set"),
  CHIP_SET_UP(Severity.WARNING, "compare the start-up with the one that \"lcdc display\" shows"),
  COUNTER_WRAP(Severity.WARNING, "set the address first"),
  UNKNOWN_ADDRESS(Severity.WARNING, "set the address first"),
  HOME_FROM_CGRAM(Severity.WARNING, "leave CGRAM by setting a DDRAM address (80 + address)"),
  CURSOR_SHIFT_IN_CGRAM(Severity.WARNING, "set a CGRAM or DDRAM address instead"),
  UNKNOWN_ENTRY_MODE(Severity.WARNING, "set the entry mode again after Clear and Home"),
  CGRAM_WITH_AUTO_SHIFT(Severity.WARNING, "set entry mode 06 before loading glyphs"),
  CGRAM_WITH_CURSOR(Severity.WARNING, "hide the cursor (0C) before loading glyphs"),
  LATE_FUNCTION_SET(Severity.WARNING, "choose the lines and the font once, in the reset"),
  STALE_READ(Severity.WARNING, "set the address just before reading"),
  NO_SUCH_INSTRUCTION(Severity.WARNING, "check RS, if it was meant as glyph 0, or leave it out"),
  SHIFT_ON_PLAIN(Severity.WARNING, "write the text again instead of shifting it"),
  ENABLE_CYCLE(Severity.WARNING, "leave more time between pulses"),
  ENABLE_WIDTH(Severity.WARNING, "keep E high for longer"),
  ADDRESS_SETUP(Severity.WARNING, "set RS and RW first, and raise E in a later step"),
  ADDRESS_HOLD(Severity.WARNING, "lower E first, and change RS and RW in a later step"),
  DATA_SETUP(Severity.WARNING, "set the data lines before raising E"),
  DATA_HOLD(Severity.WARNING, "lower E first, and change the data lines in a later step");

  private final Severity usualSeverity;
  private final String cure;

  FaultKind(Severity usualSeverity, String cure) {
    this.usualSeverity = usualSeverity;
    this.cure = cure;
  }

  Severity usualSeverity() {
    return usualSeverity;
  }

  /** The name that users see, such as {@code lost-half-byte}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String cure() {
    return cure;
  }
}
