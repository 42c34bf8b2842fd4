package lcdc.layout.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import java.util.stream.Stream;
import lcdc.layout.Reading;
import lcdc.live.Operator;
import lcdc.live.model.Format;
import lcdc.live.model.LiveLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TranslationsTest {
  private static final String ONE_TEXT =
      "display: 16x1\ntranslations: { de: de.po }\nscreens: { s: Open }";

  private static Reading inGerman(String po) {
    return Reading.of(ONE_TEXT).file("de.po", po.replace('/', '\n')).language("de");
  }

  @Test
  void everyKindOfTextIsTranslatedButNotExamplesOrSigns() {
    Reading reading =
        Reading.of(
                """
                display: 16x2
                live: true
                translations: { de: de.yaml }
                vars: { drink: Tea }
                fields:
                  state: { choices: [Off, On], example: On }
                  note: { width: 3, example: Tea }
                screens:
                  rows: ["{drink}: {state}!", { left: "  Hot", right: "{note}", fill: x }]
                  placed: { place: { text: Hot } }
                  block: |
                    Hot
                    Cold
                menus:
                  menu: { title: Hot, items: [{ label: Tea, value: Off }] }
                messages:
                  message: Now {state}
                animations:
                  scroll: { scroll: { text: Hot } }
                """)
            .file(
                "de.yaml",
                "Tea: Tee\nOff: Aus\nOn: Ein\nHot: Warm\nCold:\nx: y\n'Now {state}': '{state} jetzt'\n'{note}': no");
    Operator panel = Operator.of(reading).examples().set("language", 1);
    assertThat(
            Stream.of("rows", "placed", "block", "menu", "message", "scroll")
                .map(place -> panel.open(place).rows()))
        .containsExactly(
            "Tee: Ein!|  WarmxxxxxxxTea",
            "Warm|",
            "Warm|Cold",
            "Warm|>Tee         Aus",
            "Ein jetzt|",
            "Warm|");
    assertThat(
            ((Format.Choices) reading.live().languages().get(1).fields().get(1).format()).names())
        .containsExactly("Off", "On");
  }

  @Test
  void aChoiceIsPickedByItsOwnTextWhereATranslationLooksLikeAnother() {
    String yaml =
        "display: 8x1\ntranslations: { de: { Poison: Gift, Gift: Geschenk } }\nfields: { f: { choices: [Poison, Gift], example: Gift } }\nscreens: { s: '{f}' }";
    assertThat(Reading.of(yaml).language("de").rows()).containsExactly("Geschenk");
  }

  @Test
  void aChoiceMayBePickedWithItsContext() {
    String yaml =
        """
        display: 8x1
        translations: { de: { "Open{context:verb}": Oeffnen, "Open{context:state}": Offen } }
        fields: { f: { choices: ["Open{context:verb}", "Open{context:state}"] } }
        screens: { s: "{f}" }
        """;

    assertThat(Reading.of(yaml).language("de").set("f", "Open{context:state}").rows())
        .containsExactly("Offen");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "screens: { s: 'A{context:a}{context:b}' }",
        "fields: { f: { width: 1, example: 'A{context:a}', chars: 'B{context:b}' } }\nscreens: { s: x }"
      })
  void aContextThatCannotServeIsRefused(String yaml) {
    assertThat(Reading.of("display: 8x1\n" + yaml).messages())
        .contains("error: only a text that is translated can have a context")
        .hasLineCount(1);
  }

  @Test
  void aLanguageCanBePickedAndOnlyItsFileIsRead() {
    String yaml =
        "display: 16x1\ntranslations: { de: de.yaml, pt-BR: { file: pt.yaml, name: Português } }\nscreens: { s: Yes }\n";
    Function<String, Reading> reading =
        more -> Reading.of(yaml + more).file("de.yaml", "Yes: Ja").file("pt.yaml", "Yes: Sim");
    assertThat(reading.apply("").rows()).containsExactly("Yes");
    assertThat(reading.apply("").language("PT_br").rows()).containsExactly("Sim");
    assertThat(reading.apply("").language("de").filesRead()).containsExactly("ui/de.yaml");
    assertThat(reading.apply("live: true").filesRead()).containsExactly("ui/de.yaml", "ui/pt.yaml");
    assertThat(reading.apply("live: true").language("de").live().languages())
        .map(LiveLayout.Language::code)
        .containsExactly("de");
    assertThat(Operator.of(reading.apply("live: true").set("language", "de")).examples().rows())
        .isEqualTo("Ja");
    assertThat(reading.apply("").language("fr").messages())
        .isEqualTo("--language: error: the layout has no language \"fr\"; it has en, de, pt-BR");
  }

  @Test
  void theOwnLanguageMayHaveAName() {
    assertThat(
            Operator.of(
                    "16x1", "translations: { en: { name: English } }\nscreens: { s: '{language}' }")
                .rows())
        .isEqualTo("English");
  }

  @Test
  void aPictureIsReadOnceForAllLanguages() {
    Reading reading =
        Reading.of(
            "display: 8x1\nlive: true\ntranslations: { de: {}, it: {} }\nanimations: { a: { play: dot.pbm } }");
    assertThat(reading.file("dot.pbm", "P1 5 8 1" + " 0".repeat(39) + "\n").filesRead())
        .containsExactly("ui/dot.pbm");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          msgid "Open"/msgstr "Auf"                                   | Auf
          msgid ""/"Op"/  "en"//msgstr ""/"Auf "/"\\"x\\""            | Auf "x"
          msgid ""/msgstr "Language: de\\n"/# c/msgid "Open"/msgstr "A" | A
          msgid "Open"/msgstr ""                                      | Open
          `#, c-format, fuzzy/msgid "Open"/msgstr "Auf"`              | Open
          `#, fuzzy/msgid "a"/msgstr "b"/msgid "Open"/msgstr "Auf"`   | Auf
          msgid "Open"/msgstr "Auf"/#, fuzzy/msgid "a"/msgstr "b"     | Auf
          `#, fuzzy/#~ msgid "a"/#~ msgstr "b"/msgid "Open"/msgstr "Auf"` | Auf
          msgctxt "door"/msgid "Open"/msgstr "Offen"                  | Open
          msgid "a"/msgid_plural "b"/msgstr[0] "c"/msgstr[1] "d"      | Open
          """)
  void readsPo(String po, String shown) {
    assertThat(inGerman(po).rows()).containsExactly(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          msgid "Open"/msgstr "Auf                       | 2:8: error: this text lacks its closing quote
          msgid "Open"/msgstr "A"uf"                     | 2:10: error: the text ends at this quote
          msgid "Open"/msgstr "A\\qf"                    | 2:10: error: lcdc knows no such escape
          msgid "Open"/msgid "Shut"/msgstr ""            | 1:8: error: this msgid has no msgstr
          msgstr "Auf"                                   | 1:1: error: this msgstr needs a msgid
          Open: Auf                                      | 1:1: error: expected msgid or msgstr
          msgid "Open"/msgstr "A"/msgid "Open"/msgstr "B" | 3:8: error: this text is also translated at
          msgid "Open"/msgstr "Bitte die "/"\\"Tür\\" öffnen" | 3:10: error: in the screen "s" at ui.yaml:3, the text is 6 cells too long
          msgid "Open"/msgstr "Auf {zu}"                 | 2:13: error: the translation of "Open" adds {zu}
          """)
  void anErrorPointsIntoThePoFile(String po, String message) {
    assertThat(inGerman(po).messages()).startsWith("ui/de.po:" + message).hasLineCount(1);
  }
}
