package lcdc.preview;

import java.util.List;
import lcdc.emulator.Glass;
import lcdc.preview.scene.Scene;

/**
 * A place at a glance: the display as it opens, and under it the rows that keys bring into view,
 * such as the rest of a menu. Rows are numbered from the display's first and on through those.
 */
public record Excerpt(Glass glass, List<Excerpt.Row> more) {
  /** One row of a display, with the cells before {@code firstColumn} left blank. */
  public record Row(Glass glass, int row, int firstColumn) {}

  /** The picture of an excerpt, and how far down in it the middle of each row lies. */
  public record Picture(Scene scene, List<Integer> rowMiddles) {}
}
