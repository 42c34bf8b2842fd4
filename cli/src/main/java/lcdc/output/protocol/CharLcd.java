package lcdc.output.protocol;

import java.util.HexFormat;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import org.jspecify.annotations.Nullable;

/** The escape sequences of Linux's {@code /dev/lcd}, from drivers/auxdisplay/charlcd.c. */
public final class CharLcd extends CellProtocol {
  private static final char ESCAPE = 0x1B;
  private static final String COMMAND = ESCAPE + "[L";

  @Override
  @Nullable String whyUnfit(Display display) {
    Geometry geometry = display.geometry();
    String reason = super.whyUnfit(display);
    for (int row = 0; reason == null && row < geometry.rows(); row++) {
      int inDriver = row % 2 * Geometry.Ddram.SECOND_LINE + row / 2 * geometry.columns();
      if (geometry.addressOf(row, 0) != inDriver) {
        reason = "the driver knows only the HD44780's addresses of rows";
      }
    }
    return reason;
  }

  @Override
  int escapeCode() {
    return ESCAPE;
  }

  /** The driver waits 120 µs after an instruction, and 45 µs after data. */
  @Override
  int widestGap() {
    return 2;
  }

  /** Most 16x1 modules are wired as 8x2, and the driver must be set up for that. */
  @Override
  int stretch(Geometry geometry) {
    return geometry.columns() * geometry.rows() / geometry.starts().size();
  }

  /** The line feed ends any sequence that an earlier writer has left unfinished. */
  @Override
  String start() {
    return "\n" + COMMAND + "I\f";
  }

  @Override
  String moveTo(int row, int column, Geometry geometry) {
    int stretch = stretch(geometry);
    return COMMAND + "x" + column % stretch + "y" + (row + column / stretch) + ";";
  }

  @Override
  String define(int slot, Glyph glyph) {
    StringBuilder command = new StringBuilder(COMMAND + "G" + slot);
    for (int y = 0; y < FontSize.DOTS_5X8.rows(); y++) {
      command.append(HexFormat.of().toHexDigits((byte) glyph.row(y)));
    }
    return command.append(';').toString();
  }

  @Override
  String cursor(boolean underline, boolean blink) {
    return COMMAND + (underline ? "C" : "c") + COMMAND + (blink ? "B" : "b");
  }

  @Override
  String backlight(boolean on) {
    return COMMAND + (on ? "+" : "-");
  }

  @Override
  public String toString() {
    return "charlcd";
  }
}
