package lcdc.preview;

import java.util.List;
import lcdc.display.Colour;
import lcdc.display.Dimensions;
import lcdc.display.Dimensions.Size;
import lcdc.display.Display;
import lcdc.display.Look;
import lcdc.font.Glyph;
import lcdc.preview.scene.Scene;
import lcdc.preview.scene.Scene.Area;
import lcdc.preview.scene.Scene.Shape;
import lcdc.preview.scene.Scene.Shape.Fill;
import lcdc.preview.scene.Scene.Shape.Matrix;

/** Draws the glass in the colours of its look and at its true proportions. */
final class GlassStyle implements PictureStyle {
  /** The white space around a module, which holds its shadow, in millimetres. */
  private static final double MODULE_MARGIN = 2.5;

  private static final double CORNER = 1.1;

  private final Display display;
  private final Look look;
  private final Dimensions dimensions;
  private final double pixelsPerMm;
  private final Matrix matrix;

  /** The board or the window, in whose middle the cells lie. */
  private final Size outline;

  private final BoardCanvas canvas;

  /** The glass in its module, or alone. */
  GlassStyle(Display display, Appearance appearance) {
    this.display = display;
    this.look = display.look();
    this.dimensions = Dimensions.of(display.geometry(), display.font());
    Size pitch = dimensions.dotPitch();
    this.pixelsPerMm = appearance.scale() / pitch.width();
    this.matrix =
        new Matrix(
            appearance.scale(),
            pitch.height() * pixelsPerMm,
            (pitch.width() - dimensions.dot().width()) * pixelsPerMm,
            (pitch.height() - dimensions.dot().height()) * pixelsPerMm,
            0);
    boolean inModule = appearance.style() == Appearance.Style.MODULE;
    this.outline = inModule ? dimensions.board() : dimensions.window();
    this.canvas = new BoardCanvas(outline, inModule ? MODULE_MARGIN : 0, pixelsPerMm);
    if (inModule) {
      new Board(canvas, dimensions, look.board(), appearance.transparent())
          .draw(display.geometry().controllers());
      new Bezel(canvas, dimensions, look).draw();
    } else {
      drawPane();
    }
  }

  @Override
  public Scene backdrop() {
    return canvas.scene();
  }

  @Override
  public Area areaOf(int row, int column) {
    int marginX = (left(1) - left(0) - matrix.left(Glyph.WIDTH) - 1) / 2;
    int marginY = (top(1) - top(0) - matrix.top(display.font().rows()) - 1) / 2;
    return new Area(
        left(column) - marginX,
        top(row) - marginY,
        left(column + 1) - left(column),
        top(row + 1) - top(row));
  }

  @Override
  public List<Shape> cell(int row, int column, Glyph lit) {
    return cell(row, column, lit, look.unlit());
  }

  /** The block is caught half-way on, so that the character under it can still be read. */
  @Override
  public List<Shape> blinkingCell(int row, int column, Glyph lit) {
    return cell(row, column, lit, look.background().towards(look.dots(), 0.5));
  }

  @Override
  public Shape litDots(int column, Glyph lit) {
    return dots(0, column, lit, look.dots());
  }

  /** Some dots of a cell in one flat colour. */
  Shape dots(int row, int column, Glyph dots, Colour colour) {
    return new Shape.Dots(left(column), top(row), matrix, dots, Fill.of(colour));
  }

  @Override
  public Colour paleGround() {
    return look.background().towards(Colour.WHITE, look.isNegative() ? 0.2 : 0.55);
  }

  private List<Shape> cell(int row, int column, Glyph lit, Colour others) {
    int x = left(column);
    int y = top(row);
    double exactY = topInMm(row) * pixelsPerMm;
    Matrix dots = matrix.withPhase(exactY - Math.round(exactY));
    Glyph unlit = new Glyph(Glyph.full(display.font()).bits() & ~lit.bits());
    Fill ink = Fill.of(look.dots());
    // Light dots glow. Dark ones cast a shadow on the reflector behind them.
    double offset = look.isNegative() ? 0 : 0.13 * pixelsPerMm;
    Fill halo =
        ink.faded(look.isNegative() ? 0.3 : 0.17)
            .blurred((look.isNegative() ? 0.5 : 0.2) * pixelsPerMm);
    return List.of(
        new Shape.Dots(x, y, dots, unlit, Fill.of(others)),
        new Shape.Dots(x + offset, y + offset, dots, lit, halo),
        new Shape.Dots(x, y, dots, lit, ink));
  }

  private int left(int column) {
    double first = (outline.width() - dimensions.active().width()) / 2;
    return canvas.pixelAt(first + column * dimensions.cellPitch().width());
  }

  private int top(int row) {
    return canvas.pixelAt(topInMm(row));
  }

  private double topInMm(int row) {
    double first = (outline.height() - dimensions.active().height()) / 2;
    return first + row * dimensions.cellPitch().height();
  }

  /** A darker edge sets even white glass off from the page. */
  private void drawPane() {
    double edge = Math.max(1, Math.round(0.15 * pixelsPerMm)) / pixelsPerMm;
    canvas.centred(outline, 0, CORNER, Fill.of(look.background().towards(Colour.BLACK, 0.3)));
    canvas.centred(
        outline.plus(-2 * edge, -2 * edge), 0, CORNER - edge, Fill.of(look.background()));
  }
}
