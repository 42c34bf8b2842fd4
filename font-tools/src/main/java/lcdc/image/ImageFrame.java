package lcdc.image;

import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Rom;
import lcdc.font.Symbol;

/**
 * One frame of a picture, or one tile of a sheet. A still has one.
 *
 * @param number its place among the file's frames or tiles, from 0
 * @param dots what the picture shows
 * @param cells what the display is to show: the same dots, unless they were approximated
 * @param delayMillis how long the frame is held, or 0 if the file does not say
 */
public record ImageFrame(int number, Grid<Glyph> dots, Grid<Symbol> cells, int delayMillis) {
  /** The only frame of a still. */
  public ImageFrame(Grid<Glyph> dots, Grid<Symbol> cells, int delayMillis) {
    this(0, dots, cells, delayMillis);
  }

  /** The dots in which the display differs from the picture. */
  public int wrongDots(Rom rom, FontSize font) {
    int wrong = 0;
    for (int i = 0; i < dots.cells().size(); i++) {
      Glyph shown = rom.dotsOf(cells.cells().get(i), font);
      wrong += Long.bitCount(shown.bits() ^ dots.cells().get(i).bits());
    }
    return wrong;
  }
}
