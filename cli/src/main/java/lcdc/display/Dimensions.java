package lcdc.display;

import java.util.List;
import lcdc.font.FontSize;
import lcdc.font.Glyph;

/**
 * The sizes of a module, in millimetres. Bezel, window and cells are centred on the board.
 *
 * @param like the module whose datasheet they come from
 * @param exact whether they are that module's own, rather than stretched to other cells
 * @param active from the first dot to the last
 */
public record Dimensions(
    String like,
    boolean exact,
    Size board,
    Size bezel,
    Size window,
    Size active,
    Size dot,
    Size dotPitch,
    Size cellPitch,
    boolean pinsAtLeft) {

  /** A width and a height. */
  public record Size(double width, double height) {
    private static Size parse(String text) {
      String[] sides = text.split("x", -1);
      return new Size(Double.parseDouble(sides[0]), Double.parseDouble(sides[1]));
    }

    public Size plus(double moreWidth, double moreHeight) {
      return new Size(width + moreWidth, height + moreHeight);
    }
  }

  /** Those of the nearest known module, with its margins around as many cells as are needed. */
  public static Dimensions of(Geometry geometry, FontSize font) {
    List<String> row = nearest(geometry);
    Geometry known = geometryOf(row);
    Size dot = Size.parse(row.get(4));
    Size dotPitch = Size.parse(row.get(5));
    double tallerCell = (font.rows() - FontSize.DOTS_5X8.rows()) * dotPitch.height();
    Size cellPitch = Size.parse(row.get(6)).plus(0, tallerCell);
    double wider = (geometry.columns() - known.columns()) * cellPitch.width();
    double taller =
        (geometry.rows() - known.rows()) * cellPitch.height() + known.rows() * tallerCell;
    return new Dimensions(
        row.get(1),
        wider == 0 && taller == 0,
        Size.parse(row.get(2)).plus(wider, taller),
        Size.parse(row.get(7)).plus(wider, taller),
        Size.parse(row.get(3)).plus(wider, taller),
        dot.plus(
            (geometry.columns() - 1) * cellPitch.width() + (Glyph.WIDTH - 1) * dotPitch.width(),
            (geometry.rows() - 1) * cellPitch.height() + (font.rows() - 1) * dotPitch.height()),
        dot,
        dotPitch,
        cellPitch,
        row.get(8).equals("left"));
  }

  private static List<String> nearest(Geometry geometry) {
    List<List<String>> rows = DataFile.read("modules.txt").rows("module");
    List<String> nearest = rows.get(0);
    for (List<String> row : rows) {
      if (distance(geometry, geometryOf(row)) < distance(geometry, geometryOf(nearest))) {
        nearest = row;
      }
    }
    return nearest;
  }

  /** The rows decide, since they set the shape of the dots; the columns break ties. */
  private static int distance(Geometry a, Geometry b) {
    return 100 * Math.abs(a.rows() - b.rows()) + Math.abs(a.columns() - b.columns());
  }

  private static Geometry geometryOf(List<String> row) {
    return Geometry.named(row.get(0)).orElseThrow();
  }
}
