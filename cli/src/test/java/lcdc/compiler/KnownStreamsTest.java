package lcdc.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import lcdc.plan.Goal;
import org.junit.jupiter.api.Test;

/** Streams that can be worked out from the data sheet. */
class KnownStreamsTest {
  private static final Goal STEADY = new Goal(Goal.Measure.TIME, true);
  private static final Goal SMALL = new Goal(Goal.Measure.SIZE, false);

  @Test
  void aRunCarriesFromTheThirdRowOfA20x4IntoTheSecond() {
    String to = "['', y, { right: x }]";

    assertThat(change("20x4", "['']", to).hex("a -> b")).isEqualTo("a7 02 78 79 00");
    assertThat(change("{ size: 20x4, controller: plain }", "['']", to).hex("a -> b"))
        .isEqualTo("a7 01 78 c0 01 79 00");
  }

  @Test
  void aGapOfOneCellIsSkippedOnAParallelBusAndWrittenThroughOnI2c() {
    assertThat(change("16x2", "[a-a]", "[b-b]").hex("a -> b")).isEqualTo("80 01 62 71 01 62 00");
    assertThat(change("{ size: 16x2, bus: i2c }", "[a-a]", "[b-b]").hex("a -> b"))
        .isEqualTo("80 03 62 2d 62 00");
  }

  @Test
  void clearIsUsedWhereItPays() {
    String layout = "screens: { a: [Hi] }\ndisplay: ";

    assertThat(Compiled.of(layout + "16x2").hex("a")).startsWith("80 10 48 69 20");
    assertThat(Compiled.of(layout + "20x4").hex("a")).isEqualTo("74 01 02 48 69 00");
    assertThat(Compiled.of(layout + "16x2", SMALL).hex("a")).isEqualTo("74 01 02 48 69 00");
  }

  @Test
  void onlyTheRowsThatDifferAreRewritten() {
    Compiled compiled =
        Compiled.of(
            """
            display: { size: 8x1, reserve: [0, 1, 2, 3, 4, 5, 6] }
            glyphs: { low: [1, 2, 3, 4, 5, 6, 7, 8], high: [1, 2, 9, 4, 5, 6, 7, 8] }
            screens: { a: ["{low}"], b: ["{high}"] }
            transitions: all
            """);

    assertThat(compiled.hex("a -> b")).isEqualTo("74 7a 01 09 00");
  }

  @Test
  void steadyForgoesAClearThatWouldBlinkACell() {
    String full = "[" + "xxxxxxxxxxxxxxxxxxxx, ".repeat(4) + "]";

    assertThat(change("20x4", full, "[x]").hex("a -> b")).isEqualTo("74 01 01 78 00");
    assertThat(change("20x4", full, "[x]", STEADY).hex("a -> b")).startsWith("81 4f 20 20");
  }

  @Test
  void steadyKeepsTheTitleOfATickerStill() {
    String ticker =
        """
        display: 16x2
        screens: { title: [News] }
        animations:
          run: { screen: title, scroll: { row: 1, text: The quick brown fox jumps over the lazy dog } }
        """;

    assertThat(Compiled.of(ticker, STEADY).get("run").cost().nanos())
        .isGreaterThan(Compiled.of(ticker).get("run").cost().nanos());
  }

  @Test
  void steadyCopiesAShowingGlyphBeforeItsSlotIsReused() {
    // Three glyphs that meet in pairs cannot each keep one of two slots.
    String layout =
        Compiled.GLYPHS
            + """
            display: { size: 8x1, reserve: [2, 3, 4, 5, 6, 7] }
            screens: { x: ["{g0}{g1}"], y: ["{g0} {g2}"], z: [" {g1}{g2}"] }
            transitions: all
            """;

    assertThat(Compiled.of(layout).streams()).allMatch(CompiledStream::optimal);
    assertThat(Compiled.of(layout, STEADY).streams()).filteredOn(s -> !s.optimal()).hasSize(2);
  }

  private static Compiled change(String display, String from, String to) {
    return change(display, from, to, Goal.DEFAULT);
  }

  private static Compiled change(String display, String from, String to, Goal goal) {
    return Compiled.of(
        "display: %s\nscreens: { a: %s, b: %s }\ntransitions: all\n".formatted(display, from, to),
        goal);
  }
}
