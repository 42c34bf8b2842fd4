package lcdc.preview;

import java.util.ArrayList;
import java.util.List;
import lcdc.display.Colour;
import lcdc.display.Look;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Icons;
import lcdc.font.Icons.Icon;
import lcdc.output.font.Chart;
import lcdc.preview.scene.Scene;
import lcdc.preview.scene.Scene.Shape;
import lcdc.preview.scene.Scene.Shape.Fill;
import lcdc.preview.scene.Scene.Shape.Matrix;

/** Lays out pictures of one height in a grid, each under its label. */
public final class Sheet {
  private static final int CHART_COLUMNS = 16;
  private static final int CHART_SCALE = 6;
  private static final int CHART_LETTERING = 2;
  private static final int CHART_GAP = 12;
  private static final int ICON_COLUMNS = 11;
  private static final int ICON_LETTERING = 1;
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
    int widest = 0;
    for (Figure item : items) {
      widest = Math.max(widest, item.picture().width());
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
              x + (widest - item.picture().width()) / 2, y + LINE_DOTS * dotSize, item.picture()));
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
      items.add(new Figure(chart.label(cell.number()), chip(List.of(cell.glyph()), chart.size())));
    }
    return of(items, CHART_COLUMNS, CHART_LETTERING, CHART_GAP);
  }

  /** Every icon under its name. */
  public static Scene of(Icons icons) {
    List<Figure> items = new ArrayList<>();
    for (List<Icon> group : icons.groups().values()) {
      for (Icon icon : group) {
        items.add(new Figure(icon.name(), chip(icon.dots().cells(), FontSize.DOTS_5X8)));
      }
    }
    return of(items, ICON_COLUMNS, ICON_LETTERING, CHART_GAP);
  }

  /** Cells side by side, a dot apart as on the glass. */
  private static Scene chip(List<Glyph> cells, FontSize font) {
    Look look = Look.standard();
    Matrix matrix = new Matrix(CHART_SCALE, CHART_SCALE, 0.5, 0.5, 0);
    int pitch = (Glyph.WIDTH + 1) * CHART_SCALE;
    int width = cells.size() * pitch + CHART_SCALE;
    int height = (font.rows() + 2) * CHART_SCALE;
    List<Shape> shapes = new ArrayList<>();
    shapes.add(new Shape.Rect(0, 0, width, height, 4, Fill.of(look.background())));
    for (int i = 0; i < cells.size(); i++) {
      int x = CHART_SCALE + i * pitch;
      Glyph lit = cells.get(i).croppedTo(font);
      shapes.add(new Shape.Dots(x, CHART_SCALE, matrix, Glyph.full(font), Fill.of(look.unlit())));
      shapes.add(new Shape.Dots(x, CHART_SCALE, matrix, lit, Fill.of(look.dots())));
    }
    return new Scene(width, height, shapes, "");
  }
}
