package lcdc.preview.scene;

import java.util.ArrayList;
import java.util.List;
import lcdc.display.Colour;
import lcdc.font.Glyph;

/**
 * A picture, its later shapes over the earlier. All lengths are in pixels.
 *
 * @param description what it shows, for those who cannot see it
 * @param transparent whether its ground is clear, rather than white; an inset has no ground
 */
public record Scene(
    int width, int height, List<Scene.Shape> shapes, String description, boolean transparent) {

  /** A scene on a white ground, with no description. */
  public Scene(int width, int height, List<Scene.Shape> shapes) {
    this(width, height, shapes, "", false);
  }

  /** This scene with more shapes on top. */
  public Scene with(List<Shape> more) {
    List<Shape> all = new ArrayList<>(shapes);
    all.addAll(more);
    return new Scene(width, height, all, description, transparent);
  }

  public Scene describedAs(String text) {
    return new Scene(width, height, shapes, text, transparent);
  }

  public Scene withTransparency(boolean clear) {
    return new Scene(width, height, shapes, description, clear);
  }

  /** A rectangle of whole pixels. */
  public record Area(int x, int y, int width, int height) {
    public int right() {
      return x + width;
    }

    public int bottom() {
      return y + height;
    }

    /** The smallest area that holds both. */
    public Area union(Area other) {
      int left = Math.min(x, other.x);
      int top = Math.min(y, other.y);
      return new Area(
          left,
          top,
          Math.max(right(), other.right()) - left,
          Math.max(bottom(), other.bottom()) - top);
    }
  }

  /** One thing in a scene. */
  public sealed interface Shape {
    /** A rectangle with round corners, or a circle if they are round enough. */
    record Rect(double x, double y, double width, double height, double radius, Fill fill)
        implements Shape {}

    /** The lit dots of a glyph, in the top colour of the fill. */
    record Dots(double x, double y, Matrix matrix, Glyph glyph, Fill fill) implements Shape {}

    /**
     * A line of text, from its top left corner.
     *
     * @param dotSize the pixels to a dot of the 5x8 font that a raster shows it in
     */
    record Label(int x, int y, int dotSize, String text, Colour colour) implements Shape {
      public static final int DOTS_PER_CHARACTER = Glyph.WIDTH + 1;

      /** The pixels that a text takes. */
      public static int width(String text, int dotSize) {
        return (Lettering.glyphs(text).size() * DOTS_PER_CHARACTER - 1) * dotSize;
      }
    }

    /**
     * A line through some points, with round ends and corners.
     *
     * @param dash the length of its dashes and of the gaps between them; 0 for a solid line
     */
    record Line(List<Point> points, double width, double dash, Colour colour) implements Shape {}

    /** A position, which may lie between pixels. */
    record Point(double x, double y) {
      public double distanceTo(Point other) {
        return Math.hypot(other.x - x, other.y - y);
      }

      /** The point so far from this one on the way to another. */
      public Point towards(Point other, double distance) {
        double share = distance == 0 ? 0 : distance / distanceTo(other);
        return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
      }
    }

    /** A round hole through the whole scene, down to the ground. Nothing is drawn over it. */
    record Hole(double x, double y, double radius) implements Shape {}

    /** Another scene, with its top left corner here. */
    record Inset(int x, int y, Scene scene) implements Shape {}

    /**
     * How a shape is painted.
     *
     * @param blur the width over which its edge fades; 0 for a sharp one
     */
    record Fill(Colour top, Colour bottom, double opacity, double blur) {
      public static Fill of(Colour colour) {
        return gradient(colour, colour);
      }

      public static Fill gradient(Colour top, Colour bottom) {
        return new Fill(top, bottom, 1, 0);
      }

      public Fill faded(double opacity) {
        return new Fill(top, bottom, opacity, blur);
      }

      public Fill blurred(double blur) {
        return new Fill(top, bottom, opacity, blur);
      }
    }

    /**
     * The dots of a cell. Each starts on a whole pixel and all have the same gap, so that they look
     * even at any pitch.
     *
     * @param phase the fraction of a pixel by which the top row should really lie lower
     */
    record Matrix(double pitchX, double pitchY, double gapX, double gapY, double phase) {
      /** Square dots that touch. */
      public static Matrix solid(int size) {
        return new Matrix(size, size, 0, 0, 0);
      }

      public Matrix withPhase(double phase) {
        return new Matrix(pitchX, pitchY, gapX, gapY, phase);
      }

      public int left(int column) {
        return (int) Math.round(column * pitchX);
      }

      public int top(int row) {
        return (int) Math.round(phase + row * pitchY);
      }

      double width(int column) {
        return left(column + 1) - left(column) - gapX;
      }

      double height(int row) {
        return top(row + 1) - top(row) - gapY;
      }
    }
  }
}
