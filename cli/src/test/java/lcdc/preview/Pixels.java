package lcdc.preview;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.List;
import lcdc.preview.scene.Raster;
import lcdc.preview.scene.Scene;

/** Compares what another program decoded with what was meant. */
final class Pixels {
  private Pixels() {}

  /** The most that a channel of a pixel is off, from 0 to 255. */
  static int largestDifference(BufferedImage image, Scene scene) {
    assertThat(List.of(image.getWidth(), image.getHeight()))
        .containsExactly(scene.width(), scene.height());
    int[] meant = Pixels.painted(scene);
    int[] found = image.getRGB(0, 0, scene.width(), scene.height(), null, 0, scene.width());
    int largest = 0;
    for (int i = 0; i < meant.length; i++) {
      for (int shift = 0; shift <= 16; shift += 8) {
        largest =
            Math.max(largest, Math.abs((meant[i] >> shift & 0xFF) - (found[i] >> shift & 0xFF)));
      }
    }
    return largest;
  }

  /** A whole scene, painted in one piece. */
  static int[] painted(Scene scene) {
    return Raster.paint(scene, new Scene.Area(0, 0, scene.width(), scene.height()));
  }
}
