package lcdc.image.dots;

import java.util.ArrayList;
import java.util.List;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.image.decode.PixelSize;
import lcdc.image.dots.ImageOptions.CellCount;

/**
 * One way to lay cells over a picture. The picture is reduced to a lattice of points, and each is
 * either a dot of a cell or lies in a gap between cells.
 *
 * @param scale the pixels along the side of a point, or {@link #FITTED}
 * @param gap the points between two cells
 * @param left the points of the cells' area that lie left of the picture
 * @param top the points of the cells' area that lie above the picture
 */
public record Tiling(
    CellCount cells, FontSize font, PixelSize lattice, int scale, int gap, int left, int top) {
  /** The scale of a picture that is resampled to fit. */
  static final int FITTED = 0;

  /** Whether any point lies in a gap. */
  boolean hasGaps() {
    return lattice.width() > cells.columns() * Glyph.WIDTH
        || lattice.height() > cells.rows() * font.rows();
  }

  /** Whether a gap follows the last column or row too, as in a sheet of sprites. */
  boolean endsInGap() {
    return gap > 0
        && (lattice.width() % (Glyph.WIDTH + gap) == 0
            || lattice.height() % (font.rows() + gap) == 0);
  }

  boolean gapsAreBlank(int[] points, Binariser binariser) {
    int all = 0;
    int inked = 0;
    for (int y = 0; y < lattice.height(); y++) {
      boolean betweenRows = y % (font.rows() + gap) >= font.rows();
      for (int x = 0; x < lattice.width(); x++) {
        if (betweenRows || x % (Glyph.WIDTH + gap) >= Glyph.WIDTH) {
          all++;
          inked += binariser.isInked(points[y * lattice.width() + x]) ? 1 : 0;
        }
      }
    }
    // Inverting may be meant to light a white drawing, or to make a negative of a black one.
    return inked == 0 || (binariser.invert() && inked == all);
  }

  public Grid<Glyph> cut(int[] points, Binariser binariser) {
    int width = cells.columns() * Glyph.WIDTH;
    boolean[] lit = binariser.lit(levels(points, width), width);
    List<Glyph> glyphs = new ArrayList<>();
    for (int row = 0; row < cells.rows(); row++) {
      for (int column = 0; column < cells.columns(); column++) {
        int corner = row * font.rows() * width + column * Glyph.WIDTH;
        glyphs.add(Glyph.drawn(font.rows(), (x, y) -> lit[corner + y * width + x]));
      }
    }
    return new Grid<>(cells.columns(), cells.rows(), glyphs);
  }

  /** The ink at each dot of the cells, with the gaps left out. */
  private int[] levels(int[] points, int width) {
    int height = cells.rows() * font.rows();
    int[] levels = new int[width * height];
    for (int row = 0; row < height; row++) {
      int y = row + row / font.rows() * gap - top;
      for (int column = 0; column < width; column++) {
        int x = column + column / Glyph.WIDTH * gap - left;
        boolean inside = x >= 0 && x < lattice.width() && y >= 0 && y < lattice.height();
        levels[row * width + column] = inside ? points[y * lattice.width() + x] : Binariser.OUTSIDE;
      }
    }
    return levels;
  }

  /** As in "2x1 cells at the 6x9 pitch, enlarged 4 times". */
  @Override
  public String toString() {
    String size = Glyph.WIDTH + "x" + Math.min(font.rows(), lattice.height());
    String spacing =
        hasGaps()
            ? "at the " + (Glyph.WIDTH + gap) + "x" + (font.rows() + gap) + " pitch"
            : "of " + size + " with no gaps";
    String shape =
        cells.total() == 1 && !hasGaps() ? "one " + size + " cell" : cells + " cells " + spacing;
    return shape + (scale > 1 ? ", enlarged " + scale + " times" : "");
  }
}
