package lcdc.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import lcdc.testing.Needs;
import org.junit.jupiter.api.Test;

class ApproximationTest {
  private static final List<Approximation> SCENES = Approximation.ofScenes();

  @Test
  void itIsNeverWorseThanTheCommonestTilesAndAFifthBetterOnAverage() {
    assertThat(SCENES).allMatch(scene -> scene.wrong() <= scene.obviousWrong());
    assertThat(Approximation.meanPercentFewer(SCENES)).isGreaterThan(20);
  }

  @Test
  void soIsTheShorterSearchOfAnAnimation() {
    assertThat(Approximation.of("video", ImagesBenchmark.video(30), "20x4", false).percentFewer())
        .isGreaterThan(20);
  }

  @Test
  void theDocsShowTheseFigures() throws IOException {
    assertThat(Files.readString(Needs.PROJECT.resolve("docs/images.md")))
        .contains(Approximation.table(SCENES));
  }
}
