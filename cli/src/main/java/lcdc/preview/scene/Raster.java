package lcdc.preview.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lcdc.display.look.Colour;
import lcdc.font.Glyph;

/**
 * The pixels of part of a scene. It needs no Java2D, which takes longer to start than lcdc runs.
 */
public final class Raster {
  private static final int OPAQUE = Extent.FULL;

  /** How many pixels of a large scene are worth holding at once. */
  private static final int PIXELS_PER_BAND = 1 << 19;

  private final Area area;
  private final int[] pixels;

  private Raster(Area area) {
    this.area = area;
    this.pixels = new int[area.width() * area.height()];
    fill(0, pixels.length, Colour.WHITE.rgb());
  }

  /** The pixels of an area in reading order, each as {@code 0xRRGGBB}. */
  public static int[] paint(Scene scene, Area area) {
    Raster raster = new Raster(area);
    raster.paint(scene, 0, 0);
    return raster.pixels;
  }

  /** A scene cut across into areas that are small enough to paint. */
  public static List<Area> bands(Scene scene) {
    int height = Math.max(1, PIXELS_PER_BAND / scene.width());
    List<Area> bands = new ArrayList<>();
    for (int y = 0; y < scene.height(); y += height) {
      bands.add(new Area(0, y, scene.width(), Math.min(height, scene.height() - y)));
    }
    return bands;
  }

  private void paint(Scene scene, int dx, int dy) {
    if (dy >= area.bottom() || dy + scene.height() <= area.y()) {
      return;
    }
    for (Shape shape : scene.shapes()) {
      if (shape instanceof Shape.Box box) {
        double blur = box.fill().blur();
        paintBox(
            new Extent(box.x() + dx, box.width(), box.radius(), blur),
            new Extent(box.y() + dy, box.height(), box.radius(), blur),
            box.fill());
      } else if (shape instanceof Shape.Dots dots) {
        paintDots(dots.x() + dx, dots.y() + dy, dots.matrix(), dots.glyph(), dots.fill());
      } else if (shape instanceof Shape.Label label) {
        paintLabel(label, dx, dy);
      } else if (shape instanceof Shape.Inset inset) {
        paint(inset.scene(), inset.x() + dx, inset.y() + dy);
      }
    }
  }

  private void paintLabel(Shape.Label label, int dx, int dy) {
    int x = label.x() + dx;
    for (Glyph glyph : Lettering.glyphs(label.text())) {
      paintDots(x, label.y() + dy, Matrix.solid(label.dotSize()), glyph, Fill.of(label.colour()));
      x += Shape.Label.DOTS_PER_CHARACTER * label.dotSize();
    }
  }

  private void paintDots(double x, double y, Matrix matrix, Glyph glyph, Fill fill) {
    Extent[] columns = new Extent[Glyph.WIDTH];
    for (int column = 0; column < columns.length; column++) {
      columns[column] = new Extent(x + matrix.left(column), matrix.width(column), 0, fill.blur());
    }
    for (int row = 0; row < Glyph.MAX_ROWS; row++) {
      if (glyph.row(row) == 0) {
        continue;
      }
      Extent down = new Extent(y + matrix.top(row), matrix.height(row), 0, fill.blur());
      for (int column = 0; column < columns.length; column++) {
        if (glyph.isLit(column, row)) {
          paintBox(columns[column], down, fill);
        }
      }
    }
  }

  private void paintBox(Extent across, Extent down, Fill fill) {
    int left = Math.max(area.x(), across.first);
    int right = Math.min(area.right(), across.end);
    int bottom = Math.min(area.bottom(), down.end);
    int opacity = (int) (fill.opacity() * OPAQUE);
    for (int y = Math.max(area.y(), down.first); y < bottom && left < right; y++) {
      int rgb = colourAt(fill, down.depthOf(y));
      int offset = (y - area.y()) * area.width() - area.x();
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

  /** Copying is one of the few things that are fast before the JIT has warmed up. */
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
      // Red and blue lie far enough apart to be mixed in one step.
      int redAndBlue = (rgb & 0xFF00FF) * alpha + 0x800080;
      int green = (rgb & 0xFF00) * alpha + 0x8000;
      int rest = OPAQUE - alpha;
      for (int i = from; i < to; i++) {
        pixels[i] =
            ((((pixels[i] & 0xFF00FF) * rest + redAndBlue) >>> 8) & 0xFF00FF)
                | ((((pixels[i] & 0xFF00) * rest + green) >>> 8) & 0xFF00);
      }
    }
  }
}
