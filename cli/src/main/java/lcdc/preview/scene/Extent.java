package lcdc.preview.scene;

/** A box along one axis: which pixels it reaches, and how much of each it covers. */
final class Extent {
  /** The coverage of a pixel that lies wholly inside. */
  static final int FULL = 256;

  final int first;
  final int end;
  private final double middle;
  private final double length;
  private final double radius;
  private final double fade;

  /** The pixels that are clear of both corners and both fading edges. */
  private final int evenFrom;

  private final int evenTo;

  /** By pixel, from the first: those of the two edges are kept, and the even ones left out. */
  private final int[] coverages;

  Extent(double start, double length, double radius, double blur) {
    this.middle = start + length / 2;
    this.length = length;
    this.radius = radius;
    this.fade = Math.max(1, blur);
    double spill = (fade - 1) / 2;
    first = (int) Math.floor(start - spill);
    end = (int) Math.ceil(start + length + spill);
    evenFrom = Math.min(end, (int) Math.ceil(start + radius + spill));
    evenTo = Math.max(evenFrom, (int) Math.floor(start + length - radius - spill));
    coverages = new int[end - first - (evenTo - evenFrom)];
    for (int i = 0; i < coverages.length; i++) {
      int pixel = first + i < evenFrom ? first + i : end - coverages.length + i;
      coverages[i] = coverage(intoCorner(pixel) - radius);
    }
  }

  /** The coverage of a pixel that both extents call rounded. */
  static int cornerCoverage(Extent across, int x, Extent down, int y) {
    double right = across.intoCorner(x);
    double below = down.intoCorner(y);
    return across.coverage(Math.sqrt(right * right + below * below) - across.radius);
  }

  int coverageOf(int pixel) {
    if (pixel < evenFrom) {
      return coverages[pixel - first];
    }
    return pixel < evenTo ? FULL : coverages[pixel - end + coverages.length];
  }

  /** The next pixel that may be covered differently. */
  int endOfRun(int pixel) {
    return pixel >= evenFrom && pixel < evenTo ? evenTo : pixel + 1;
  }

  boolean isRounded(int pixel) {
    return radius > 0 && intoCorner(pixel) > 0;
  }

  /** How far along a pixel lies, from 0 to 1. */
  double depthOf(int pixel) {
    return Math.max(0, Math.min(1, 0.5 + (pixel + 0.5 - middle) / length));
  }

  /** How far a pixel lies beyond the centre of the nearer corner. */
  private double intoCorner(int pixel) {
    return Math.abs(pixel + 0.5 - middle) - length / 2 + radius;
  }

  private int coverage(double outside) {
    double share = 0.5 - outside / fade;
    if (share <= 0 || share >= 1) {
      return share <= 0 ? 0 : FULL;
    }
    return (int) (FULL * (fade > 1 ? share * share * (3 - 2 * share) : share) + 0.5);
  }
}
