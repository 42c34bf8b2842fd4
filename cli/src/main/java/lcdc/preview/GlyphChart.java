package lcdc.preview;

import java.util.ArrayList;
import java.util.List;
import lcdc.display.Look;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.preview.scene.Scene;
import lcdc.preview.scene.Shape;
import lcdc.preview.scene.Shape.Fill;
import lcdc.preview.scene.Shape.Matrix;

/** A chart of single cells, each on a chip of glass under its label. */
public final class GlyphChart {
  private static final int SCALE = 6;
  private static final int LETTERING = 2;
  private static final int GAP = 12;

  /** One cell of the chart. */
  public record LabelledGlyph(String label, Glyph glyph) {}

  private GlyphChart() {}

  /** At least one cell, in reading order. {@link Png} and {@link Svg} write the result. */
  public static Scene of(List<LabelledGlyph> cells, int columns, FontSize font) {
    List<Sheet.Figure> items = new ArrayList<>();
    for (LabelledGlyph cell : cells) {
      items.add(new Sheet.Figure(cell.label(), chip(cell.glyph(), font)));
    }
    return Sheet.of(items, columns, LETTERING, GAP);
  }

  private static Scene chip(Glyph glyph, FontSize font) {
    Look look = Look.standard();
    Matrix matrix = new Matrix(SCALE, SCALE, 0.5, 0.5, 0);
    int width = (Glyph.WIDTH + 2) * SCALE;
    int height = (font.rows() + 2) * SCALE;
    return new Scene(
        width,
        height,
        List.of(
            new Shape.Rect(0, 0, width, height, 4, Fill.of(look.background())),
            new Shape.Dots(SCALE, SCALE, matrix, Glyph.full(font), Fill.of(look.unlit())),
            new Shape.Dots(SCALE, SCALE, matrix, glyph.croppedTo(font), Fill.of(look.dots()))),
        "");
  }
}
