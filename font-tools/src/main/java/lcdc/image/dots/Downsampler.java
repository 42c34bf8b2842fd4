package lcdc.image.dots;

import java.util.Arrays;
import lcdc.image.decode.Argb;
import lcdc.image.decode.Decoder.PixelSink;
import lcdc.image.decode.PixelSize;

/**
 * A picture resampled, as it streams by, to a small lattice of points. Each point is the mean of
 * the area that it covers. Both kinds of {@link Ink} are kept, as only the last pixel settles which
 * one counts. All that is kept is sums, so pixels can be taken back when an animation moves on.
 */
public final class Downsampler implements PixelSink {
  private final PixelSize picture;
  private final PixelSize lattice;
  private final Binariser binariser;
  private final int[] marks = new int[Argb.MAX + 1];
  private final long[] weights;
  private final Plane darkness;
  private final Plane opacity;

  /** For one kind of ink, the sums of the levels and of their marks at each point. */
  private static final class Plane {
    final long[] levels;
    final long[] marks;

    Plane(int points) {
      levels = new long[points];
      marks = new long[points];
    }
  }

  public Downsampler(PixelSize picture, PixelSize lattice, Binariser binariser) {
    this.picture = picture;
    this.lattice = lattice;
    this.binariser = binariser;
    this.weights = new long[(int) lattice.area()];
    this.darkness = new Plane(weights.length);
    this.opacity = new Plane(weights.length);
    for (int level = 0; level < marks.length; level++) {
      marks[level] = binariser.mark(level);
    }
  }

  @Override
  public void row(int y, int left, int step, int[] argb, int count) {
    add(1, y, left, step, argb, count);
  }

  @Override
  public void erase(int y, int left, int[] argb, int count) {
    add(-1, y, left, 1, argb, count);
  }

  // Along each side, lengths are in units that divide both: a pixel is as long as the lattice has
  // points, and a point as long as the picture has pixels. So every overlap is a whole number.
  private void add(int sign, int y, int left, int step, int[] argb, int count) {
    long top = (long) y * lattice.height();
    long bottom = top + lattice.height();
    for (int row = (int) (top / picture.height()); top < bottom; row++) {
      long end = Math.min(bottom, (row + 1L) * picture.height());
      addToRow(row * lattice.width(), sign * (end - top), left, step, argb, count);
      top = end;
    }
  }

  private void addToRow(int firstPoint, long height, int left, int step, int[] argb, int count) {
    long stride = (long) step * lattice.width();
    int point = firstPoint;
    long pointEnd = picture.width();
    for (int i = 0; i < count; ) {
      long from = (long) (left + i * step) * lattice.width();
      long to = from + lattice.width();
      int next = i + 1;
      while (from < to) {
        while (pointEnd <= from) {
          point++;
          pointEnd += picture.width();
        }
        long width = Math.min(to, pointEnd) - from;
        if (width == lattice.width() && to + stride <= pointEnd) {
          // The pixels that follow it inside this point weigh the same, and are added with it.
          next = (int) Math.min(count, next + (pointEnd - to) / stride);
        }
        addToPoint(point, width * height, argb, i, next);
        from += width;
      }
      i = next;
    }
  }

  /** Most of the time of a large picture goes here, so a run of one colour is taken at once. */
  private void addToPoint(int point, long weight, int[] argb, int from, int to) {
    long dark = 0;
    long darkMarks = 0;
    long opaque = 0;
    long opaqueMarks = 0;
    for (int start = from, end = from; start < to; start = end) {
      int pixel = argb[start];
      do {
        end++;
      } while (end < to && argb[end] == pixel);
      long run = (long) end - start;
      int level = Argb.darkness(pixel);
      int alpha = Argb.alpha(pixel);
      dark += run * level;
      darkMarks += run * marks[level];
      opaque += run * alpha;
      opaqueMarks += run * marks[alpha];
    }
    weights[point] += (to - from) * weight;
    darkness.levels[point] += dark * weight;
    darkness.marks[point] += darkMarks * weight;
    opacity.levels[point] += opaque * weight;
    opacity.marks[point] += opaqueMarks * weight;
  }

  /** The mean ink at each point, from 0 to 255, row by row. */
  public int[] levels(Ink ink) {
    long[] sums = plane(ink).levels;
    int[] levels = new int[weights.length];
    for (int point = 0; point < levels.length; point++) {
      long weight = weights[point];
      levels[point] = weight == 0 ? 0 : (int) ((sums[point] + weight / 2) / weight);
    }
    return levels;
  }

  /** Whether the picture is wholly transparent at some point. */
  public boolean hasClearPoint() {
    return Arrays.stream(levels(Ink.OPACITY)).anyMatch(level -> level == 0);
  }

  /** Whether, at every point, all pixels come out the same, as they do in an enlargement. */
  boolean isExact(Ink ink) {
    Plane plane = plane(ink);
    for (int point = 0; point < weights.length; point++) {
      if (!binariser.treatsAllAlike(weights[point], plane.levels[point], plane.marks[point])) {
        return false;
      }
    }
    return true;
  }

  private Plane plane(Ink ink) {
    return ink == Ink.DARKNESS ? darkness : opacity;
  }

  /** What it is in a pixel that lights a dot. */
  public enum Ink {
    /** The usual rule: dark is lit, and transparent is not. */
    DARKNESS,
    /** For one colour on a transparent ground, such as a white icon. */
    OPACITY
  }
}
