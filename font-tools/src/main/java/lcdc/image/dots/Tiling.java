package lcdc.image.dots;

import java.util.ArrayList;
import java.util.List;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.image.decode.PixelSize;
import lcdc.image.dots.ImageOptions.CellCount;
import lcdc.image.dots.ImageOptions.Spacing;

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
    CellCount cells, FontSize font, PixelSize lattice, int scale, Spacing gap, int left, int top) {
  /** The scale of a picture that is resampled to fit. */
  public static final int FITTED = 0;

  /** Whether any point lies in a gap. */
  public boolean hasGaps() {
    return lattice.width() > cells.columns() * Glyph.WIDTH
        || lattice.height() > cells.rows() * font.rows();
  }

  /** Whether a gap follows the last column or row too, as in a sheet of sprites. */
  boolean endsInGap() {
    return (gap.x() > 0 && lattice.width() % across() == 0)
        || (gap.y() > 0 && lattice.height() % down() == 0);
  }

  /** How many dots the lattice covers across and down, when those in gaps are not counted. */
  public PixelSize dotsCovered() {
    double width = cells.columns() * Glyph.WIDTH;
    double height = cells.rows() * font.rows();
    return new PixelSize(
        SizeRules.atLeastOne(lattice.width() * width / (cells.columns() * across() - gap.x())),
        SizeRules.atLeastOne(lattice.height() * height / (cells.rows() * down() - gap.y())));
  }

  private int across() {
    return Glyph.WIDTH + gap.x();
  }

  private int down() {
    return font.rows() + gap.y();
  }

  public boolean gapsAreBlank(int[] points, Binariser binariser) {
    int all = 0;
    int inked = 0;
    for (int y = 0; y < lattice.height(); y++) {
      boolean betweenRows = y % down() >= font.rows();
      for (int x = 0; x < lattice.width(); x++) {
        if (betweenRows || x % across() >= Glyph.WIDTH) {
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
      int y = row + row / font.rows() * gap.y() - top;
      for (int column = 0; column < width; column++) {
        int x = column + column / Glyph.WIDTH * gap.x() - left;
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
        hasGaps() ? "at the " + across() + "x" + down() + " pitch" : "of " + size + " with no gaps";
    String shape =
        cells.total() == 1 && !hasGaps() ? "one " + size + " cell" : cells + " cells " + spacing;
    return shape + (scale > 1 ? ", enlarged " + scale + " times" : "");
  }
}
