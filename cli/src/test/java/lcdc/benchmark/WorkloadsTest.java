package lcdc.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdc.emulator.LcdModule;
import lcdc.emulator.StreamPlayer;
import lcdc.screen.Animation;
import lcdc.screen.Layout;
import lcdc.stream.Cost;
import lcdc.testing.Needs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Bus time is counted, not timed, so the gains over other drivers can be held by tests. */
@Tag("slow")
class WorkloadsTest {
  @ParameterizedTest
  @EnumSource
  void aReferenceWorkloadCostsNoMoreThanTheBestKnown(Workload kind) throws IOException {
    Path folder = Needs.shared("workloads");
    Matcher row =
        Pattern.compile("`" + kind.label() + "` \\|[^|]*" + "\\| (\\d+) ".repeat(4))
            .matcher(Files.readString(folder.resolve("README.md")));
    assertThat(row.find()).isTrue();

    Race race = Race.of(Files.readString(folder.resolve(kind.label() + ".yaml")), Race.PARALLEL);

    assertThat(race.drivers().values())
        .map(cost -> Long.toString(cost.micros()))
        .containsExactly(row.group(1), row.group(2), row.group(3));
    assertThat(race.lcdc().micros()).isLessThanOrEqualTo(Long.parseLong(row.group(4)));
  }

  @Test
  void theGainsHoldOnOtherTextAndOtherLengths() {
    for (String bus : List.of(Race.PARALLEL, Race.I2C)) {
      List<Race> races = new ArrayList<>();
      for (Workload kind : Workload.values()) {
        Race race = Race.of(kind.yaml(7, kind.usualFrames() * 3 / 2), bus);
        assertThat(race.gain()).as(kind.label()).isGreaterThanOrEqualTo(1);
        races.add(race);
      }
      assertThat(Race.geometricMean(races, Race::gain)).isGreaterThan(2.5);
      assertThat(races).allMatch(race -> race.overBound() >= 1);
      assertThat(Race.geometricMean(races, Race::overBound)).isLessThan(1.15);
    }
  }

  @ParameterizedTest
  @CsvSource({"THREE_PAGES, 32", "SHORT_MARQUEE, 48", "LONG_MARQUEE, 130", "SPINNER, 16"})
  void aLapTakesFewInstructions(LoopWorkload kind, int most) {
    for (int seed = 0; seed < 5; seed++) {
      Race race = Race.of(kind.yaml(seed), Race.PARALLEL);

      assertThat(race.lcdc().instructions()).isLessThanOrEqualTo(most);
      assertThat(race.gain()).isGreaterThanOrEqualTo(1);
    }
  }

  @Test
  void aTickerCostsOneWriteAFrame() {
    Cost shorter = Race.of(Workload.TICKER.yaml(3, 161), Race.PARALLEL).lcdc();
    Cost longer = Race.of(Workload.TICKER.yaml(3, 561), Race.PARALLEL).lcdc();

    // Each turn of the line needs an address too.
    assertThat(longer.instructions() - shorter.instructions()).isLessThanOrEqualTo(400 + 10);
  }

  /** Writing ahead looks thrifty, but leaves no write to turn the display with. */
  @ParameterizedTest
  @CsvSource({"16x2, left", "16x2, right", "8x1, left", "20x1, left", "20x1, right"})
  void aTickerOfAnyTextShiftsByItsWrites(String display, String direction) {
    for (int seed = 0; seed < 25; seed++) {
      StringBuilder text = new StringBuilder();
      new Random(seed).ints(200, 'a', 'j').forEach(text::appendCodePoint);
      String yaml =
          "display: %s\nanimations:\n  run:\n    scroll: { text: %s, direction: %s }\n"
              .formatted(display, text, direction);

      // A write for each letter, a blank row, half a turn back to rest, and a few addresses.
      assertThat(Race.of(yaml, Race.PARALLEL).lcdc().instructions())
          .as(yaml)
          .isLessThanOrEqualTo(200 + 40 + 16);
    }
  }

  @Test
  void onI2cAPageFlipsBackByHome() {
    Cost shorter = Race.of(Workload.PAGE_FLIP.yaml(0, 11), Race.I2C).lcdc();
    Cost longer = Race.of(Workload.PAGE_FLIP.yaml(0, 21), Race.I2C).lcdc();

    assertThat(longer.micros() - shorter.micros()).isLessThanOrEqualTo(5 * (16 * 360 + 3360));
  }

  @ParameterizedTest
  @EnumSource
  void theDriverModelsShowEveryFrame(Workload kind) {
    Layout layout = Race.read(kind.yaml(1, kind.usualFrames()), Race.PARALLEL);
    Animation animation = layout.animations().get(0);
    for (Driver driver : Driver.values()) {
      LcdModule module = LcdModule.atRest(layout.display(), 1);
      List<Object> shown = new ArrayList<>();
      StreamPlayer.play(
          module,
          driver.play(animation, layout.display()),
          1,
          millis -> shown.add(module.glass().glyphs()));

      assertThat(shown)
          .isEqualTo(
              animation.frames().stream()
                  .map(frame -> frame.screen().cells())
                  .map(
                      cells ->
                          cells.map(s -> layout.display().rom().dotsOf(s, layout.display().font())))
                  .toList());
    }
  }
}
