package lcdc.preview;

import java.util.ArrayList;
import java.util.List;
import lcdc.display.Colour;
import lcdc.display.Dimensions.Size;
import lcdc.preview.scene.Scene;
import lcdc.preview.scene.Scene.Shape;
import lcdc.preview.scene.Scene.Shape.Fill;

/** Collects shapes that are given in millimetres from the top left corner of a board. */
final class BoardCanvas {

  private static final double PRINT_DOT = 0.1;

  private final Size board;
  private final double margin;
  private final double pixelsPerMm;
  private final List<Shape> shapes = new ArrayList<>();

  BoardCanvas(Size board, double margin, double pixelsPerMm) {
    this.board = board;
    this.margin = margin;
    this.pixelsPerMm = pixelsPerMm;
  }

  /** Where a point of the board lies in the picture, across or down. */
  int pixelAt(double mm) {
    return (int) (Math.round(margin * pixelsPerMm) + Math.round(mm * pixelsPerMm));
  }

  /** A box whose edges fall on whole pixels, if it is large enough for that not to show. */
  void box(double x, double y, Size size, double radius, Fill fill) {
    double width = length(x, size.width());
    double height = length(y, size.height());
    double corner = Math.min(radius * pixelsPerMm, Math.min(width, height) / 2);
    Fill scaled = fill.blurred(fill.blur() * pixelsPerMm);
    shapes.add(new Shape.Rect(pixelAt(x), pixelAt(y), width, height, corner, scaled));
  }

  /** A box in the middle of the board, or so far below it. */
  void centred(Size size, double lower, double radius, Fill fill) {
    double x = (board.width() - size.width()) / 2;
    box(x, (board.height() - size.height()) / 2 + lower, size, radius, fill);
  }

  /** A small box around a point, which is not moved to fit the pixels. */
  void spot(double x, double y, Size size, double radius, Fill fill) {
    shapes.add(
        new Shape.Rect(
            pixelAt(0) + (x - size.width() / 2) * pixelsPerMm,
            pixelAt(0) + (y - size.height() / 2) * pixelsPerMm,
            size.width() * pixelsPerMm,
            size.height() * pixelsPerMm,
            radius * pixelsPerMm,
            fill.blurred(fill.blur() * pixelsPerMm)));
  }

  void disc(double x, double y, double diameter, Fill fill) {
    spot(x, y, new Size(diameter, diameter), diameter / 2, fill);
  }

  void hole(double x, double y, double diameter) {
    shapes.add(
        new Shape.Hole(
            pixelAt(0) + x * pixelsPerMm,
            pixelAt(0) + y * pixelsPerMm,
            diameter / 2 * pixelsPerMm));
  }

  /** Small print around a point, unless it would be too small to read. */
  void print(double x, double y, String text, Colour colour) {
    int dot = (int) (PRINT_DOT * pixelsPerMm + 0.2);
    if (dot > 0) {
      int left = pixelAt(x) - Shape.Label.width(text, dot) / 2;
      shapes.add(new Shape.Label(left, pixelAt(y) - 7 * dot / 2, dot, text, colour));
    }
  }

  Scene scene() {
    return new Scene(
        pixelAt(board.width()) + pixelAt(0), pixelAt(board.height()) + pixelAt(0), shapes);
  }

  private double length(double from, double mm) {
    return mm * pixelsPerMm < 2 ? mm * pixelsPerMm : pixelAt(from + mm) - pixelAt(from);
  }
}
