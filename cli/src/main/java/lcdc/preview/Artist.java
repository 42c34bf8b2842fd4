package lcdc.preview;

import java.util.List;
import lcdc.font.Glyph;
import lcdc.preview.scene.Area;
import lcdc.preview.scene.Scene;
import lcdc.preview.scene.Shape;

/** Draws one kind of display in one style: what never changes, and each cell by itself. */
interface Artist {
  Scene backdrop();

  /** The pixels that a cell's shapes stay within. No two cells share one. */
  Area areaOf(int row, int column);

  /** A cell as it is between blinks, or while a blink covers it. */
  List<Shape> cell(int row, int column, Glyph lit);

  /** A cell under the blinking cursor, for a picture that does not move. */
  List<Shape> blinkingCell(int row, int column, Glyph lit);
}
