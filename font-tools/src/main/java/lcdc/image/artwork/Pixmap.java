package lcdc.image.artwork;

import java.util.Arrays;
import java.util.OptionalInt;
import lcdc.image.decode.Argb;
import lcdc.image.decode.Decoder;
import lcdc.image.decode.PixelSize;

/** A picture in memory, or a rectangle of one. Parts share the pixels of their whole. */
final class Pixmap {
  private final int[] argb;
  private final int start;
  private final int stride;
  final int width;
  final int height;

  private Pixmap(int[] argb, int start, int stride, int width, int height) {
    this.argb = argb;
    this.start = start;
    this.stride = stride;
    this.width = width;
    this.height = height;
  }

  /** A frame, and how long it is held. */
  record Shown(Pixmap pixels, int delayMillis) {}

  static Shown firstFrame(Decoder decoder) {
    PixelSize size = decoder.size();
    int[] blank = new int[(int) size.area()];
    return new Pixmap(blank, 0, size.width(), size.width(), size.height()).update(decoder);
  }

  /** The frame that follows this one, of which the decoder sends only the changes. */
  Shown nextFrame(Decoder decoder) {
    return new Pixmap(argb.clone(), 0, width, width, height).update(decoder);
  }

  private Shown update(Decoder decoder) {
    int delay =
        decoder.readFrame(
            (y, left, step, row, count) -> {
              for (int i = 0; i < count; i++) {
                argb[y * stride + left + i * step] = Argb.alpha(row[i]) == 0 ? 0 : row[i];
              }
            });
    return new Shown(this, delay);
  }

  PixelSize size() {
    return new PixelSize(width, height);
  }

  int at(int x, int y) {
    return argb[start + y * stride + x];
  }

  Pixmap part(Region area) {
    return new Pixmap(
        argb, start + area.top() * stride + area.left(), stride, area.width(), area.height());
  }

  /** The colour that a share of the outermost pixels have, give or take a tolerance, if any. */
  OptionalInt borderColour(double share, int tolerance) {
    int[] border = new int[2 * (width + height)];
    for (int x = 0; x < width; x++) {
      border[2 * x] = at(x, 0);
      border[2 * x + 1] = at(x, height - 1);
    }
    for (int y = 0; y < height; y++) {
      border[2 * (width + y)] = at(0, y);
      border[2 * (width + y) + 1] = at(width - 1, y);
    }
    int colour = median(border);
    long alike =
        Arrays.stream(border).filter(each -> Argb.distance(each, colour) <= tolerance).count();
    return alike >= share * border.length ? OptionalInt.of(colour) : OptionalInt.empty();
  }

  /** The colour whose every channel is the median of those of some colours. */
  static int median(int[] colours) {
    int median = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      int[] counts = new int[Argb.MAX + 1];
      for (int colour : colours) {
        counts[colour >>> shift & Argb.MAX]++;
      }
      int level = 0;
      for (int below = counts[0]; 2 * below < colours.length; below += counts[level]) {
        level++;
      }
      median |= level << shift;
    }
    return median;
  }
}
