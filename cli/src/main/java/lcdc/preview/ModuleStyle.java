package lcdc.preview;

import java.util.List;
import lcdc.display.Colour;
import lcdc.display.Dimensions;
import lcdc.display.Dimensions.Size;
import lcdc.display.Display;
import lcdc.display.Look;
import lcdc.font.Glyph;
import lcdc.preview.Board.BoardCanvas;
import lcdc.preview.Painter.PictureStyle;
import lcdc.preview.scene.Scene;
import lcdc.preview.scene.Scene.Area;
import lcdc.preview.scene.Scene.Shape;
import lcdc.preview.scene.Scene.Shape.Fill;
import lcdc.preview.scene.Scene.Shape.Matrix;

/** Draws a module as it looks, lit from above, at its true proportions. */
final class ModuleStyle implements PictureStyle {
  private final Display display;
  private final Look look;
  private final Dimensions dimensions;
  private final double pixelsPerMm;
  private final Matrix matrix;
  private final BoardCanvas canvas;

  /** The scale is the pixels from one dot to the next in its row. */
  ModuleStyle(Display display, int scale) {
    this.display = display;
    this.look = display.look();
    this.dimensions = Dimensions.of(display.geometry(), display.font());
    Size pitch = dimensions.dotPitch();
    this.pixelsPerMm = scale / pitch.width();
    this.matrix =
        new Matrix(
            scale,
            pitch.height() * pixelsPerMm,
            (pitch.width() - dimensions.dot().width()) * pixelsPerMm,
            (pitch.height() - dimensions.dot().height()) * pixelsPerMm,
            0);
    this.canvas = new BoardCanvas(dimensions.board(), pixelsPerMm);
    new Board(canvas, dimensions, look.board()).draw(display.geometry().controllers());
    drawBacklightTab();
    drawBezel();
    drawWindow();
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
    double first = (dimensions.board().width() - dimensions.active().width()) / 2;
    return canvas.pixelAt(first + column * dimensions.cellPitch().width());
  }

  private int top(int row) {
    return canvas.pixelAt(topInMm(row));
  }

  private double topInMm(int row) {
    double first = (dimensions.board().height() - dimensions.active().height()) / 2;
    return first + row * dimensions.cellPitch().height();
  }

  /** The end of the light guide, which holds the LEDs, shows where the bezel leaves it room. */
  private void drawBacklightTab() {
    double room = (dimensions.board().width() - dimensions.bezel().width()) / 2;
    if (!look.backlight().isFitted() || room < 4) {
      return;
    }
    double x = dimensions.board().width() - room;
    double y = dimensions.board().height() / 2;
    Size tab = new Size(6, dimensions.window().height() * 0.8);
    Colour plastic = Colour.WHITE.towards(look.backlight().colour(), 0.25);
    canvas.spot(x + 0.1, y + 0.4, tab, 1.2, Fill.of(Colour.BLACK).faded(0.4).blurred(1.2));
    canvas.spot(x, y, tab, 1, Fill.gradient(plastic, plastic.towards(Colour.BLACK, 0.16)));
  }

  private void drawBezel() {
    Size bezel = dimensions.bezel();
    Colour steel = look.bezel();
    Colour shine = steel.towards(Colour.WHITE, 0.3);
    Colour shade = steel.towards(Colour.BLACK, 0.6);
    canvas.centred(bezel.plus(0.2, 0), 0.55, 1.2, Fill.of(Colour.BLACK).faded(0.55).blurred(1.5));
    canvas.centred(bezel, 0, 0.9, Fill.gradient(shine, shade));
    canvas.centred(
        bezel.plus(-0.4, -0.4),
        0,
        0.7,
        Fill.gradient(steel.towards(Colour.WHITE, 0.09), steel.towards(Colour.BLACK, 0.15)));
    Size window = dimensions.window();
    Size groove = new Size(window.width() - 4, 0.9);
    for (int side = -1; side <= 1; side += 2) {
      double lower = side * (bezel.height() + window.height()) / 4;
      canvas.centred(groove.plus(0.2, 0), lower + 0.2, 0.45, Fill.of(shine).faded(0.6));
      canvas.centred(groove, lower, 0.45, Fill.gradient(shade, steel));
    }
    canvas.centred(window.plus(0.6, 0.6), 0, 0.9, Fill.gradient(shade, shine));
  }

  private void drawWindow() {
    Size window = dimensions.window();
    Colour glass = look.background();
    canvas.centred(
        window,
        0,
        0.6,
        Fill.gradient(glass.towards(Colour.BLACK, 0.5), glass.towards(Colour.BLACK, 0.22)));
    canvas.centred(
        window.plus(-0.8, -1), 0.15, 0.7, Fill.of(glass.towards(Colour.BLACK, 0.07)).blurred(0.7));
    canvas.centred(window.plus(-3.4, -3), 0.1, 1.6, Fill.of(glass).blurred(2));
  }
}
