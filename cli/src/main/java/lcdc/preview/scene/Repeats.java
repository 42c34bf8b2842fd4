package lcdc.preview.scene;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import lcdc.display.Colour;
import lcdc.preview.scene.Scene.Shape;
import org.jspecify.annotations.Nullable;

/** The insets that a scene has several times, like the module on a sheet. Each is painted once. */
final class Repeats {
  private static final long MOST_PIXELS_KEPT = 1 << 21;

  private final IdentityHashMap<Scene, Integer> uses = new IdentityHashMap<>();
  private final IdentityHashMap<Scene, Map<Integer, int[]>> painted = new IdentityHashMap<>();

  Repeats(Scene scene) {
    countInsets(scene);
  }

  private void countInsets(Scene scene) {
    for (Shape shape : scene.shapes()) {
      if (shape instanceof Shape.Inset inset && uses.merge(inset.scene(), 1, Integer::sum) == 1) {
        countInsets(inset.scene());
      }
    }
  }

  /** All pixels of an inset on a bare ground, or null if it is better painted where it stands. */
  synchronized int @Nullable [] pixelsOf(Scene inset, Colour ground) {
    if (uses.getOrDefault(inset, 0) < 2
        || inset.shapes().isEmpty()
        || (long) inset.width() * inset.height() > MOST_PIXELS_KEPT) {
      return null;
    }
    return painted
        .computeIfAbsent(inset, unused -> new HashMap<>())
        .computeIfAbsent(ground.rgb(), unused -> Raster.paintOn(ground, inset));
  }
}
