package lcdc.layout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lcdc.screen.Animation;
import lcdc.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnimationReaderTest {
  private static Reading animation(String body) {
    return Reading.of(
        "display: 8x2\nfields: { n: { width: 2, example: 42 } }\n"
            + "screens: { title: [News], count: ['{n}'] }\n"
            + ("animations:\n  run: { " + body + " }"));
  }

  private static List<Integer> holds(Reading reading) {
    return reading.layout().animations().get(0).frames().stream()
        .map(Animation.Frame::holdMillis)
        .toList();
  }

  @Test
  void framesAreNamedOrWrittenOutAndHeldForTheStepUnlessTheySayOtherwise() {
    Reading reading =
        animation(
            "step: 200 ms, frames: [title, { rows: [a], hold: 1.5s }, [b, c],"
                + " { screen: title, hold: 1s, place: { row: 1, text: d } }]");
    assertThat(reading.frames()).containsExactly("News|", "a|", "b|c", "News|d");
    assertThat(holds(reading)).containsExactly(200, 1500, 200, 1000);
  }

  @Test
  void writtenFramesAreDrawnOverTheBackgroundAndKeepItsFields() {
    assertThat(animation("screen: count, frames: [{ rows: ['', a] }, ['', b]]").frames())
        .containsExactly("42|a", "42|b");
  }

  @Test
  void aScrollEndsWhenTheLastCharacterHasComeInAndLeavesTheOtherRowsAlone() {
    assertThat(animation("screen: title, scroll: { row: 1, text: abcdefghij }").frames())
        .containsExactly("News|abcdefgh", "News|bcdefghi", "News|cdefghij");
  }

  @Test
  void aLoopingScrollRunsOnAfterFourBlanks() {
    Reading reading = animation("loop: true, scroll: { text: abcd, width: 3 }");
    assertThat(reading.frames())
        .containsExactly("abc|", "bcd|", "cd|", "d|", "|", "|", "  a|", " ab|");
    assertThat(reading.layout().animations().get(0).loops()).isTrue();
  }

  @Test
  void aScrollMayTakePartOfARow() {
    assertThat(animation("screen: title, scroll: { col: 5, width: 2, text: abc }").frames())
        .containsExactly("News ab|", "News bc|");
  }

  @Test
  void aTextThatFitsStandsStill() {
    assertThat(animation("screen: title, scroll: { text: ab }").frames()).containsExactly("ab|");
  }

  @Test
  void aScrollToTheRightEndsAtTheFirstCharacterOrLoopsFromIt() {
    String scroll = "scroll: { text: abcd, width: 2, gap: 1, direction: RIGHT }";
    assertThat(animation(scroll).frames()).containsExactly("cd|", "bc|", "ab|");
    assertThat(animation(scroll + ", loop: true").frames())
        .containsExactly("ab|", " a|", "d|", "cd|", "bc|");
  }

  @Test
  void ofSeveralScrollsTheShorterWaitsOrAllComeRoundTogether() {
    String scrolls =
        "scroll: [{ text: ab, width: 1, gap: 0 }, { row: 1, text: xyz, width: 1, gap: 0 }]";
    assertThat(animation(scrolls).frames()).containsExactly("a|x", "b|y", "b|z");
    assertThat(animation(scrolls + ", loop: true").frames())
        .containsExactly("a|x", "b|y", "a|z", "b|x", "a|y", "b|z");
  }

  @Test
  void aScrollMayHaveMoreGlyphsThanSlotsIfNoFrameHas() {
    assertThat(animation("scroll: { text: ąćęłńśźżĄĆĘŁ }").frames()).hasSize(5);
  }

  @Test
  void aGifKeepsItsDelaysUnlessThereIsAStep() throws IOException {
    byte[] gif = Files.readAllBytes(Needs.PROJECT.resolve("samples/art/spinner.gif"));
    String play = "screen: title, play: { image: s.gif, row: 1, col: 2 }";
    assertThat(holds(animation(play).file("s.gif", gif))).hasSize(6).containsOnly(200);
    assertThat(holds(animation(play + ", step: 1s").file("s.gif", gif))).containsOnly(1000);
    assertThat(animation(play).file("s.gif", gif).frames()).containsOnly("News|  <s.gif>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[a.pbm, b.pbm]", "{ image: [a.pbm, b.pbm] }"})
  void playsAListOfImages(String play) {
    Reading reading =
        animation("play: " + play)
            .file("a.pbm", ("P1 5 8 " + "1".repeat(40)).getBytes(UTF_8))
            .file("b.pbm", ("P1 5 8 " + "10000".repeat(8)).getBytes(UTF_8));
    assertThat(reading.frames()).containsExactly("█|", "<b.pbm>|");
    assertThat(holds(reading)).containsOnly(300);
  }

  @Test
  void readsEveryWorkload() throws IOException {
    try (Stream<Path> files = Files.list(Needs.shared("workloads"))) {
      List<Path> workloads = files.filter(file -> file.toString().endsWith(".yaml")).toList();
      assertThat(workloads).isNotEmpty();
      for (Path workload : workloads) {
        String yaml = Files.readString(workload);
        assertThat(Reading.of(yaml).frames())
            .hasSize((int) yaml.lines().filter(line -> line.contains("- rows:")).count());
      }
    }
  }
}
