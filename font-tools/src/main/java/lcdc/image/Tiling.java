package lcdc.image;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;

/**
 * One way to lay cells over a picture. The picture is reduced to a lattice of points, and each is
 * either a dot of a cell or lies in a gap between cells.
 *
 * @param scale the pixels along the side of a point, or {@link #FITTED}
 * @param gap the points between two cells
 * @param left the points of the cells' area that lie left of the picture
 * @param top the points of the cells' area that lie above the picture
 */
record Tiling(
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

  boolean gapsAreBlank(int[] points, Exposure exposure) {
    boolean inked = false;
    boolean bare = false;
    for (int y = 0; y < lattice.height(); y++) {
      for (int x = 0; x < lattice.width(); x++) {
        if (x % (Glyph.WIDTH + gap) >= Glyph.WIDTH || y % (font.rows() + gap) >= font.rows()) {
          boolean here = exposure.isInked(points[y * lattice.width() + x]);
          inked |= here;
          bare |= !here;
        }
      }
    }
    // Inverting may be meant to light a white drawing, or to make a negative of a black one.
    return !inked || (exposure.invert() && !bare);
  }

  Grid<Glyph> cut(int[] points, Exposure exposure) {
    int width = cells.columns() * Glyph.WIDTH;
    BitSet lit = exposure.lit(levels(points, width), width);
    int[][] rows = new int[(int) cells.total()][font.rows()];
    for (int dot = lit.nextSetBit(0); dot >= 0; dot = lit.nextSetBit(dot + 1)) {
      int x = dot % width;
      int y = dot / width;
      int cell = y / font.rows() * cells.columns() + x / Glyph.WIDTH;
      rows[cell][y % font.rows()] |= 1 << (Glyph.WIDTH - 1 - x % Glyph.WIDTH);
    }
    List<Glyph> glyphs = new ArrayList<>(rows.length);
    for (int[] cell : rows) {
      glyphs.add(Glyph.of(cell));
    }
    return new Grid<>(cells.columns(), cells.rows(), glyphs);
  }

  /** The ink at each dot of the cells, with the gaps left out. */
  private int[] levels(int[] points, int width) {
    int[] levels = new int[width * cells.rows() * font.rows()];
    for (int dot = 0; dot < levels.length; dot++) {
      int x = dot % width + dot % width / Glyph.WIDTH * gap - left;
      int y = dot / width + dot / width / font.rows() * gap - top;
      boolean inside = x >= 0 && x < lattice.width() && y >= 0 && y < lattice.height();
      levels[dot] = inside ? points[y * lattice.width() + x] : Exposure.OUTSIDE;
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
