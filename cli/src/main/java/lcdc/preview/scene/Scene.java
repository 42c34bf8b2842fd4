package lcdc.preview.scene;

import java.util.ArrayList;
import java.util.List;

/**
 * A picture on white paper, its later shapes over the earlier. All lengths are in pixels.
 *
 * @param description what it shows, for those who cannot see it
 */
public record Scene(int width, int height, List<Shape> shapes, String description) {

  /** This scene with more shapes on top. */
  public Scene with(List<Shape> more) {
    List<Shape> all = new ArrayList<>(shapes);
    all.addAll(more);
    return new Scene(width, height, all, description);
  }

  public Scene describedAs(String text) {
    return new Scene(width, height, shapes, text);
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
}
