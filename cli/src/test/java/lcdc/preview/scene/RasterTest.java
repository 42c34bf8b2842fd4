package lcdc.preview.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lcdc.display.Colour;
import lcdc.preview.scene.Scene.Shape;
import org.junit.jupiter.api.Test;

class RasterTest {
  @Test
  void aLineThroughTheMiddlesOfPixelsCoversJustThoseAlsoInAnInset() {
    List<Shape.Point> corner =
        List.of(new Shape.Point(0.5, 0.5), new Shape.Point(2.5, 0.5), new Shape.Point(2.5, 1.5));
    Scene inset = new Scene(3, 2, List.of(new Shape.Line(corner, 1, 0, Colour.BLACK)));
    Scene scene = new Scene(5, 4, List.of(new Shape.Inset(1, 1, inset)));

    StringBuilder art = new StringBuilder();
    for (int pixel : Raster.paint(scene, new Scene.Area(0, 0, 5, 4))) {
      art.append(pixel == 0 ? '#' : pixel == 0xFFFFFF ? '.' : '?');
    }

    assertThat(art).hasToString("....." + ".###." + "...#." + ".....");
  }
}
