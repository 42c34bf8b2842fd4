package lcdc.preview.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lcdc.display.Colour;
import lcdc.font.Glyph;
import lcdc.preview.scene.Scene.Area;
import lcdc.preview.scene.Scene.Shape;
import lcdc.preview.scene.Scene.Shape.Fill;
import lcdc.preview.scene.Scene.Shape.Matrix;

/**
 * The pixels of part of a scene. It needs no Java2D, which takes longer to start than lcdc runs.
 */
public final class Raster {
  private static final int OPAQUE = Extent.FULL;

  /** How many pixels of a large scene are worth holding at once. */
  private static final int PIXELS_PER_STRIP = 1 << 19;

  /** Where the pixels lie in the scene, or in the inset, that is being painted. */
  private final Area area;

  private final int[] pixels;
  private final Colour ground;
  private final Repeats repeats;

  private Raster(Area area, int[] pixels, Colour ground, Repeats repeats) {
    this.area = area;
    this.pixels = pixels;
    this.ground = ground;
    this.repeats = repeats;
  }

  /**
   * The pixels of an area in reading order, each as {@code 0xTTRRGGBB}. The transparency {@code TT}
   * is 0 wherever the scene is opaque.
   */
  public static int[] paint(Scene scene, Area area) {
    return paint(scene, area, new Repeats(scene));
  }

  private static int[] paint(Scene scene, Area area, Repeats repeats) {
    int[] pixels = paintOn(Colour.WHITE, scene, area, repeats);
    if (scene.transparent()) {
      int[] onBlack = paintOn(Colour.BLACK, scene, area, repeats);
      for (int i = 0; i < pixels.length; i++) {
        pixels[i] = pixels[i] == onBlack[i] ? pixels[i] : withoutGround(pixels[i], onBlack[i]);
      }
    }
    return pixels;
  }

  /**
   * Works out a pixel's transparency from how much it differs on a white and a black ground. That
   * spares the loops that paint a fourth channel.
   */
  private static int withoutGround(int onWhite, int onBlack) {
    int transparency = (onWhite >> 8 & 0xFF) - (onBlack >> 8 & 0xFF);
    int pixel = transparency << 24;
    for (int shift = 0; shift <= 16 && transparency < 0xFF; shift += 8) {
      pixel |= Math.min(0xFF, (onBlack >> shift & 0xFF) * 0xFF / (0xFF - transparency)) << shift;
    }
    return pixel;
  }

  static int[] paintOn(Colour ground, Scene scene) {
    return paintOn(
        ground, scene, new Area(0, 0, scene.width(), scene.height()), new Repeats(scene));
  }

  private static int[] paintOn(Colour ground, Scene scene, Area area, Repeats repeats) {
    Raster raster = new Raster(area, new int[area.width() * area.height()], ground, repeats);
    raster.fill(0, raster.pixels.length, ground.rgb());
    raster.paint(scene);
    return raster.pixels;
  }

  /**
   * As {@link #paint(Scene, Area)}, over a copy of pixels that were painted for the same area.
   * Whatever it touches becomes opaque.
   */
  public static int[] paintOver(int[] background, Scene scene, Area area) {
    Raster raster = new Raster(area, background.clone(), Colour.WHITE, new Repeats(scene));
    raster.paint(scene);
    return raster.pixels;
  }

  /** A strip that is small enough to paint, with the shapes that may reach it. */
  public record Strip(Area area, Scene scene, Repeats repeats) {
    int[] pixels() {
      return paint(scene, area, repeats);
    }

    boolean looksLike(Strip other) {
      return area.equals(other.area) && scene.equals(other.scene);
    }
  }

  /**
   * Cuts a scene across. Labels and insets go only to their own strips, as a sheet has thousands.
   */
  public static List<Strip> strips(Scene scene) {
    int height = Math.max(1, PIXELS_PER_STRIP / scene.width());
    Repeats repeats = new Repeats(scene);
    List<Strip> strips = new ArrayList<>();
    for (int y = 0; y < scene.height(); y += height) {
      Area area = new Area(0, y, scene.width(), Math.min(height, scene.height() - y));
      Scene part =
          new Scene(scene.width(), scene.height(), new ArrayList<>(), "", scene.transparent());
      strips.add(new Strip(area, part, repeats));
    }
    for (Shape shape : scene.shapes()) {
      int top = 0;
      int bottom = scene.height();
      if (shape instanceof Shape.Label label) {
        top = label.y();
        bottom = top + Glyph.MAX_ROWS * label.dotSize();
      } else if (shape instanceof Shape.Inset inset) {
        top = inset.y();
        bottom = top + inset.scene().height();
      }
      for (int i = Math.max(0, top / height); i < strips.size() && i * height < bottom; i++) {
        strips.get(i).scene().shapes().add(shape);
      }
    }
    return strips;
  }

