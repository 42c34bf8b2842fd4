package lcdc.image.artwork;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lcdc.diagnostic.Diagnostic.Severity;
import lcdc.diagnostic.Diagnostics;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.image.decode.ImageFile;
import lcdc.image.decode.PixelSize;
import lcdc.image.dots.ImageOptions.CellCount;
import lcdc.image.dots.ImageOptions.Spacing;

/** A picture that holds many small ones, its tiles, in rows. */
record SpriteSheet(InkMap ink) {
  private static final int LEAST_GUESSED_SIDE = 6;
  private static final int LEAST_GUESSED_TILES = 3;

  /** The tiles in reading order. The last of a row or column may lack its one blank pixel. */
  List<InkMap> tiles(PixelSize tile, Spacing gap, ImageFile file, Diagnostics diagnostics) {
    int across = tile.width() + gap.x();
    int down = tile.height() + gap.y();
    int columns = (ink.width + gap.x() + (tile.width() > 1 ? 1 : 0)) / across;
    int rows = (ink.height + gap.y() + (tile.height() > 1 ? 1 : 0)) / down;
    if (columns < 1 || rows < 1) {
      throw file.error(ink.size() + " pixels do not hold one tile of " + tile);
    }
    if ((long) columns * rows > CellCount.MOST) {
      throw file.error(
          columns + "x" + rows + " tiles are over the limit of " + CellCount.MOST + " in all");
    }
    Region inked = ink.inkedRegion();
    if (inked.right() > columns * across || inked.bottom() > rows * down) {
      String loss = ink.size() + " pixels are no whole number of " + tile + " tiles";
      String cure = ", so what is drawn past the last is lost; check the tile, margin and gap";
      diagnostics.add(file.message(Severity.WARNING, loss + cure));
    }
    List<InkMap> tiles = new ArrayList<>();
    for (int i = 0; i < columns * rows; i++) {
      Region area =
          new Region(i % columns * across, i / columns * down, tile.width(), tile.height());
      tiles.add(ink.part(area));
    }
    return tiles;
  }

  /**
   * The size of the tiles, if this looks like a sheet whose pitch is not that of touching cells:
   * the smallest that divides the picture, cuts through no ink, and leaves most tiles inked.
   */
  Optional<PixelSize> likelyTile(FontSize font) {
    for (int width = LEAST_GUESSED_SIDE; width <= ink.width / 2; width++) {
      // A square tile is the commonest, then one as high as a cell.
      for (int height : new int[] {width, font.rows(), font.rows() + 1, ink.height}) {
        boolean divides = ink.width % width == 0 && ink.height % height == 0;
        boolean isCells = width % Glyph.WIDTH == 0 && height % font.rows() == 0;
        boolean isSlim = height > 2 * width || width > 2 * height;
        if (divides && !isCells && !isSlim && separates(width, height)) {
          return Optional.of(new PixelSize(width, height));
        }
      }
    }
    return Optional.empty();
  }

  private boolean separates(int width, int height) {
    int columns = ink.width / width;
    boolean[] inked = new boolean[columns * (ink.height / height)];
    int count = 0;
    for (int y = 0; y < ink.height; y++) {
      for (int x = 0; x < ink.width; x++) {
        if (ink.isInked(x, y)) {
          if ((x > 0 && x % width == 0 && ink.isInked(x - 1, y))
              || (y > 0 && y % height == 0 && ink.isInked(x, y - 1))) {
            return false;
          }
          int tile = y / height * columns + x / width;
          count += inked[tile] ? 0 : 1;
          inked[tile] = true;
        }
      }
    }
    return count >= LEAST_GUESSED_TILES && 2 * count > inked.length;
  }

  /** Whether ink runs on from some cell into the next, if the picture is cut into so many. */
  boolean isSlicedBy(CellCount cells) {
    int width = ink.width / cells.columns();
    for (int x = width; x < ink.width; x += width) {
      for (int y = 0; y < ink.height; y++) {
        if (ink.isInked(x, y) && ink.isInked(x - 1, y)) {
          return true;
        }
      }
    }
    return false;
  }
}
