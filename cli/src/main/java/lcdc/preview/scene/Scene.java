package lcdc.preview.scene;

import java.util.ArrayList;
import java.util.List;

/**
 * A picture on white paper, its later shapes over the earlier. All lengths are in pixels.
 *
 * @param description what it shows, for those who cannot see it
 */
public record Scene(int width, int height, List<Shape> shapes, String description) {
  public Area bounds() {
    return new Area(0, 0, width, height);
  }

  /** This scene with more shapes on top. */
  public Scene with(List<Shape> more) {
    List<Shape> all = new ArrayList<>(shapes);
    all.addAll(more);
    return new Scene(width, height, all, description);
  }

  public Scene describedAs(String text) {
    return new Scene(width, height, shapes, text);
  }
}
