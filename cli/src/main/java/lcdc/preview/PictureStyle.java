package lcdc.preview;

import java.util.List;
import lcdc.display.Colour;
import lcdc.display.Display;
import lcdc.font.Glyph;
import lcdc.preview.scene.Scene;
import lcdc.preview.scene.Scene.Area;
import lcdc.preview.scene.Scene.Shape;
import lcdc.preview.scene.Scene.Shape.Fill;
import lcdc.preview.scene.Scene.Shape.Matrix;
import org.jspecify.annotations.Nullable;

/** Draws one kind of display in one style: what never changes, and each cell by itself. */
interface PictureStyle {
  Scene backdrop();

  /**
   * The pixels of a cell, which a GIF repaints when it changes. No two cells share one, and only
   * the faint edge of a glow reaches beyond them.
   */
  Area areaOf(int row, int column);

  /** A cell as it is between blinks, or while a blink covers it. */
  List<Shape> cell(int row, int column, Glyph lit);

  /** A cell under the blinking cursor, for a picture that does not move. */
  List<Shape> blinkingCell(int row, int column, Glyph lit);

  /** Only the lit dots of a cell in the first row. */
  Shape litDots(int column, Glyph lit);

  /** The colour of the strip under an excerpt, or null if its further rows need no strip. */
  @Nullable Colour paleGround();

  /** Black dots on white, with one dot's room between cells and no margin. */
  record Plain(Display display, int scale) implements PictureStyle {
    @Override
    public Scene backdrop() {
      Area last = areaOf(display.geometry().rows() - 1, display.geometry().columns() - 1);
      return new Scene(last.right(), last.bottom(), List.of());
    }

    @Override
    public Area areaOf(int row, int column) {
      int width = Glyph.WIDTH * scale;
      int height = display.font().rows() * scale;
      return new Area(column * (width + scale), row * (height + scale), width, height);
    }

    @Override
    public List<Shape> cell(int row, int column, Glyph lit) {
      Area area = areaOf(row, column);
      return List.of(
          new Shape.Dots(area.x(), area.y(), Matrix.solid(scale), lit, Fill.of(Colour.BLACK)));
    }

    @Override
    public List<Shape> blinkingCell(int row, int column, Glyph lit) {
      return cell(row, column, Glyph.full(display.font()));
    }

    @Override
    public Shape litDots(int column, Glyph lit) {
      return cell(0, column, lit).get(0);
    }

    @Override
    public @Nullable Colour paleGround() {
      return null;
    }
  }
}
