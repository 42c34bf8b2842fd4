package lcdc.preview;

import java.util.List;
import lcdc.display.Display;
import lcdc.display.look.Colour;
import lcdc.font.Glyph;
import lcdc.preview.scene.Area;
import lcdc.preview.scene.Fill;
import lcdc.preview.scene.Matrix;
import lcdc.preview.scene.Scene;
import lcdc.preview.scene.Shape;

/** Black dots on white, with one dot's room between cells and no margin. */
final class PlainArtist implements Artist {
  private final Display display;
  private final int scale;

  PlainArtist(Display display, int scale) {
    this.display = display;
    this.scale = scale;
  }

  @Override
  public Scene backdrop() {
    Area last = areaOf(display.geometry().rows() - 1, display.geometry().columns() - 1);
    return new Scene(last.right(), last.bottom(), List.of(), "");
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
}
