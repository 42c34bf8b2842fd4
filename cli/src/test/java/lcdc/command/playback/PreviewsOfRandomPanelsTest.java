package lcdc.command.playback;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lcdc.command.Cli;
import lcdc.live.LiveState;
import lcdc.live.RandomPanel;
import lcdc.live.RandomTrials;
import lcdc.live.Walkthrough;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Place;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Screen tests, charts and films of random live layouts, on every kind of display. */
@Tag("slow")
class PreviewsOfRandomPanelsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(RandomTrials.DISPLAYS)
  void eachAgreesWithTheStillPictures(String size, String settings) throws IOException {
    Random random = new Random((size + settings).hashCode() + Integer.getInteger("lcdc.seed", 0));
    LiveLayout layout = RandomPanel.write(folder, random, size, settings);
    Cli cli = Cli.in(folder);
    String place = layout.placeNames().get(random.nextInt(layout.places().size()));

    cli.run("check", "ui.yaml", "--against", "dots", "--update").succeeded();
    cli.run("check", "ui.yaml", "--against", "dots").succeeded();
    String text = cli.run("preview", "ui.yaml", "--screen", place).succeeded().out();
    assertThat(cli.read("dots/ui/" + layout.languages().get(0).code() + "/" + place + ".dots"))
        .contains("]\n" + text);

    String chart = cli.run("preview", "ui.yaml", "--flow", "-f", "svg").succeeded().out();
    assertThat(layout.placeNames())
        .allSatisfy(name -> assertThat(chart).contains(">" + name + "</text>"));

    List<Place.Key> all = List.of(Place.Key.values());
    List<Walkthrough.Step> keys = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      keys.add(new Walkthrough.Step.Press(all.get(random.nextInt(all.size()))));
      List<Walkthrough.Shot> film = Walkthrough.film(new LiveState(layout), keys);
      assertThat(film.get(film.size() - 1).screen().name())
          .isEqualTo(Walkthrough.outcome(new LiveState(layout), keys).name());
    }
  }
}
