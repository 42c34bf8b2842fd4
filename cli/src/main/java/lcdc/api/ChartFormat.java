package lcdc.api;

import java.util.Locale;
import lcdc.output.font.Chart;
import lcdc.preview.Sheet;
import lcdc.preview.scene.Png;
import lcdc.preview.scene.Svg;

/** The forms that a chart of a ROM or a font can take. */
public enum ChartFormat {
  /** Dot art, which for a ROM is a ROM file. */
  DOTS,
  /** A table of the characters. */
  TEXT,
  PNG,
  SVG;

  Writable write(Chart chart) {
    return switch (this) {
      case DOTS -> Writable.of(chart.dots());
      case TEXT -> Writable.of(chart.table());
      case SVG -> Writable.of(Svg.of(Sheet.of(chart)));
      case PNG -> out -> Png.write(Sheet.of(chart), out);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
