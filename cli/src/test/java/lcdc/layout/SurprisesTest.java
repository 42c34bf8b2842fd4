package lcdc.layout;

import static org.assertj.core.api.Assertions.assertThat;

import lcdc.screen.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Layouts that would show something other than what their author meant. */
class SurprisesTest {
  private static final String POLISH = "fields: { f: { choices: [ąćęłń, óśźż] } }\n";

  private static Reading on8x2(String yaml) {
    return Reading.of("display: 8x2\n" + yaml);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "['Speed {rpm}']",
        "[a, b, '{rpm}']",
        "\"a\\nb\\n{rpm}\"",
        "[a, b, { right: '{rpm}' }]",
        "[{ left: '{rpm}', right: Speed }]",
        "[{ left: Speed, center: '{rpm}' }]",
        "[{ right: 'Speed {rpm}' }]",
        "{ place: [{ text: '{rpm}', width: 3 }] }",
        "{ place: [{ text: 'Speed {rpm}', row: 0, width: 5, height: 2 }, { text: \"a\\n{rpm}\", height: 1 }] }"
      })
  void truncatingNeverDropsAField(String screen) {
    assertThat(
            on8x2("fields: { rpm: { width: 4 } }\nscreens: { s: " + screen + " }")
                .truncate()
                .messages())
        .contains("error", "--truncate cannot cut the field \"rpm\"");
  }

  @Test
  void textAfterAFieldIsStillCutOff() {
    assertThat(
            on8x2("fields: { f: { width: 4, example: 1200 } }\nscreens: { s: ['{f} turns'] }")
                .truncate()
                .rows())
        .containsExactly("1200 tur", "");
  }

  @Test
  void aChoiceLosesItsAccentOnEveryScreenAndInFrames() {
    Reading reading =
        on8x2(POLISH + "screens: { a: ['{f}'], b: ['{f}', č] }\nanimations: { c: { frames: [a] } }")
            .replace("?")
            .set("f", "1");
    Layout layout = reading.layout();
    assertThat(Reading.rows(layout, layout.screens().get(0))).containsExactly("<ó><ś>zz", "");
    assertThat(Reading.rows(layout, layout.screens().get(1))).containsExactly("<ó><ś>zz", "<č>");
    assertThat(reading.frames()).containsExactly("<ó><ś>zz|");
    assertThat(reading.messages())
        .contains("no free slot for \"ż\"", "no free slot for \"ź\"")
        .doesNotContain("error");
  }

  @Test
  void theCharsOfATextFieldGiveWayToo() {
    assertThat(
            on8x2(
                    "fields: { f: { width: 4, chars: ąćęłńóśźż, example: żółć } }\nscreens: { a: ['{f}'] }")
                .replace("?")
                .rows())
        .containsExactly("z<ó><ł><ć>", "");
  }

  @Test
  void choicesThatNeedTooManySlotsAreAnErrorWithoutReplace() {
    assertThat(on8x2(POLISH + "screens: { a: ['{f}'] }").messages())
        .contains("needs 9 custom glyphs", "use 1 fewer");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{0x04, 0x0E, 31};",
        "{0x04,0x0E,31},",
        "[0x04, 0x0E, 31]; // roof",
        "{\n    0x04, // top\n    0x0E,\n    31\n  };",
        "byte roof[8] = {0x04, 0x0E, 31};",
        "'{0x04, 0x0E, 31};'",
        "bytearray([0x04, 0x0E, 31])"
      })
  void aPastedArrayIsShownInSquareBrackets(String array) {
    assertThat(on8x2("glyphs:\n  roof: " + array + "\nscreens: { a: '{roof}' }").messages())
        .startsWith("ui.yaml:3:9: error: a glyph's rows go in square brackets")
        .endsWith("  roof: [0x04, 0x0E, 31]");
  }

  @Test
  void aRowThatLooksLikeAnArrayStillNeedsQuotes() {
    assertThat(on8x2("screens:\n  a: {1, 2};").messages()).contains("needs quotes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "o | ['{o} Door'] | true",
        "o | { rows: [' Door'], place: [{ glyph: o }] } | true",
        "o | [Door] | false",
        "o | ['{o} Gate'] | false",
        "ł | ['{ł} łan'] | false"
      })
  void warnsOfAnIconThatReplacesALetter(String name, String screen, boolean warns) {
    String messages =
        on8x2("glyphs: { " + name + ": [4, 14] }\nscreens: { a: " + screen + " }").messages();
    assertThat(messages).matches(warns ? ".*warning: .* replaces every \"o\".*" : "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "width: 5, decimals: 2, example: 1234 | 12.34 for the integer 1234",
        "width: 5, decimals: 1, example: -5 | -0.5 for the integer -5, or -5.0",
        "width: 5, decimals: 1, example: 3.25 | 3.3",
        "width: 5, decimals: 1, example: '3,2' | 3.2",
        "big: 2, decimals: 1, example: 12 | 1.2 for the integer 12"
      })
  void warnsOfAnExampleThatFirmwareCouldNotShow(String field, String advice) {
    assertThat(on8x2("fields: { f: { " + field + " } }\nscreens: { a: '{f}' }").messages())
        .contains("warning")
        .endsWith("as it is shown: " + advice);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "decimals: 1, example: -3.0",
        "decimals: 1, example: --.-",
        "example: 1.25",
        "base: 16, example: 255"
      })
  void otherExamplesPassInSilence(String keys) {
    assertThat(on8x2("fields: { f: { width: 5, " + keys + " } }\nscreens: { a: '{f}' }").messages())
        .isEmpty();
  }
}
