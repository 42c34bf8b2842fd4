package lcdc.emulator;

import java.util.ArrayList;
import java.util.List;
import lcdc.diagnostic.Diagnostic.Severity;
import lcdc.emulator.FaultLog.Moment;
import lcdc.font.Rom;
import org.jspecify.annotations.Nullable;

/**
 * Tells text from glyph rows in a run of CGRAM writes. Rows need only five bits, so the codes of
 * letters are suspect; but the top bits are free, so a lone one among rows proves nothing.
 */
final class CgramText {
  private static final int MOST_QUOTED = 20;
  private static final int GLYPH_ROWS = 8;

  private final Rom rom;
  private final List<Integer> quoted = new ArrayList<>();
  private @Nullable Moment start;
  private int startAddress;
  private boolean followsRows;
  private long length;
  private long letters;

  CgramText(Rom rom) {
    this.rom = rom;
  }

  /** Follows one write, and says whether the run looks like text from here on. */
  boolean write(int address, int value, Moment now) {
    if (start == null) {
      if (!isLetter(value)) {
        followsRows = true;
        return false;
      }
      start = now;
      startAddress = address;
    }
    length++;
    letters += isLetter(value) ? 1 : 0;
    if (length <= MOST_QUOTED) {
      quoted.add(value);
    }
    return true;
  }

  /** Ends the run, and reports it if it was text. */
  void endRun(FaultLog log) {
    if (start != null) {
      boolean startsGlyph = startAddress % GLYPH_ROWS == 0;
      boolean endsItsGlyph = startAddress % GLYPH_ROWS + length == GLYPH_ROWS;
      if (2 * letters > length && (startsGlyph || (letters > 1 && !endsItsGlyph))) {
        // Some firmware spells whole glyphs as letters, whose lower five bits are the rows.
        boolean mayBeMeant = !followsRows && startsGlyph && length % GLYPH_ROWS == 0;
        report(start, mayBeMeant ? Severity.WARNING : Severity.ERROR, log);
      }
      start = null;
      quoted.clear();
      length = 0;
      letters = 0;
    }
    followsRows = false;
  }

  /**
   * ASCII, or the codes where ROMs keep their kana, Cyrillic and accents. Firmware makes rows of
   * 80-9F by adding 128, and of E0-FF by inverting them, so those do not count.
   */
  private static boolean isLetter(int value) {
    return (value >= ' ' && value <= '~') || (value >= 0xA0 && value < 0xE0);
  }

  private void report(Moment moment, Severity severity, FaultLog log) {
    String topic = severity + " at " + startAddress;
    if (!log.repeats(FaultKind.TEXT_IN_CGRAM, topic)) {
      String cause =
          "the text \""
              + new RomText(rom).spell(quoted)
              + (length > MOST_QUOTED ? "..." : "")
              + "\" went into CGRAM at "
              + Numerals.hex(startAddress)
              + ", where it overwrites glyphs and does not show";
      log.add(moment.fault(FaultKind.TEXT_IN_CGRAM, cause).as(severity), topic);
    }
  }
}
