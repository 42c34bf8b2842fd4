package lcdc.emulator;

import java.util.List;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;

/**
 * What a display shows at one moment. A cell that is not driven, as when the display is off, has a
 * blank code and no dots.
 *
 * @param codes the character code in each cell
 * @param glyphs the dots of each cell, without the cursor
 * @param cursors the visible cursors: one at most for each controller
 * @param on whether every controller has its display switched on
 */
public record Glass(
    FontSize font, Grid<Integer> codes, Grid<Glyph> glyphs, List<ShownCursor> cursors, boolean on) {
  /** How long the blinking block stays lit, and then dark, at 270 kHz. */
  public static final int BLINK_MILLIS = 379;

  /** A cursor that lies on the glass. */
  public record ShownCursor(int row, int column, boolean underline, boolean blink) {}

  public boolean blinks() {
    return cursors.stream().anyMatch(ShownCursor::blink);
  }

  /** The dots with the cursor drawn in, in one of the two phases of the blink. */
  public Grid<Glyph> dots(boolean blockLit) {
    Grid<Glyph> dots = glyphs;
    for (ShownCursor cursor : cursors) {
      long bits = glyphs.at(cursor.row(), cursor.column()).bits();
      if (cursor.underline()) {
        bits |= (long) Glyph.FULL_ROW << ((font.rows() - 1) * Glyph.WIDTH);
      }
      Glyph cell = cursor.blink() && blockLit ? Glyph.full(font) : new Glyph(bits);
      dots = dots.overlaid(cursor.row(), cursor.column(), Grid.filled(1, 1, cell));
    }
    return dots;
  }
}
