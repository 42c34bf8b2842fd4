package lcdc.benchmark;

import java.awt.image.BufferedImage;
import java.util.Locale;
import lcdc.testing.Pictures;

/**
 * Model-drawn pictures in the proportions of a 20x4 display. Each is a formula over a plane 3.4
 * wide and 1 high, so it is the same on every machine and can be had at any size.
 */
enum Scene {
  /** A ring around a bolt, and three slanted letters. */
  LOGO {
    @Override
    double brightness(double x, double y) {
      double ring = distance(x, y, 0.52, 0.5);
      double u = x + 0.25 * (y - 0.5);
      boolean emblem =
          (ring > 0.38 && ring < 0.49)
              || stroke(x, y, 0.045, 0.6, 0.24, 0.4, 0.52, 0.64, 0.48, 0.44, 0.76);
      boolean letters =
          stroke(u, y, 0.075, 1.3, 0.15, 1.3, 0.85, 1.72, 0.85)
              || (Math.abs(distance(u, y, 2.22, 0.5) - 0.35) < 0.075 && u < 2.42)
              || (Math.abs(distance(u, y, 2.86, 0.5) - 0.35) < 0.075 && u > 2.86)
              || stroke(u, y, 0.075, 2.86, 0.15, 2.68, 0.15, 2.68, 0.85, 2.86, 0.85);
      return emblem || letters ? 0 : 1;
    }
  },
  /** A house, a battery, a signal, a cog and a play button. */
  ICONS {
    @Override
    double brightness(double x, double y) {
      double u = x % 0.68 / 0.6;
      double v = (y - 0.2) / 0.6;
      double fromMiddle = distance(u, v, 0.5, 0.5);
      double fromFoot = distance(u, v, 0.5, 0.95);
      boolean ink =
          switch ((int) (x / 0.68)) {
            case 0 ->
                v < 0.5
                    ? Math.abs(u - 0.5) < v
                    : box(u, v, 0.15, 0.5, 0.85, 1) && !box(u, v, 0.4, 0.65, 0.6, 1);
            case 1 ->
                (box(u, v, 0, 0.2, 0.9, 0.8) && !box(u, v, 0.5, 0.3, 0.8, 0.7))
                    || box(u, v, 0.9, 0.4, 1, 0.6);
            case 2 -> fromFoot < 0.8 && fromFoot % 0.32 < 0.16 && Math.abs(u - 0.5) < 0.95 - v;
            case 3 ->
                fromMiddle > 0.16
                    && fromMiddle
                        < (StrictMath.sin(8 * StrictMath.atan2(v - 0.5, u - 0.5)) > 0
                            ? 0.52
                            : 0.36);
            default -> u > 0.15 && Math.abs(v - 0.5) < (1 - u) * 0.58;
          };
      return ink ? 0 : 1;
    }
  },
  /** A photograph's shades and grain: the sun, two ranges of hills and a fir. */
  LANDSCAPE {
    @Override
    double brightness(double x, double y) {
      double grain = 0.05 * StrictMath.sin(91 * x + 7 * StrictMath.sin(53 * y));
      double far = 0.45 + 0.2 * StrictMath.sin(3.1 * x + 2) + 0.07 * StrictMath.sin(9.7 * x);
      double near = 0.85 + 0.1 * StrictMath.sin(1.9 * x + 4);
      boolean fir = y > 0.08 && Math.abs(x - 2.6) < 0.16 * (y - 0.08) + 0.5 * (y % 0.2);
      if (fir || y > near) {
        return 0.1 + grain;
      }
      if (y > far) {
        return 0.2 + 1.1 * (y - far) + grain;
      }
      return distance(x, y, 0.35, 0.24) < 0.17 ? 0.3 : 0.95 - 0.2 * y + grain;
    }
  };

  private static final double ASPECT = 3.4;

  /** From 0 for black to 1 for white. */
  abstract double brightness(double x, double y);

  BufferedImage draw(int height) {
    return draw(height, 0);
  }

  /** Moved to the left by a share of its width, and wrapped around. */
  BufferedImage draw(int height, double pan) {
    return Pictures.draw(
        (int) Math.round(height * ASPECT),
        height,
        (x, y) -> {
          double brightness =
              brightness(((x + 0.5) / height + pan * ASPECT) % ASPECT, (y + 0.5) / height);
          return Pictures.BLACK | 0x010101 * (int) (255 * Math.max(0, Math.min(1, brightness)));
        });
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static double distance(double x, double y, double toX, double toY) {
    return Math.sqrt((x - toX) * (x - toX) + (y - toY) * (y - toY));
  }

  private static boolean box(
      double x, double y, double left, double top, double right, double bottom) {
    return x >= left && x < right && y >= top && y < bottom;
  }

  private static boolean stroke(double x, double y, double radius, double... corners) {
    for (int i = 0; i + 3 < corners.length; i += 2) {
      if (java.awt.geom.Line2D.ptSegDist(
              corners[i], corners[i + 1], corners[i + 2], corners[i + 3], x, y)
          < radius) {
        return true;
      }
    }
    return false;
  }
}
