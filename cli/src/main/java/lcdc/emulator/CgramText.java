package lcdc.emulator;

import lcdc.diagnostic.Diagnostic.Severity;
import org.jspecify.annotations.Nullable;

/**
 * Tells text from glyph rows in a run of CGRAM writes. Rows need only five bits, so printable bytes
 * are suspect; but the top bits are free, so a lone one among rows proves nothing.
 */
final class CgramText {
  private static final int MOST_QUOTED = 20;

  private static final int GLYPH_ROWS = 8;

  private final StringBuilder quoted = new StringBuilder();
  private @Nullable Moment start;
  private int startAddress;
  private boolean followsRows;
  private long length;
  private long printable;

  /** Follows one write, and says whether the run looks like text from here on. */
  boolean write(int address, int value, Moment now) {
    boolean isPrintable = value >= ' ' && value <= '~';
    if (start == null) {
      if (!isPrintable) {
        followsRows = true;
        return false;
      }
      start = now;
      startAddress = address;
    }
    length++;
    printable += isPrintable ? 1 : 0;
    if (length <= MOST_QUOTED) {
      quoted.append(isPrintable ? String.valueOf((char) value) : "{0x" + Notation.hex(value) + "}");
    }
    return true;
  }

  /** Ends the run, and reports it if it was text. */
  void endRun(FaultLog log) {
    if (start != null) {
      boolean startsGlyph = startAddress % GLYPH_ROWS == 0;
      boolean endsItsGlyph = startAddress % GLYPH_ROWS + length == GLYPH_ROWS;
      if (2 * printable > length && (startsGlyph || (printable > 1 && !endsItsGlyph))) {
        // Some firmware spells whole glyphs as letters, whose lower five bits are the rows.
        boolean mayBeMeant = !followsRows && startsGlyph && length % GLYPH_ROWS == 0;
        Severity severity = mayBeMeant ? Severity.WARNING : Severity.ERROR;
        Fault fault = start.fault(FaultKind.TEXT_IN_CGRAM, cause()).as(severity);
        log.add(fault, severity + " at " + startAddress);
      }
      start = null;
      quoted.setLength(0);
      length = 0;
      printable = 0;
    }
    followsRows = false;
  }

  private String cause() {
    return "the text \""
        + quoted
        + (length > MOST_QUOTED ? "..." : "")
        + "\" went into CGRAM at "
        + Notation.hex(startAddress)
        + ", where it overwrites glyphs and does not show";
  }
}
