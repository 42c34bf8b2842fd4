package lcdc.image.dots;

import java.util.Arrays;
import lcdc.image.decode.Argb;
import lcdc.image.decode.Decoder.PixelSink;
import lcdc.image.decode.PixelSize;

/**
 * A picture resampled, as it streams by, to a small lattice of points. Each point is the mean of
 * the area that it covers. Both kinds of {@link Ink} are kept, as only the last pixel settles which
 * one counts.
 */
public final class Downsampler implements PixelSink {
  private final PixelSize picture;
  private final PixelSize lattice;
  private final long[] weights;
  private final Plane darkness;
  private final Plane opacity;

  /** The sum, and the extremes, of one kind of ink at each point. */
  private static final class Plane {
    final long[] sums;
    final short[] least;
    final short[] most;

    Plane(int points) {
      sums = new long[points];
      least = new short[points];
      most = new short[points];
      Arrays.fill(least, (short) Argb.MAX);
    }

    void add(int point, int level, long weight) {
      sums[point] += level * weight;
      least[point] = (short) Math.min(least[point], level);
      most[point] = (short) Math.max(most[point], level);
    }
  }

  public Downsampler(PixelSize picture, PixelSize lattice) {
    this.picture = picture;
    this.lattice = lattice;
    this.weights = new long[(int) lattice.area()];
    this.darkness = new Plane(weights.length);
    this.opacity = new Plane(weights.length);
  }

  // Along each side, lengths are in units that divide both: a pixel is as long as the lattice has
  // points, and a point as long as the picture has pixels. So every overlap is a whole number.
  @Override
  public void row(int y, int left, int step, int[] argb, int count) {
    long top = (long) y * lattice.height();
    long bottom = top + lattice.height();
    for (int row = (int) (top / picture.height()); top < bottom; row++) {
      long end = Math.min(bottom, (row + 1L) * picture.height());
      addToRow(row * lattice.width(), end - top, left, step, argb, count);
      top = end;
    }
  }

  private void addToRow(int firstPoint, long height, int left, int step, int[] argb, int count) {
    int point = firstPoint;
    long pointEnd = picture.width();
    for (int i = 0; i < count; i++) {
      long from = (long) (left + i * step) * lattice.width();
      long to = from + lattice.width();
      while (from < to) {
        while (pointEnd <= from) {
          point++;
          pointEnd += picture.width();
        }
        long end = Math.min(to, pointEnd);
        add(point, argb[i], (end - from) * height);
        from = end;
      }
    }
  }

  private void add(int point, int argb, long weight) {
    weights[point] += weight;
    darkness.add(point, Argb.darkness(argb), weight);
    opacity.add(point, Argb.alpha(argb), weight);
  }

  /** The mean ink at each point, from 0 to 255, row by row. */
  public int[] levels(Ink ink) {
    Plane plane = plane(ink);
    int[] levels = new int[weights.length];
    for (int point = 0; point < levels.length; point++) {
      long weight = weights[point];
      boolean mixed = plane.least[point] < plane.most[point];
      levels[point] = mixed ? (int) ((plane.sums[point] + weight / 2) / weight) : plane.most[point];
    }
    return levels;
  }

  /** Whether, at every point, all pixels come out the same, as they do in an enlargement. */
  boolean isExact(Ink ink, Binariser binariser) {
    Plane plane = plane(ink);
    for (int point = 0; point < weights.length; point++) {
      if (!binariser.treatsAlike(plane.least[point], plane.most[point])) {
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
