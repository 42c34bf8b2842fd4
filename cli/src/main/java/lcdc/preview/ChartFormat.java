package lcdc.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lcdc.display.Look;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Icons;
import lcdc.font.Icons.Icon;
import lcdc.output.font.Chart;
import lcdc.output.font.IconChart;
import lcdc.output.text.Writable;
import lcdc.preview.scene.Png;
import lcdc.preview.scene.Scene;
import lcdc.preview.scene.Scene.Shape;
import lcdc.preview.scene.Scene.Shape.Fill;
import lcdc.preview.scene.Scene.Shape.Matrix;
import lcdc.preview.scene.Svg;

/** The forms that a chart of a ROM, a font or the icons can take. */
public enum ChartFormat {
  /** Dot art, which for a ROM is a ROM file. */
  DOTS,
  /** A table of the characters, or the names of the icons. */
  TEXT,
  PNG,
  SVG;

  private static final int COLUMNS = 16;
  private static final int SCALE = 6;
  private static final int LETTERING = 2;
  private static final int GAP = 12;
  private static final int ICON_COLUMNS = 11;
  private static final int ICON_LETTERING = 1;

  public Writable write(Chart chart) {
    return switch (this) {
      case DOTS -> Writable.of(chart.dots());
      case TEXT -> Writable.of(chart.table());
      case SVG -> Writable.of(Svg.of(sheetOf(chart)));
      case PNG -> out -> Png.write(sheetOf(chart), out);
    };
  }

  public Writable write(Icons icons) {
    return switch (this) {
      case DOTS -> Writable.of(IconChart.dots(icons));
      case TEXT -> Writable.of(IconChart.names(icons));
      case SVG -> Writable.of(Svg.of(sheetOf(icons)));
      case PNG -> out -> Png.write(sheetOf(icons), out);
    };
  }

  /** The cells of a chart, each on a chip of glass. */
  static Scene sheetOf(Chart chart) {
    List<Sheet.Figure> items = new ArrayList<>();
    for (Chart.ChartCell cell : chart.inWholeRows(COLUMNS)) {
      items.add(
          new Sheet.Figure(chart.label(cell.number()), chip(List.of(cell.glyph()), chart.size())));
    }
    return Sheet.of(items, COLUMNS, LETTERING, GAP);
  }

  /** Every icon under its name. */
  private static Scene sheetOf(Icons icons) {
    List<Sheet.Figure> items = new ArrayList<>();
    for (List<Icon> group : icons.groups().values()) {
      for (Icon icon : group) {
        items.add(new Sheet.Figure(icon.name(), chip(icon.dots().cells(), FontSize.DOTS_5X8)));
      }
    }
    return Sheet.of(items, ICON_COLUMNS, ICON_LETTERING, GAP);
  }

  /** Cells side by side, a dot apart as on the glass. */
  private static Scene chip(List<Glyph> cells, FontSize font) {
    Look look = Look.standard();
    Matrix matrix = new Matrix(SCALE, SCALE, 0.5, 0.5, 0);
    int pitch = (Glyph.WIDTH + 1) * SCALE;
    int width = cells.size() * pitch + SCALE;
    int height = (font.rows() + 2) * SCALE;
    List<Shape> shapes = new ArrayList<>();
    shapes.add(new Shape.Rect(0, 0, width, height, 4, Fill.of(look.background())));
    for (int i = 0; i < cells.size(); i++) {
      int x = SCALE + i * pitch;
      Glyph lit = cells.get(i).croppedTo(font);
      shapes.add(new Shape.Dots(x, SCALE, matrix, Glyph.full(font), Fill.of(look.unlit())));
      shapes.add(new Shape.Dots(x, SCALE, matrix, lit, Fill.of(look.dots())));
    }
    return new Scene(width, height, shapes);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
