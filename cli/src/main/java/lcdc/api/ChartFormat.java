package lcdc.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lcdc.output.font.Chart;
import lcdc.output.font.ChartText;
import lcdc.preview.GlyphChart;
import lcdc.preview.scene.Png;
import lcdc.preview.scene.Scene;
import lcdc.preview.scene.Svg;

/** The forms that a chart of a ROM or a font can take. */
public enum ChartFormat {
  /** Dot art, which for a ROM is a ROM file. */
  DOTS,
  /** A table of the characters. */
  TEXT,
  PNG,
  SVG;

  private static final int PICTURE_COLUMNS = 16;

  Writable write(Chart chart) {
    return switch (this) {
      case DOTS -> Writable.of(ChartText.dots(chart));
      case TEXT -> Writable.of(ChartText.table(chart));
      case SVG -> Writable.of(Svg.of(picture(chart)));
      case PNG -> out -> Png.write(picture(chart), out);
    };
  }

  private static Scene picture(Chart chart) {
    List<GlyphChart.LabelledGlyph> cells = new ArrayList<>();
    for (Chart.ChartCell cell : chart.inWholeRows(PICTURE_COLUMNS)) {
      cells.add(new GlyphChart.LabelledGlyph(chart.label(cell.number()), cell.glyph()));
    }
    return GlyphChart.of(cells, PICTURE_COLUMNS, chart.size());
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
