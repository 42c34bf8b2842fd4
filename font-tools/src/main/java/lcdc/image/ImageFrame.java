package lcdc.image;

import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Symbol;

/**
 * One frame of a picture. A still has one.
 *
 * @param dots what the picture shows
 * @param cells what the display is to show: the same dots, unless they were approximated
 * @param delayMillis how long the frame is held, or 0 if the file does not say
 */
public record ImageFrame(Grid<Glyph> dots, Grid<Symbol> cells, int delayMillis) {}
