package lcdc.layout.live;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import lcdc.layout.LayoutReader;
import lcdc.layout.Reading;
import lcdc.live.Operator;
import lcdc.live.SlotProof;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Page;
import org.junit.jupiter.api.Test;

class LiveReaderTest {
  /** Nine accented letters that ROM a00 lacks: č, í, ř, á, ž, ě, ý, š and ů. */
  private static final String CZECH =
      """
      display: %s
      live: true
      language: cs
      menus:
        hlavni: [Počítadlo, Předehřát, Podržet, Zpět, Výška stolů]
      """;

  @Test
  void aCzechMenuFitsIfEachOfItsWindowsDoes() {
    LiveLayout layout = Reading.of(CZECH.formatted("20x4")).live();
    assertThat(layout.glyphNames()).hasSize(9);
    assertThat(Operator.of(Reading.of(CZECH.formatted("20x4"))).press("down down down down").rows())
        .isEqualTo(" P<ř>edeh<ř><á>t| Podr<ž>et| Zp<ě>t|>V<ý><š>ka stol<ů>");
  }

  @Test
  void aWindowThatDoesNotFitIsNamed() {
    assertThat(Reading.of(CZECH.formatted("{ size: 20x4, reserve: [6, 7] }")).messages())
        .startsWith(
            "ui.yaml:5:3: error: the menu \"hlavni\" (items 2 to 5) needs 7 custom glyphs, and the display has 6 free slots: ř, á, ž, ě, ý, š, ů; use 1 fewer");
  }

  @Test
  void underReplaceLettersGiveWayUntilEveryFrameFits() {
    String yaml =
        """
        display: { size: 16x2, reserve: [2, 3, 4, 5, 6, 7] }
        live: true
        glyphs: { bell: [4, 14, 31] }
        fields: { f: { choices: [é, čž] } }
        screens: { a: "{bell}{f}", b: ýž }
        """;
    Reading reading = Reading.of(yaml).replace("?");
    assertThat(reading.messages())
        .isEqualTo(
            "ui.yaml:5:12: warning: there is no free slot for \"ž\" (U+017E), so it shows without its accent");
    assertThat(SlotProof.misfits(reading.live())).isEmpty();
    Operator panel = Operator.of(reading).set("f", 1);
    assertThat(panel.rows()).isEqualTo("<bell><č>z|");
    assertThat(panel.open("b").rows()).isEqualTo("<ý><ž>|");
  }

  @Test
  void aFieldCountsByItsWorstSingleValue() {
    String glyphs =
        IntStream.range(0, 12).mapToObj(i -> "g" + i + ": [21, " + i + "]").collect(joining(", "));
    String choices = IntStream.range(0, 12).mapToObj(i -> "'{g" + i + "}'").collect(joining(", "));
    String yaml =
        "display: 8x1\nglyphs: { %s }\nfields: { f: { choices: [%s] } }\nscreens: { s: '{f}' }"
            .formatted(glyphs, choices);
    assertThat(Reading.of(yaml).messages()).contains("needs 12 custom glyphs");
    assertThat(Reading.of(yaml + "\nlive: true").messages()).isEmpty();
  }

  @Test
  void aFrameThatNamesAMenuIsToldSo() {
    String yaml = "display: 8x1\nlive: true\nmenus: { m: [x] }\nanimations: { a: { frames: [m] } }";

    assertThat(Reading.of(yaml).messages())
        .isEqualTo("ui.yaml:4:29: error: \"m\" is a menu, and only a screen can stand here");
  }

  @Test
  void aFileIsOfTheKindThatItAsksFor() {
    String yaml = "display: 8x1\nscreens: { s: x }\nlive: ";
    assertThat(Reading.of(yaml + "true").either()).isInstanceOf(LayoutReader.Result.Live.class);
    assertThat(Reading.of(yaml + "false").either()).isInstanceOf(LayoutReader.Result.Streams.class);
  }

  @Test
  void textBecomesRunsBetweenTheFieldsAndAConditionalItemKeepsItsBlanks() {
    LiveLayout layout =
        Reading.of(
                """
                display: 16x2
                live: true
                fields: { n: { width: 2 } }
                screens:
                  s:
                    rows: [" a b {n} c"]
                    place: [{ col: 9, text: d }, { row: 1, text: e, width: 3, if: n }]
                """)
            .live();
    assertThat(layout.places().get(0).pages().get(0).elements())
        .map(
            element ->
                element.row()
                    + ","
                    + element.column()
                    + "+"
                    + element.width(layout.fields())
                    + " "
                    + element.shown().field())
        .containsExactly("0,1+3 -1", "0,5+2 -1", "0,8+2 -1", "1,0+3 1");
  }

  @Test
  void framesShareWhatStaysTheSame() {
    String yaml =
        "display: 8x2\nlive: true\nscreens: { s: News }\nanimations: { a: { screen: s, scroll: { row: 1, text: a longer line } } }";
    List<Page> frames = Reading.of(yaml).live().places().get(1).pages();
    assertThat(frames).hasSize(6);
    assertThat(frames.get(5).elements().get(0)).isSameAs(frames.get(0).elements().get(0));
  }

  @Test
  void truncateCutsALabelToFitBesideItsValue() {
    Reading reading =
        Reading.of("display: 8x1\nlive: true\nmenus: { m: [{ label: Brightness, value: Low }] }");
    assertThat(Operator.of(reading.truncate()).rows()).isEqualTo(">BrigLow");
  }
}
