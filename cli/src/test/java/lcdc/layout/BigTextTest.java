package lcdc.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lcdc.font.DotArt;
import lcdc.font.FontSize;
import lcdc.font.Grid;
import lcdc.font.Roms;
import lcdc.font.Symbol;
import lcdc.screen.BigFont;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Big letters and words in fonts, as layouts have them. */
class BigTextTest {
  /** A hook nine dots high, and a bar that hangs below the line. */
  private static final String FONT =
      """
      STARTFONT 2.1
      STARTCHAR a
      ENCODING 97
      DWIDTH 8 0
      BBX 7 9 0 0
      BITMAP
      FE
      82
      80
      80
      80
      80
      80
      80
      C0
      ENDCHAR
      STARTCHAR b
      ENCODING 98
      DWIDTH 3 0
      BBX 2 3 0 -2
      BITMAP
      C0
      40
      C0
      ENDCHAR
      ENDFONT
      """;

  private static Reading placing(String items) {
    return Reading.of("display: 16x2\nscreens: { s: { place: [" + items + "] } }")
        .file("my.bdf", FONT);
  }

  private static Grid<Symbol> cellsOf(Reading reading) {
    return reading.layout().screens().get(0).cells();
  }

  /** The rows of dots with no gaps, less the dark ones around them. */
  private static List<String> inkOf(Reading reading) {
    FontSize size = FontSize.DOTS_5X8;
    String art = DotArt.format(cellsOf(reading).map(c -> Roms.standard().dotsOf(c, size)), size);
    String spaced = art.replace(" ", "").replace("\n\n", "\n").replace('.', ' ');
    return spaced
        .stripTrailing()
        .stripIndent()
        .replace(' ', '.')
        .lines()
        .dropWhile(String::isEmpty)
        .toList();
  }

  @Test
  void aWordThatFitsTheSlotsHasItsFontsDots() {
    Reading reading = placing("{ text: ab, font: my.bdf, width: 2 }");

    assertThat(reading.messages()).isEmpty();
    assertThat(inkOf(reading))
        .containsExactly(
            "#######",
            "#.....#",
            "#",
            "#",
            "#",
            "#",
            "#",
            "#",
            "##......##",
            ".........#",
            "........##");
  }

  @Test
  void aHeightEnlargesAWordByAWholeFactor() {
    List<String> ink = inkOf(placing("{ big: b, font: my.bdf, height: 1 }"));

    assertThat(ink).containsExactly("####", "####", "..##", "..##", "####", "####");
  }

  @ParameterizedTest
  @CsvSource({"אב", "{word}"})
  void aHebrewWordStartsAtTheRight(String text) {
    Reading reading =
        Reading.of(
                "display: 16x2\nvars: { word: אב }\nscreens: { s: { place: { font: my.bdf, text: '%s' } } }"
                    .formatted(text))
            .file("my.bdf", FONT.replace("NG 97", "NG 1488").replace("NG 98", "NG 1489"));

    assertThat(inkOf(reading)).isEqualTo(inkOf(placing("{ text: ba, font: my.bdf }")));
  }

  @Test
  void equalLettersShareTheirGlyphs() {
    Reading reading = placing("{ text: aaaaaaaa, font: my.bdf }");

    assertThat(reading.messages()).isEmpty();
    assertThat(Symbol.glyphsOf(cellsOf(reading).cells())).hasSizeLessThanOrEqualTo(4);
  }

  @Test
  void wordsShareTheSlotsThatIconsLeaveAndTheIconsStayExact() {
    String icon = "{ col: 15, glyph: icon:heart }";
    Reading reading =
        placing(
            "{ big: Wag, font: built-in, height: 2, width: 8 },"
                + "{ big: 3x, font: built-in, height: 2, col: 9, width: 6 },"
                + icon);

    assertThat(reading.messages())
        .contains("with 7 slots, the text differs")
        .doesNotContain("error");
    assertThat(Symbol.glyphsOf(cellsOf(reading).cells())).hasSize(8);
    assertThat(cellsOf(reading).at(0, 15)).isEqualTo(cellsOf(placing(icon)).at(0, 15));
  }

  @Test
  void maxGlyphsLimitsAWordAndTooFewGetAWarning() {
    Reading reading = placing("{ big: Wag, font: built-in, height: 2, max-glyphs: 1 }");

    assertThat(reading.messages()).contains("warning: with 1 slot", "hard to read");
    assertThat(Symbol.glyphsOf(cellsOf(reading).cells())).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{ text: abc, font: my.bdf }|my.bdf has no \"c\"",
        "{ text: a, font: my.bdf, row: 1 }|takes 2x2 cells, and its place has 16x1",
        "{ text: ' ', font: my.bdf }|has no dots",
        "{ text: a, font: none.bdf }|cannot read \"none.bdf\"",
        "{ bar: 5, font: my.bdf }|\"font\" does not apply to a bar",
        "{ big: A, max-glyphs: 2 }|does not apply to an item without \"font\""
      })
  void aWordThatCannotBeSetSaysWhy(String item, String message) {
    assertThat(placing(item).messages()).startsWith("ui.yaml:2:").contains(message);
  }

  @Test
  void aLiveScreenKeepsSlotsForItsFieldsBesideAWordThatBlinks() {
    String yaml =
        """
        display: { size: 20x4, rom: a02 }
        live: true
        fields: { level: { bar: true, width: 9 }, charge: { choices: icon:battery-wide } }
        screens:
          s:
            rows: ["", "", "{level}{charge}"]
            place: [{ big: Wagon, font: built-in, height: 2, blink: true }]
        """;

    assertThat(Reading.of(yaml).messages()).contains("with 4 slots").doesNotContain("error");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bar: true, width: 5      | bar: true, width: 5   | 6
          choices: icon:battery    | choices: icon:battery | 6
          choices: [é, è]          | choices: [é]          | 6
          choices: [é]             | choices: [é, e]       | 7
          pattern: "0{icon:heart}" | width: 3              | 7
          """)
  void aWordLeavesTheFieldsOfALiveScreenWhatTheyCanNeedAtOnce(String a, String b, int slots) {
    String yaml =
        """
        display: 20x4
        live: true
        fields: { a: { %s }, b: { %s } }
        screens:
          s: { rows: ["", "", "{a}{b}"], place: { big: Wagon, font: built-in, height: 2 } }
        """;

    assertThat(Reading.of(yaml.formatted(a, b)).messages())
        .contains("with " + slots + " slots")
        .doesNotContain("error");
  }

  @ParameterizedTest
  @CsvSource({"'chars: C, example: 21', 3:31", "'example: 21°C', 3:33"})
  void aLiveBigFieldIsANumber(String keys, String place) {
    String yaml = "display: 16x2\nlive: true\nfields: { t: { big: 2, %s } }\nscreens: { s: '{t}' }";

    assertThat(Reading.of(yaml.formatted(keys)).messages())
        .startsWith("ui.yaml:" + place + ": error: a big field of a live layout is a number");
  }

  @Test
  void aPlacedBigTextIsTranslated() {
    Reading reading =
        Reading.of(
                "display: 16x2\ntranslations: { de: de.po }\nscreens: { s: { place: { big: Stop } } }")
            .file("de.po", "msgid \"Stop\"\nmsgstr \"Halt\"\n")
            .language("de");

    assertThat(cellsOf(reading).row(1))
        .startsWith(
            BigFont.of(2, Roms.standard(), null).draw("HALT", null).row(1).toArray(Symbol[]::new));
  }
}
