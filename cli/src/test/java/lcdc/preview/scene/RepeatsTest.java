package lcdc.preview.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import lcdc.display.Colour;
import lcdc.preview.scene.Scene.Shape;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepeatsTest {
  private static final Shape.Fill SHADE = Shape.Fill.of(new Colour(0x3366CC)).faded(0.5);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anInsetThatIsPaintedOnceLooksLikeItsCopies(boolean transparent) {
    Scene shared = disc();
    Scene repeating = sheetOf(() -> shared).withTransparency(transparent);
    Scene copying = sheetOf(RepeatsTest::disc).withTransparency(transparent);

    assertThat(new Repeats(repeating).pixelsOf(shared, Colour.WHITE)).isNotNull();
    for (Scene.Area area : List.of(new Scene.Area(0, 0, 90, 60), new Scene.Area(13, 9, 50, 7))) {
      assertThat(Raster.paint(repeating, area)).isEqualTo(Raster.paint(copying, area));
    }
  }

  private static Scene disc() {
    return new Scene(20, 20, List.of(new Shape.Rect(2.3, 2.3, 15, 15, 7.5, SHADE.blurred(2))));
  }

  /** Insets on the bare ground, over a box, over each other, and over the edges. */
  private static Scene sheetOf(Supplier<Scene> inset) {
    List<Shape> shapes = new ArrayList<>(List.of(new Shape.Rect(30, 12, 9, 30, 0, SHADE)));
    for (int[] at : new int[][] {{3, 3}, {28, 3}, {55, 5}, {60, 12}, {80, 50}, {-5, 45}, {95, 0}}) {
      shapes.add(new Shape.Inset(at[0], at[1], inset.get()));
    }
    return new Scene(90, 60, shapes);
  }
}
