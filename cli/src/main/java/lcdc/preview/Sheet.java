package lcdc.preview;

import java.util.ArrayList;
import java.util.List;
import lcdc.display.Colour;
import lcdc.display.Look;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.output.font.Chart;
import lcdc.preview.scene.Scene;
import lcdc.preview.scene.Scene.Shape;
import lcdc.preview.scene.Scene.Shape.Fill;
import lcdc.preview.scene.Scene.Shape.Matrix;

/** Lays out pictures of one size in a grid, each under its label. */
public final class Sheet {
  private static final int CHART_COLUMNS = 16;
  private static final int CHART_SCALE = 6;
  private static final int CHART_LETTERING = 2;
  private static final int CHART_GAP = 12;
  static final Colour INK = new Colour(0x30343A);
  private static final int LINE_DOTS = 9;

  /** A picture and its name. */
  record Figure(String label, Scene picture) {}

  private Sheet() {}

  /**
   * @param dotSize the pixels to a dot of the lettering
   * @param gap the pixels around each picture
   */
  static Scene of(List<Figure> items, int columns, int dotSize, int gap) {
    Scene first = items.get(0).picture();
    int widest = first.width();
    for (Figure item : items) {
      widest = Math.max(widest, Shape.Label.width(item.label(), dotSize));
    }
    int pitchX = widest + gap;
    int pitchY = first.height() + LINE_DOTS * dotSize + gap;
    List<Shape> shapes = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Figure item = items.get(i);
      int x = gap + i % columns * pitchX;
      int y = gap + i / columns * pitchY;
      int indent = (widest - Shape.Label.width(item.label(), dotSize)) / 2;
      shapes.add(new Shape.Label(x + indent, y, dotSize, item.label(), INK));
      shapes.add(
          new Shape.Inset(
              x + (widest - first.width()) / 2, y + LINE_DOTS * dotSize, item.picture()));
    }
    int rows = (items.size() + columns - 1) / columns;
    return new Scene(
        Math.min(columns, items.size()) * pitchX + gap, rows * pitchY + gap, shapes, "");
  }

  /**
   * The cells of a chart, each on a chip of glass. {@link Png} and {@link Svg} write the result.
   */
  public static Scene of(Chart chart) {
    List<Figure> items = new ArrayList<>();
    for (Chart.ChartCell cell : chart.inWholeRows(CHART_COLUMNS)) {
      items.add(new Figure(chart.label(cell.number()), chip(cell.glyph(), chart.size())));
    }
    return of(items, CHART_COLUMNS, CHART_LETTERING, CHART_GAP);
  }

  private static Scene chip(Glyph glyph, FontSize font) {
    Look look = Look.standard();
    Matrix matrix = new Matrix(CHART_SCALE, CHART_SCALE, 0.5, 0.5, 0);
    int width = (Glyph.WIDTH + 2) * CHART_SCALE;
    int height = (font.rows() + 2) * CHART_SCALE;
    return new Scene(
        width,
        height,
        List.of(
            new Shape.Rect(0, 0, width, height, 4, Fill.of(look.background())),
            new Shape.Dots(
                CHART_SCALE, CHART_SCALE, matrix, Glyph.full(font), Fill.of(look.unlit())),
            new Shape.Dots(
                CHART_SCALE, CHART_SCALE, matrix, glyph.croppedTo(font), Fill.of(look.dots()))),
        "");
  }
}