  private void paint(Scene scene) {
    for (Shape shape : scene.shapes()) {
      if (shape instanceof Shape.Rect box) {
        double blur = box.fill().blur();
        paintBox(
            new Extent(box.x(), box.width(), box.radius(), blur),
            new Extent(box.y(), box.height(), box.radius(), blur),
            box.fill());
      } else if (shape instanceof Shape.Dots dots) {
        paintDots(dots.x(), dots.y(), dots.matrix(), dots.glyph(), dots.fill());
      } else if (shape instanceof Shape.Line line) {
        paintLine(line);
      } else if (shape instanceof Shape.Hole hole) {
        double radius = hole.radius();
        paintBox(
            new Extent(hole.x() - radius, 2 * radius, radius, 0),
            new Extent(hole.y() - radius, 2 * radius, radius, 0),
            Fill.of(ground));
      } else if (shape instanceof Shape.Label label) {
        paintLabel(label);
      } else if (shape instanceof Shape.Inset inset) {
        Area within =
            new Area(area.x() - inset.x(), area.y() - inset.y(), area.width(), area.height());
        new Raster(within, pixels, ground, repeats).paintInset(inset.scene());
      }
    }
  }

  private void paintInset(Scene inset) {
    int left = Math.max(0, area.x());
    int top = Math.max(0, area.y());
    int width = Math.min(inset.width(), area.right()) - left;
    int bottom = Math.min(inset.height(), area.bottom());
    if (top >= bottom) {
      return;
    }
    int[] ready = width > 0 ? repeats.pixelsOf(inset, ground) : null;
    if (ready == null || !isBare(new Area(left, top, width, bottom - top))) {
      paint(inset);
      return;
    }
    for (int y = top; y < bottom; y++) {
      System.arraycopy(ready, y * inset.width() + left, pixels, indexOf(left, y), width);
    }
  }

  private boolean isBare(Area part) {
    int[] bare = new int[part.width()];
    Arrays.fill(bare, ground.rgb());
    for (int y = part.y(); y < part.bottom(); y++) {
      int start = indexOf(part.x(), y);
      if (!Arrays.equals(pixels, start, start + bare.length, bare, 0, bare.length)) {
        return false;
      }
    }
    return true;
  }

  private int indexOf(int x, int y) {
    return (y - area.y()) * area.width() + x - area.x();
  }

  private void paintLine(Shape.Line line) {
    double done = 0;
    for (int i = 1; i < line.points().size(); i++) {
      Shape.Point from = line.points().get(i - 1);
      Shape.Point to = line.points().get(i);
      double length = from.distanceTo(to);
      double period = line.dash() == 0 ? Double.MAX_VALUE : 2 * line.dash();
      for (double start = -(done % period); start < length; start += period) {
        double end = Math.min(length, start + period / 2);
        if (end > 0) {
          paintStroke(line, from.towards(to, Math.max(0, start)), from.towards(to, end));
        }
      }
      done += length;
    }
  }

  /** One straight piece of a line. The nearer a pixel is to it, the more of the pixel it covers. */
  private void paintStroke(Shape.Line line, Shape.Point from, Shape.Point to) {
    double reach = line.width() / 2 + 0.5;
    int left = Math.max(area.x(), (int) Math.floor(Math.min(from.x(), to.x()) - reach));
    int right = Math.min(area.right(), (int) Math.ceil(Math.max(from.x(), to.x()) + reach));
    int top = Math.max(area.y(), (int) Math.floor(Math.min(from.y(), to.y()) - reach));
    int bottom = Math.min(area.bottom(), (int) Math.ceil(Math.max(from.y(), to.y()) + reach));
    double runX = to.x() - from.x();
    double runY = to.y() - from.y();
    double square = Math.max(Double.MIN_NORMAL, runX * runX + runY * runY);
    for (int y = top; y < bottom; y++) {
      for (int x = left; x < right; x++) {
        double offX = x + 0.5 - from.x();
        double offY = y + 0.5 - from.y();
        double along = Math.max(0, Math.min(1, (offX * runX + offY * runY) / square));
        offX -= along * runX;
        offY -= along * runY;
        double coverage = Math.min(1, reach - Math.sqrt(offX * offX + offY * offY));
        int index = indexOf(x, y);
        blend(index, index + 1, line.colour().rgb(), (int) (coverage * OPAQUE));
      }
    }
  }

