package lcdc.preview;

import java.util.ArrayList;
import java.util.List;
import lcdc.display.Colour;
import lcdc.live.model.Place;
import lcdc.preview.scene.Scene;
import lcdc.preview.scene.Scene.Area;
import lcdc.preview.scene.Scene.Shape;
import lcdc.preview.scene.Scene.Shape.Fill;
import org.jspecify.annotations.Nullable;

/** A row of keys under a picture, so that a film shows which one is pressed. */
final class Keypad {

  // In dots of the lettering.
  private static final int HEIGHT = 17;
  private static final int PADDING = 7;
  private static final int GAP = 5;

  private final List<Place.Key> keys;
  private final int dot;
  private final Area area;

  /** With no keys, it takes no room. */
  Keypad(List<Place.Key> keys, Scene picture, int scale) {
    this.keys = keys;
    int dots = GAP;
    for (Place.Key key : keys) {
      dots += widthOf(key) + GAP;
    }
    this.dot = Math.max(1, Math.min(scale / 3, picture.width() / dots));
    int width = dots * dot;
    int height = (HEIGHT + 2 * GAP) * dot;
    this.area =
        new Area(Math.max(0, (picture.width() - width) / 2), picture.height(), width, height);
  }

  Area area() {
    return area;
  }

  Scene under(Scene picture, Place.@Nullable Key held) {
    if (keys.isEmpty()) {
      return picture;
    }
    List<Shape> shapes = new ArrayList<>(picture.shapes());
    int x = area.x() + GAP * dot;
    int y = area.y() + GAP * dot;
    for (Place.Key key : keys) {
      int width = widthOf(key) * dot;
      boolean isHeld = key == held;
      int sunk = isHeld ? dot : 0;
      shapes.add(
          new Shape.Rect(
              x, y, width, HEIGHT * dot, 3 * dot, Fill.of(isHeld ? Sheet.INK : Sheet.FAINT)));
      if (!isHeld) {
        shapes.add(
            new Shape.Rect(
                x + 1,
                y + 1,
                width - 2,
                (HEIGHT - 1) * dot - 2,
                3 * dot - 1,
                Fill.of(Sheet.PAPER)));
      }
      shapes.add(
          new Shape.Label(
              x + PADDING * dot,
              y + 4 * dot + dot / 2 + sunk,
              dot,
              key.name(),
              isHeld ? Colour.WHITE : Sheet.INK));
      x += width + GAP * dot;
    }
    return new Scene(
        Math.max(picture.width(), area.right()), area.bottom(), shapes, "", picture.transparent());
  }

  private static int widthOf(Place.Key key) {
    return Shape.Label.width(key.name(), 1) + 2 * PADDING;
  }
}
