package lcdc.output.protocol;

import java.util.Locale;
import lcdc.compiler.ScreenChange;
import lcdc.diagnostic.BadInputException;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.output.backend.Backend;
import lcdc.output.backend.Backend.PrintOptions;
import lcdc.plan.Memory;
import org.jspecify.annotations.Nullable;

/**
 * A language of text, positions and glyphs. Its commands are strings in which each char is a byte.
 */
public abstract class CellProtocol implements Backend.Printer.OfChange {
  CellProtocol() {}

  @Override
  public final byte[] print(ScreenChange change, PrintOptions options) {
    Memory before = change.origin().controllers().get(0);
    CellEncoder encoder = new CellEncoder(this, change.display());
    boolean backlight = options.i2c().backlight();
    if (!change.origin().justReset()) {
      // A state file forgets Display Control if the light is not what it records.
      boolean knowsLight = options.stateFile() != null && before.control() != Memory.UNKNOWN;
      encoder.assume(before, knowsLight ? backlight : null);
    }
    return encoder.encode(change, backlight, this::refuse);
  }

  private void refuse(int code) {
    throw new BadInputException(
        null,
        String.format(
            Locale.ROOT,
            "%s takes the character code 0x%02X for a command, and no slot is free to draw its dots; show one glyph fewer, or another character",
            this,
            code));
  }

  /** Why it cannot drive a display, if it cannot. */
  @Nullable String whyUnfit(Display display) {
    if (display.font() != FontSize.DOTS_5X8) {
      return "its glyphs have 8 rows; use the font 5x8";
    }
    return display.geometry().controllers() > 1
        ? "it cannot tell the two controllers of a " + display.geometry() + " apart"
        : null;
  }

  /** The character code above 0x0F that begins a command, and so cannot be shown. */
  abstract int escapeCode();

  /** How many unchanged cells cost less to write again than to jump over. */
  abstract int widestGap();

  /** How many cells of a row can be written after one move to its start. */
  int stretch(Geometry geometry) {
    return geometry.columns();
  }

  /** From any state to a blank display. */
  abstract String start();

  abstract String moveTo(int row, int column, Geometry geometry);

  abstract String define(int slot, Glyph glyph);

  abstract String cursor(boolean underline, boolean blink);

  abstract String backlight(boolean on);
}
