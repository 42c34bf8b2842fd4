package lcdc.image.dots;

import java.util.OptionalInt;
import lcdc.image.decode.Argb;

/** Decides, from levels of ink between 0 and 255, which dots are lit. */
public record Binariser(int threshold, boolean invert, boolean dither) {
  /** The level of a dot that the picture does not reach. It is never lit. */
  static final int OUTSIDE = -1;

  private static final int VISIBLE_CONTRAST = 16;

  public static Binariser of(ImageOptions options) {
    return new Binariser(options.threshold().level(), options.invert(), options.dither());
  }

  /** Whether a level is lit before any inversion. */
  boolean isInked(int level) {
    return Argb.MAX - level < threshold;
  }

  private boolean treatsAlike(int level, int other) {
    return dither ? level == other : isInked(level) == isInked(other);
  }

  /** A number whose sum over some pixels lets {@link #treatsAllAlike} judge them. */
  int mark(int level) {
    return dither ? level * level : isInked(level) ? 1 : 0;
  }

  /**
   * Whether all of some pixels come out the same, given their weight and the weighted sums of their
   * levels and marks. Dithering needs one level throughout, which is a variance of zero.
   */
  boolean treatsAllAlike(long weight, long levels, long marks) {
    if (weight == 0) {
      return false;
    }
    return dither
        ? levels % weight == 0 && marks == levels / weight * levels
        : marks == 0 || marks == weight;
  }

  /** A threshold between the extremes of some levels, if all are on one side of this one. */
  public OptionalInt betterThreshold(int[] levels) {
    int least = Argb.MAX;
    int most = 0;
    for (int level : levels) {
      least = Math.min(least, level);
      most = Math.max(most, level);
    }
    return most - least >= VISIBLE_CONTRAST && treatsAlike(least, most)
        ? OptionalInt.of(Argb.MAX - (least + most) / 2)
        : OptionalInt.empty();
  }

  /** The lit dots among rows of levels. */
  boolean[] lit(int[] levels, int width) {
    boolean[] lit = dither ? dithered(levels, width) : new boolean[levels.length];
    for (int i = 0; i < levels.length; i++) {
      boolean inked = dither ? lit[i] : isInked(levels[i]);
      lit[i] = levels[i] != OUTSIDE && inked != invert;
    }
    return lit;
  }

  /** Floyd and Steinberg's error diffusion, turning at each row's end. Errors are in sixteenths. */
  private boolean[] dithered(int[] levels, int width) {
    boolean[] inked = new boolean[levels.length];
    int[] errors = new int[width + 2];
    for (int y = 0; y < levels.length / width; y++) {
      int[] below = new int[width + 2];
      int ahead = y % 2 == 0 ? 1 : -1;
      for (int x = ahead > 0 ? 0 : width - 1; x >= 0 && x < width; x += ahead) {
        int level = levels[y * width + x];
        if (level != OUTSIDE) {
          int wanted = centred(level) + errors[x + 1] / 16;
          boolean on = level == Argb.MAX || (level > 0 && wanted >= ImageOptions.MID_GREY);
          int error = level == Argb.MAX || level == 0 ? 0 : wanted - (on ? Argb.MAX : 0);
          inked[y * width + x] = on;
          errors[x + 1 + ahead] += 7 * error;
          below[x + 1 - ahead] += 3 * error;
          below[x + 1] += 5 * error;
          below[x + 1 + ahead] += error;
        }
      }
      errors = below;
    }
    return inked;
  }

  /** Rescales a level so that the threshold becomes mid-grey, and black and white stay. */
  public int centred(int level) {
    int half = ImageOptions.MID_GREY;
    int pivot = Argb.MAX + 1 - threshold;
    return level < pivot
        ? level * half / pivot
        : half + (level - pivot) * (Argb.MAX - half) / Math.max(1, Argb.MAX - pivot);
  }
}