  private void paintLabel(Shape.Label label) {
    int x = label.x();
    for (Glyph glyph : Lettering.glyphs(label.text())) {
      paintDots(x, label.y(), Matrix.solid(label.dotSize()), glyph, Fill.of(label.colour()));
      x += Shape.Label.DOTS_PER_CHARACTER * label.dotSize();
    }
  }

  /** Most of a sheet's time goes here, so this does without what only a box needs. */
  private void paintDots(double x, double y, Matrix matrix, Glyph glyph, Fill fill) {
    if (glyph.equals(Glyph.BLANK)) {
      return;
    }
    Extent[] columns = new Extent[Glyph.WIDTH];
    for (int column = 0; column < columns.length; column++) {
      columns[column] = new Extent(x + matrix.left(column), matrix.width(column), 0, fill.blur());
    }
    int opacity = (int) (fill.opacity() * OPAQUE);
    int rgb = fill.top().rgb();
    for (int row = 0; row < Glyph.MAX_ROWS; row++) {
      if (glyph.row(row) == 0) {
        continue;
      }
      Extent down = new Extent(y + matrix.top(row), matrix.height(row), 0, fill.blur());
      int bottom = Math.min(area.bottom(), down.end);
      for (int line = Math.max(area.y(), down.first); line < bottom; line++) {
        int alpha = down.coverageOf(line) * opacity / OPAQUE;
        int offset = indexOf(0, line);
        for (int column = 0; column < Glyph.WIDTH; column++) {
          if (glyph.isLit(column, row)) {
            paintAcross(columns[column], offset, rgb, alpha);
          }
        }
      }
    }
  }

  private void paintAcross(Extent dot, int offset, int rgb, int alpha) {
    int right = Math.min(area.right(), dot.end);
    for (int x = Math.max(area.x(), dot.first); x < right; x++) {
      int covered = dot.coverageOf(x) * alpha / OPAQUE;
      pixels[offset + x] = covered == OPAQUE ? rgb : mixed(pixels[offset + x], rgb, covered);
    }
  }

  private void paintBox(Extent across, Extent down, Fill fill) {
    int left = Math.max(area.x(), across.first);
    int right = Math.min(area.right(), across.end);
    int bottom = Math.min(area.bottom(), down.end);
    int opacity = (int) (fill.opacity() * OPAQUE);
    for (int y = Math.max(area.y(), down.first); y < bottom && left < right; y++) {
      int rgb = colourAt(fill, down.depthOf(y));
      int offset = indexOf(0, y);
      int alpha = down.coverageOf(y) * opacity / OPAQUE;
      boolean hasCorners = down.isRounded(y);
      for (int x = left, next; x < right; x = next) {
        next = Math.min(right, across.endOfRun(x));
        int covered =
            hasCorners && across.isRounded(x)
                ? Extent.cornerCoverage(across, x, down, y) * opacity
                : across.coverageOf(x) * alpha;
        blend(offset + x, offset + next, rgb, covered / OPAQUE);
      }
    }
  }

  private static int colourAt(Fill fill, double depth) {
    return fill.top().rgb() == fill.bottom().rgb()
        ? fill.top().rgb()
        : fill.top().towards(fill.bottom(), depth).rgb();
  }

  /** Fills by doubling, since {@code arraycopy} is fast even before the JIT has compiled this. */
  private void fill(int from, int to, int rgb) {
    int done = Math.min(to - from, 16);
    Arrays.fill(pixels, from, from + done, rgb);
    for (; done < to - from; done *= 2) {
      System.arraycopy(pixels, from, pixels, from + done, Math.min(done, to - from - done));
    }
  }

  private void blend(int from, int to, int rgb, int alpha) {
    if (alpha == OPAQUE) {
      fill(from, to, rgb);
    } else if (alpha > 0) {
      for (int i = from; i < to; i++) {
        pixels[i] = mixed(pixels[i], rgb, alpha);
      }
    }
  }

  private static int mixed(int under, int over, int alpha) {
    int rest = OPAQUE - alpha;
    // Red and blue lie far enough apart to be mixed in one step.
    int redAndBlue = (under & 0xFF00FF) * rest + (over & 0xFF00FF) * alpha + 0x800080;
    int green = (under & 0xFF00) * rest + (over & 0xFF00) * alpha + 0x8000;
    return (redAndBlue >>> 8 & 0xFF00FF) | (green >>> 8 & 0xFF00);
  }

  /** A box along one axis: which pixels it reaches, and how much of each it covers. */
  private static final class Extent {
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
}
