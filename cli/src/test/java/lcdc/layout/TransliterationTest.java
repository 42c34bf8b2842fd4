package lcdc.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lcdc.command.Cli;
import lcdc.live.Operator;
import lcdc.screen.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransliterationTest {
  private static final String NO_SLOTS = "{ size: 20x2, reserve: [0, 1, 2, 3, 4, 5, 6, 7] }";
  private static final String TWO_SLOTS = "{ size: 16x2, reserve: [0, 1, 2, 3, 4, 5] }";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Жар ЖАР щётка | Zhar ZHAR shchyotka
          ЩИТ Я пульт | SHCHIT Ya pult
          Їжак Љубав қала | Yizhak Ljubav qala
          Ψύξη αυτού | Psyxi avtou
          Włącz Ærö | Wlacz Aerö
          5 € … | 5 EUR ...
          """)
  void aWordChangesWholeAndKeepsItsCapitals(String typed, String shown) {
    assertThat(reading(NO_SLOTS, "screens: { s: [" + typed + "] }").rows().get(0)).isEqualTo(shown);
  }

  @Test
  void signsAndUnitsAreSpelledByTheirMeaning() {
    String display = NO_SLOTS.replace("}", ", rom: cyrillic }");

    assertThat(reading(display, "screens: { s: [Straße 5kΩ 2μs] }").rows())
        .startsWith("Strasse 5kOhm 2us");
    assertThat(reading(display, "screens: { s: [10⁵] }").messages()).contains("error");
  }

  @Test
  void hiraganaBecomesKatakanaAndReplaceTakesWhatIsLeft() {
    String layout = "screens: { s: [%s] }";

    assertThat(reading("16x2", layout.formatted("がっこう設")).replace("?").rows())
        .isEqualTo(reading("16x2", layout.formatted("ガッコウ?")).rows());
    assertThat(reading("16x2", layout.formatted("がっこう設")).messages())
        .contains("warning", "shows as \"ガッコウ設\"", "error: no glyph for \"設\"");
  }

  @Test
  void onlyAsManyWordsChangeAsMustAndOnlyWhereTheyMust() {
    Reading reading = reading(TWO_SLOTS, "screens: { full: [да нет жар], roomy: [нет] }");
    Layout layout = reading.layout();

    assertThat(Reading.rows(layout, layout.screens().get(0))).startsWith("<д>a net <ж>ap");
    assertThat(Reading.rows(layout, layout.screens().get(1))).startsWith("<н>e<т>");
    assertThat(reading.messages())
        .isEqualTo(
            "ui.yaml:2:22: warning: there are too few slots for \"нет\", so it shows as \"net\"");
  }

  @Test
  void aLongerWordIsWrappedAndMovesTheFieldAfterIt() {
    String layout =
        "fields: { f: { width: 2, example: 42 } }\nscreens: { s: ['щи {f} щи щи щи щи'] }";

    assertThat(reading(NO_SLOTS, layout).wrap().rows())
        .containsExactly("shchi 42 shchi shchi", "shchi shchi");
    assertThat(reading(NO_SLOTS, layout).messages()).contains("shows as \"shchi\"", "too long");
  }

  @Test
  void choicesValuesAndScrollsAreSpelledToo() {
    String layout =
        """
        fields: { mode: { choices: [жар, лёд] }, name: { width: 6 } }
        screens: { s: ['{mode}', '{name}'] }
        animations: { a: { scroll: { text: один два три четыре пять шесть } } }
        """;
    Reading reading = reading(NO_SLOTS, layout).set("mode", "лёд").set("name", "Юля");

    assertThat(reading.rows()).containsExactly("lyod", "Yulya");
    assertThat(reading.frames()).startsWith("odin dva tri chetyre|");
  }

  @Test
  void aLiveLayoutIsSpelledInEachLanguageUntilEveryFrameFits() {
    Operator operator =
        Operator.of(
            reading(
                TWO_SLOTS,
                """
                live: true
                fields: { mode: { choices: [Heat, Ice], width: 5 } }
                menus: { m: [{ label: Yes, edit: mode }, No] }
                translations: { ru: { texts: { Yes: да, No: нет, Heat: жар, Ice: лёд } } }
                """));

    assertThat(operator.rows()).isEqualTo(">Yes        Heat| No");
    assertThat(operator.set("language", 1).rows()).isEqualTo("><д>a          <ж>ap| net");
    assertThat(operator.press("ok").rows()).isEqualTo("><д>a         lyod| net");
  }

  @Test
  void aVarIsSpelledOnlyInTheLanguagesThatLackSlots() {
    String layout =
        """
        live: true
        vars: { title: Heat }
        screens: { s: "{title}" }
        translations: { ru: { Heat: нагрев }, uk: { Heat: жар } }
        """;
    Operator operator = Operator.of(reading(TWO_SLOTS, layout));

    assertThat(operator.set("language", 1).rows()).isEqualTo("nagrev|");
    assertThat(operator.set("language", 2).rows()).isEqualTo("<ж>ap|");
  }

  @Test
  void quietKeepsWarningsBackButNotErrors() {
    Cli cli = Cli.inMemory();
    String[] line = {"check", "-d", "16x2", "-t", "ねこ", "--transliterate"};

    assertThat(cli.run(line).succeeded().err()).contains("warning");
    for (String flag : List.of("-q", "--quiet", "--quiet=true")) {
      assertThat(cli.run(Cli.with(line, flag)).succeeded().err()).isEmpty();
      assertThat(cli.run(Cli.with(line, flag, "-t", "猫")).failed().err())
          .contains("error")
          .doesNotContain("warning");
    }
    line[0] = "run";
    assertThat(cli.run(Cli.with(line, "-q", "-o", "a.bin")).succeeded().err()).isEmpty();
  }

  private static Reading reading(String display, String yaml) {
    return Reading.of("display: " + display + "\n" + yaml).transliterate();
  }
}
