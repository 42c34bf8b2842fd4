package lcdc.output.protocol;

import lcdc.display.Geometry;
import lcdc.font.FontSize;
import lcdc.font.Glyph;

/** The commands that Matrix Orbital's serial displays and Adafruit's serial backpack share. */
public final class MatrixOrbital extends CellProtocol {
  private static final int PREFIX = 0xFE;
  private static final int BACKLIGHT_ON = 0x42;
  private static final int BACKLIGHT_OFF = 0x46;
  private static final int SET_POSITION = 0x47;
  private static final int UNDERLINE_ON = 0x4A;
  private static final int UNDERLINE_OFF = 0x4B;
  private static final int DEFINE_GLYPH = 0x4E;
  private static final int AUTOSCROLL_OFF = 0x52;
  private static final int BLOCK_ON = 0x53;
  private static final int BLOCK_OFF = 0x54;
  private static final int CLEAR = 0x58;

  /** In place of the minutes for which the backlight stays on. */
  private static final int FOR_EVER = 0;

  @Override
  int escapeCode() {
    return PREFIX;
  }

  /** A move takes four bytes. */
  @Override
  int widestGap() {
    return 3;
  }

  /** With autoscroll on, filling the last cell would move every row up. */
  @Override
  String start() {
    return command(AUTOSCROLL_OFF) + command(CLEAR);
  }

  @Override
  String moveTo(int row, int column, Geometry geometry) {
    return command(SET_POSITION, column + 1, row + 1);
  }

  @Override
  String define(int slot, Glyph glyph) {
    StringBuilder command = new StringBuilder(command(DEFINE_GLYPH, slot));
    for (int y = 0; y < FontSize.DOTS_5X8.rows(); y++) {
      command.append((char) glyph.row(y));
    }
    return command.toString();
  }

  /** On Adafruit's backpack, either "off" ends both cursors, so those go first. */
  @Override
  String cursor(boolean underline, boolean blink) {
    return command(UNDERLINE_OFF)
        + command(BLOCK_OFF)
        + (underline ? command(UNDERLINE_ON) : "")
        + (blink ? command(BLOCK_ON) : "");
  }

  @Override
  String backlight(boolean on) {
    return on ? command(BACKLIGHT_ON, FOR_EVER) : command(BACKLIGHT_OFF);
  }

  private static String command(int... bytes) {
    return (char) PREFIX + new String(bytes, 0, bytes.length);
  }

  @Override
  public String toString() {
    return "matrix-orbital";
  }
}
