package lcdc.image.artwork;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntBinaryOperator;
import lcdc.image.decode.Argb;
import lcdc.image.decode.PixelSize;
import lcdc.image.dots.ImageOptions;

/** How much ink each pixel of a picture has, from 0 to 255. From half on, a pixel is inked. */
final class InkMap {
  /** A hairline that smoothing has spread over two pixels may have no more ink than this. */
  private static final int FAINT = 96;

  private final byte[] levels;
  final int width;
  final int height;

  InkMap(int width, int height, IntBinaryOperator levelAt) {
    this.width = width;
    this.height = height;
    this.levels = new byte[width * height];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        levels[y * width + x] = (byte) Argb.clamp(levelAt.applyAsInt(x, y));
      }
    }
  }

  PixelSize size() {
    return new PixelSize(width, height);
  }

  int at(int x, int y) {
    return Byte.toUnsignedInt(levels[y * width + x]);
  }

  boolean isInked(int x, int y) {
    return at(x, y) >= ImageOptions.MID_GREY;
  }

  /** Whether at least half of the pixels are inked. */
  boolean isMostlyInked() {
    long inked = Arrays.stream(levels()).filter(level -> level >= ImageOptions.MID_GREY).count();
    return 2 * inked >= levels.length;
  }

  /** Row by row. */
  int[] levels() {
    int[] all = new int[levels.length];
    for (int i = 0; i < all.length; i++) {
      all[i] = Byte.toUnsignedInt(levels[i]);
    }
    return all;
  }

  List<BitSet> rows() {
    List<BitSet> rows = new ArrayList<>();
    for (int y = 0; y < height; y++) {
      BitSet row = new BitSet();
      for (int x = 0; x < width; x++) {
        row.set(x, isInked(x, y));
      }
      rows.add(row);
    }
    return rows;
  }

  /** What lies in a region, which may reach past the edges. */
  InkMap part(Region area) {
    return new InkMap(
        area.width(),
        area.height(),
        (column, row) -> {
          int x = area.left() + column;
          int y = area.top() + row;
          return x < width && y < height ? at(x, y) : 0;
        });
  }

  InkMap inverted() {
    return new InkMap(width, height, (x, y) -> Argb.MAX - at(x, y));
  }

  Region inkedRegion() {
    return Region.around(width, height, (x, y) -> at(x, y) >= FAINT);
  }

  /** Whether the picture is made of squares of a size, each wholly inked or wholly not. */
  boolean isEnlarged(int scale) {
    if (width % scale != 0 || height % scale != 0) {
      return false;
    }
    for (int y = 0; scale > 1 && y < height; y++) {
      for (int x = 0; x < width; x++) {
        if (isInked(x, y) != isInked(x - x % scale, y - y % scale)) {
          return false;
        }
      }
    }
    return true;
  }

  /** The middle pixel of each square of a size. */
  InkMap shrunk(int scale) {
    return new InkMap(
        width / scale, height / scale, (x, y) -> at(x * scale + scale / 2, y * scale + scale / 2));
  }
}
