package lcdc.image.artwork;

import java.util.Arrays;
import lcdc.image.decode.Argb;
import lcdc.image.dots.ImageOptions;

/**
 * Reduces a drawing to a few dots without losing its thin strokes.
 *
 * <p>A dot's mean ink is not enough: a stroke that is thinner than half a dot never reaches the
 * threshold, and a narrow slit in a solid shape never falls below it. So a dot is also lit where
 * the means form a ridge, with less ink on both sides, and dark where they form a valley.
 */
final class StrokeReducer {
  /** By how much ink, out of 255, a ridge must stand out from both sides. */
  private static final double RIDGE = 20;

  /** A valley must be deeper, since a slit matters less than a stroke. */
  private static final double VALLEY = 48;

  /** Two dots whose ink differs by less than this part have equal shares of a stroke. */
  private static final double TIE = 0.03;

  /** A stroke that gives each of two dots less ink than this is too thin to light both. */
  private static final double HAIRLINE = 64;

  private final double[] means;
  private final double leastRidge;
  private final int width;
  private final int height;

  StrokeReducer(InkMap ink, int width, int height) {
    this.width = width;
    this.height = height;
    this.means = new double[width * height];
    double[] row = new double[width];
    for (int y = 0; y < ink.height; y++) {
      Arrays.fill(row, 0);
      for (int x = 0; x < ink.width; x++) {
        for (int column = first(x, ink.width, width); column < width; column++) {
          double share = overlap(x, ink.width, column, width);
          if (share <= 0) {
            break;
          }
          row[column] += share * ink.at(x, y);
        }
      }
      for (int line = first(y, ink.height, height); line < height; line++) {
        double share = overlap(y, ink.height, line, height);
        if (share <= 0) {
          break;
        }
        for (int column = 0; column < width; column++) {
          means[line * width + column] += share * row[column];
        }
      }
    }
    // In a drawing of nothing but hairlines, no dot has much ink.
    this.leastRidge = Math.max(1, Math.min(RIDGE, Arrays.stream(means).max().orElse(0) / 3));
  }

  private static int first(int pixel, int pixels, int dots) {
    return (int) ((long) pixel * dots / pixels);
  }

  /** How much of a dot a pixel covers, along one side. */
  private static double overlap(int pixel, int pixels, int dot, int dots) {
    long from = Math.max((long) pixel * dots, (long) dot * pixels);
    long to = Math.min((pixel + 1L) * dots, (dot + 1L) * pixels);
    return (double) (to - from) / pixels;
  }

  /** The mean ink of each dot, for dithering. */
  InkMap shades() {
    return new InkMap(width, height, (x, y) -> (int) Math.round(mean(x, y)));
  }

  /** Each dot wholly lit or dark. */
  InkMap strokes() {
    return new InkMap(width, height, (x, y) -> isLit(x, y) ? Argb.MAX : 0);
  }

  private boolean isLit(int x, int y) {
    if (mean(x, y) >= ImageOptions.MID_GREY - 1) {
      return !standsOut(x, y, 1, 0, -1) && !standsOut(x, y, 0, 1, -1);
    }
    return standsOut(x, y, 1, 0, 1) || standsOut(x, y, 0, 1, 1);
  }

  /**
   * Whether a dot is the top of a ridge along a direction or, with a negative sign, the bottom of a
   * valley. A stroke that falls between two dots takes the one that has more of it. If they have
   * equal shares it takes the first, but an upright stroke keeps both for symmetry, unless it is a
   * hairline.
   */
  private boolean standsOut(int x, int y, int dx, int dy, int sign) {
    double least = sign > 0 ? leastRidge : VALLEY;
    double here = sign * mean(x, y);
    for (int side = -1; side <= 1; side += 2) {
      double next = sign * mean(x + side * dx, y + side * dy);
      double beyond = sign * mean(x + 2 * side * dx, y + 2 * side * dy);
      boolean takesOneDot = sign > 0 && (dy != 0 || here < HAIRLINE);
      boolean losesTie = takesOneDot && side < 0 && next > here * (1 - TIE);
      if (losesTie || next > here + Math.abs(here) * TIE || here - Math.min(next, beyond) < least) {
        return false;
      }
    }
    return true;
  }

  private double mean(int x, int y) {
    return x < 0 || y < 0 || x >= width || y >= height ? 0 : means[y * width + x];
  }
}
