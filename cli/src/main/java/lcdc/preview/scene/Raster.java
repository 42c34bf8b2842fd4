package lcdc.preview.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lcdc.display.Colour;
import lcdc.font.Glyph;

/**
 * The pixels of part of a scene. It needs no Java2D, which takes longer to start than lcdc runs.
 */
public final class Raster {
  private static final int OPAQUE = 256;

  /** How many pixels of a large scene are worth holding at once. */
  private static final int PIXELS_PER_BAND = 1 << 19;

  private final Area area;
  private final int[] pixels;

  private Raster(Area area) {
    this.area = area;
    this.pixels = new int[area.width() * area.height()];
    Arrays.fill(pixels, Colour.WHITE.rgb());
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
        paintBox(box.x() + dx, box.y() + dy, box.width(), box.height(), box.radius(), box.fill());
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
    for (int row = 0; row < Glyph.MAX_ROWS; row++) {
      for (int column = 0; column < Glyph.WIDTH; column++) {
        if (glyph.isLit(column, row)) {
          paintBox(
              x + matrix.left(column),
              y + matrix.top(row),
              matrix.width(column),
              matrix.height(row),
              0,
              fill);
        }
      }
    }
  }

  private void paintBox(double x, double y, double width, double height, double radius, Fill fill) {
    double fade = Math.max(1, fill.blur());
    double spill = (fade - 1) / 2;
    int left = Math.max(area.x(), (int) Math.floor(x - spill));
    int right = Math.min(area.right(), (int) Math.ceil(x + width + spill));
    int top = Math.max(area.y(), (int) Math.floor(y - spill));
    int bottom = Math.min(area.bottom(), (int) Math.ceil(y + height + spill));
    // Away from both ends, all pixels of a row are covered alike.
    int evenFrom = (int) Math.ceil(x + radius + spill);
    int evenTo = Math.min(right, (int) Math.floor(x + width - radius - spill));
    for (int row = top; row < bottom && left < right; row++) {
      int rgb = colourAt(fill, (row + 0.5 - y) / height);
      double beyondY = Math.abs(row + 0.5 - y - height / 2) - height / 2 + radius;
      int offset = (row - area.y()) * area.width() - area.x();
      for (int from = left, to; from < right; from = to) {
        to = from >= evenFrom && from < evenTo ? evenTo : from + 1;
        double beyondX = Math.abs(from + 0.5 - x - width / 2) - width / 2 + radius;
        double cover = coverage(beyondX, beyondY, radius, fade);
        blend(offset + from, offset + to, rgb, (int) (cover * fill.opacity() * OPAQUE + 0.5));
      }
    }
  }

  private static int colourAt(Fill fill, double depth) {
    return fill.top().rgb() == fill.bottom().rgb()
        ? fill.top().rgb()
        : fill.top().towards(fill.bottom(), Math.max(0, Math.min(1, depth))).rgb();
  }

  /** How much of a pixel a box covers, from how far it lies beyond the centres of the corners. */
  private static double coverage(double beyondX, double beyondY, double radius, double fade) {
    if (radius > 0 && beyondX > 0 && beyondY > 0) {
      return ramp(Math.sqrt(beyondX * beyondX + beyondY * beyondY) - radius, fade);
    }
    double across = ramp(beyondX - radius, fade);
    double down = ramp(beyondY - radius, fade);
    return radius > 0 ? Math.min(across, down) : across * down;
  }

  private static double ramp(double outside, double fade) {
    double share = 0.5 - outside / fade;
    if (share <= 0 || share >= 1) {
      return share <= 0 ? 0 : 1;
    }
    return fade > 1 ? share * share * (3 - 2 * share) : share;
  }

  private void blend(int from, int to, int rgb, int alpha) {
    if (alpha == OPAQUE) {
      Arrays.fill(pixels, from, to, rgb);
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
