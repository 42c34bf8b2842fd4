package lcdc.image;

import ar.com.hjg.pngj.ImageInfo;
import ar.com.hjg.pngj.PngWriter;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;

/** Cells as a picture to edit and read back: a pixel for a dot, at the pitch of the glass. */
public final class CellPicture {
  private static final int LIT = 0;
  private static final int UNLIT = 255;

  /** Shows an artist where not to draw, and is light enough to read back as blank. */
  private static final int GAP = 208;

  private CellPicture() {}

  /** A grey PNG of some grids of cells, side by side. */
  public static byte[] png(List<Grid<Glyph>> grids, FontSize font) {
    int across = Glyph.WIDTH + 1;
    int down = font.rows() + 1;
    int columns = grids.stream().mapToInt(Grid::columns).sum();
    int rows = grids.stream().mapToInt(Grid::rows).max().orElseThrow();
    ImageInfo size =
        new ImageInfo(columns * across - 1, rows * down - 1, Byte.SIZE, false, true, false);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PngWriter png = new PngWriter(bytes, size);
    int[] line = new int[size.cols];
    for (int y = 0; y < size.rows; y++) {
      Arrays.fill(line, GAP);
      int left = 0;
      for (Grid<Glyph> grid : y % down < font.rows() ? grids : List.<Grid<Glyph>>of()) {
        for (int column = 0; column < grid.columns(); column++, left += across) {
          Glyph glyph = y / down < grid.rows() ? grid.at(y / down, column) : Glyph.BLANK;
          for (int x = 0; x < Glyph.WIDTH; x++) {
            line[left + x] = glyph.isLit(x, y % down) ? LIT : UNLIT;
          }
        }
      }
      png.writeRowInt(line);
    }
    png.end();
    return bytes.toByteArray();
  }
}
