package lcdc.image.artwork;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;
import lcdc.image.decode.Argb;
import lcdc.image.dots.Binariser;
import lcdc.image.dots.Downsampler.Ink;
import lcdc.image.dots.ImageOptions;
import lcdc.image.dots.InkFinder;

/**
 * Finds the rule that gives each colour of a picture its level of ink. All frames get one rule, so
 * that an animation does not flicker.
 */
final class InkRule {
  /** So much of the border must have one colour for that to be the ground. */
  private static final double GROUND_SHARE = 0.75;

  /** A picture narrower than this is a glyph, whose ink may well fill its border. */
  private static final int LEAST_SIDE_WITH_GROUND = 12;

  /** The parts of an icon are details, and no mere shading, if their darkness differs this much. */
  private static final int DETAIL_CONTRAST = 72;

  private static final double BLOCK_SHARE = 0.9;

  private static final int COLOUR_BITS = 0xFFFFFF;

  private final List<Pixmap> frames;

  private InkRule(List<Pixmap> frames) {
    this.frames = frames;
  }

  /** From an ARGB pixel to a level from 0 to 255. */
  static IntUnaryOperator of(List<Pixmap> frames, ImageOptions options) {
    InkRule rule = new InkRule(frames);
    IntUnaryOperator shade =
        options.light() ? pixel -> Argb.darkness(pixel ^ COLOUR_BITS) : Argb::darkness;
    return switch (options.threshold().rule()) {
      case ALPHA -> rule.opacity();
      case AUTO -> options.light() ? rule.separated(shade) : rule.automatic();
      case LEVEL -> {
        IntUnaryOperator ink = !options.light() && rule.isOneColourOnClear() ? Argb::alpha : shade;
        Binariser binariser = Binariser.of(options);
        yield pixel -> binariser.centred(ink.applyAsInt(pixel));
      }
    };
  }

  private boolean isOneColourOnClear() {
    InkFinder finder = new InkFinder();
    for (Pixmap frame : frames) {
      int[] row = new int[frame.width];
      for (int y = 0; y < frame.height; y++) {
        for (int x = 0; x < row.length; x++) {
          row[x] = frame.at(x, y);
        }
        finder.row(y, 0, 1, row, row.length);
      }
    }
    return finder.ink() == Ink.OPACITY;
  }

  private IntUnaryOperator automatic() {
    Pixmap first = frames.get(0);
    long[] alphas = histogram(Argb::alpha);
    if (alphas[0] > 0 && highest(alphas) > 0) {
      return icon(opacity());
    }
    OptionalInt ground = first.borderColour(GROUND_SHARE, Argb.SAME_COLOUR);
    if (ground.isEmpty() || first.width < LEAST_SIDE_WITH_GROUND) {
      return separated(Argb::darkness);
    }
    int colour = ground.getAsInt();
    return separated(pixel -> Argb.distance(pixel, colour));
  }

  /** The most opaque pixel counts as wholly so, since icons that are greyed out have none. */
  private IntUnaryOperator opacity() {
    int most = Math.max(1, highest(histogram(Argb::alpha)));
    return pixel -> Argb.alpha(pixel) * Argb.MAX / most;
  }

  /**
   * An icon on a clear ground is its silhouette. If it has a dark and a light part, the one that
   * forms its outline is ink, and the other is cut out: a face keeps its eyes, and a page its edge.
   */
  private IntUnaryOperator icon(IntUnaryOperator opacity) {
    IntUnaryOperator darkness =
        pixel ->
            opacity.applyAsInt(pixel) < ImageOptions.MID_GREY
                ? -1
                : Argb.darkness(Argb.opaque(pixel));
    Split split = Split.of(histogram(darkness));
    if (split.high() - split.low() < (isBlock(darkness) ? Argb.SAME_COLOUR : DETAIL_CONTRAST)) {
      return opacity;
    }
    boolean darkOutline = split.level(meanOfOutline(darkness)) >= ImageOptions.MID_GREY;
    return pixel -> {
      int dark = split.level(Argb.darkness(Argb.opaque(pixel)));
      return (darkOutline ? dark : Argb.MAX - dark) * opacity.applyAsInt(pixel) / Argb.MAX;
    };
  }

  /** Whether a silhouette nearly fills its rectangle, and so shows nothing without its details. */
  private boolean isBlock(IntUnaryOperator measure) {
    Pixmap first = frames.get(0);
    Region box =
        Region.around(first.width, first.height, (x, y) -> measure.applyAsInt(first.at(x, y)) >= 0);
    long covered = LongStream.of(histogram(measure)).sum() / frames.size();
    return covered >= BLOCK_SHARE * box.width() * box.height()
        && Math.min(box.width(), box.height()) >= LEAST_SIDE_WITH_GROUND;
  }

  /** The mean measure of the first and last pixels that have one, in each row. */
  private int meanOfOutline(IntUnaryOperator measure) {
    long sum = 0;
    long count = 0;
    for (Pixmap frame : frames) {
      for (int y = 0; y < frame.height; y++) {
        int before = -1;
        for (int x = 0; x <= frame.width; x++) {
          int here = x < frame.width ? measure.applyAsInt(frame.at(x, y)) : -1;
          if ((here < 0) != (before < 0)) {
            sum += Math.max(here, before);
            count++;
          }
          before = here;
        }
      }
    }
    return (int) (sum / Math.max(1, count));
  }

  private IntUnaryOperator separated(IntUnaryOperator measure) {
    Split split = Split.of(histogram(measure));
    return split.high() - split.low() < Argb.SAME_COLOUR
        ? measure
        : pixel -> split.level(measure.applyAsInt(pixel));
  }

  /** How many pixels have each measure from 0 to 255. Those with a negative one are left out. */
  private long[] histogram(IntUnaryOperator measure) {
    long[] counts = new long[Argb.MAX + 1];
    for (Pixmap frame : frames) {
      for (int y = 0; y < frame.height; y++) {
        for (int x = 0; x < frame.width; x++) {
          int level = measure.applyAsInt(frame.at(x, y));
          if (level >= 0) {
            counts[level]++;
          }
        }
      }
    }
    return counts;
  }

  private static int highest(long[] histogram) {
    int level = Argb.MAX;
    while (level > 0 && histogram[level] == 0) {
      level--;
    }
    return level;
  }

  /** The means of the two classes into which Otsu's method divides a histogram. */
  private record Split(double low, double high) {
    /** Takes the division that leaves the most variance between the classes. */
    static Split of(long[] counts) {
      double all = 0;
      double sum = 0;
      for (int level = 0; level < counts.length; level++) {
        all += (double) counts[level];
        sum += (double) level * counts[level];
      }
      Split best = new Split(0, 0);
      double most = 0;
      double below = 0;
      double sumBelow = 0;
      for (int level = 0; level < counts.length; level++) {
        below += (double) counts[level];
        sumBelow += (double) level * counts[level];
        if (below > 0 && below < all) {
          Split split = new Split(sumBelow / below, (sum - sumBelow) / (all - below));
          double variance = below * (all - below) * Math.pow(split.high - split.low, 2);
          if (variance > most) {
            most = variance;
            best = split;
          }
        }
      }
      return best;
    }

    /** 0 at the lower mean and 255 at the higher, so that smoothed edges keep their share. */
    int level(int measure) {
      return Argb.clamp(Math.round((measure - low) * Argb.MAX / (high - low)));
    }
  }
}
