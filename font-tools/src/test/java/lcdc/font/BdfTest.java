package lcdc.font;

import static lcdc.font.BdfFonts.character;
import static lcdc.font.FontSize.DOTS_5X10;
import static lcdc.font.FontSize.DOTS_5X8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BdfTest {
  private static final Rom A00 = Roms.standard();
  private static final Rom A02 = Roms.builtIn("a02").orElseThrow();

  @Test
  void aGlyphStandsOnTheBaselineOfTheRomsLetters() {
    BitmapFont font = BdfFonts.of(character('x', "3 2 1 0", "E0 A0"));

    assertThat(font.glyph('x', A00, DOTS_5X8)).hasValue(Glyph.of(0, 0, 0, 0, 0, 14, 10));
    assertThat(font.glyph('x', A02, DOTS_5X8)).hasValue(Glyph.of(0, 0, 0, 0, 0, 0, 14, 10));
  }

  @Test
  void aGlyphThatSticksOutIsMovedIntoTheCellAndLosesNoDot() {
    BitmapFont font =
        BdfFonts.of(character('g', "2 2 4 -3", "C0 40"), character('h', "1 1 -2 9", "80"));

    assertThat(font.glyph('g', A00, DOTS_5X8)).hasValue(Glyph.of(0, 0, 0, 0, 0, 0, 3, 1));
    assertThat(font.glyph('g', A00, DOTS_5X10)).hasValue(Glyph.of(0, 0, 0, 0, 0, 0, 0, 0, 3, 1));
    assertThat(font.glyph('h', A00, DOTS_5X8)).hasValue(Glyph.of(16));
  }

  @Test
  void aFontDrawnInWholeCellsKeepsItsRowsWhateverItsBaseline() {
    String dot = character('.', "5 8 0 0", "00 00 00 20 00 00 00 00");

    assertThat(
            BdfFonts.parse(BdfFonts.text("FONTBOUNDINGBOX 5 8 0 0", dot)).glyph('.', A00, DOTS_5X8))
        .hasValue(Glyph.of(0, 0, 0, 4));
  }

  @Test
  void onlyLitDotsCountTowardsTheSize() {
    BitmapFont font =
        BdfFonts.of(
            character('i', "16 9 0 0", "0000 0000 0000 0000 0000 0000 0000 0000 0080"),
            character('W', "6 1 0 0", "84"));

    assertThat(font.glyph('i', A00, DOTS_5X8)).hasValue(Glyph.of(0, 0, 0, 0, 0, 0, 1));
    assertThat(font.glyph('W', A00, DOTS_5X8)).isEmpty();
    assertThat(font.whyMissing('W', DOTS_5X8))
        .isEqualTo("\"W\" (U+0057) is 6x1 dots in my.bdf, and a cell is 5x8; use a smaller font");
    assertThat(font.whyMissing('ł', DOTS_5X8)).isEqualTo("my.bdf has no \"ł\" (U+0142)");
  }

  @Test
  void commentsMayBeInAnyEncodingAndCharactersMayHaveNoNumber() {
    String text =
        BdfFonts.text(
            "COMMENT © Jürgen", character(-1, "1 1 0 0", "80"), character('a', "1 1 0 0", "80"));

    for (Charset charset : List.of(StandardCharsets.ISO_8859_1, StandardCharsets.UTF_16)) {
      assertThat(Bdf.parse("my.bdf", text.replace("\n", "\r\n").getBytes(charset)).codePoints())
          .containsExactly((int) 'a');
    }
  }

  @Test
  void everyMistakeIsReportedWhereItStands() {
    String text =
        BdfFonts.text(
            "CHARS 5",
            character('a', "5 2 0 0", "F8"),
            character('b', "9 2 0 0", "F8 GG00"),
            character('c', "5 -1 0 0", "F8"),
            character('d', "5 1", "F8"),
            "STARTCHAR e\nBBX 0 0 0 0\n");

    assertThatThrownBy(() -> BdfFonts.parse(text))
        .hasMessage(
            """
            my.bdf:3:1: error: this character's BITMAP has 1 rows, and its BBX says 2
            my.bdf:13:1: error: "F8" is not a row of 9 dots in hex, such as F8
            my.bdf:14:1: error: "GG00" is not a row of 9 dots in hex, such as F8
            my.bdf:18:7: error: "-1" is not a number from 0 to 4096
            my.bdf:24:1: error: BBX takes four numbers, as in 5 8 0 -1
            my.bdf:28:1: error: this character needs its number, as in "ENCODING 322"
            my.bdf:28:1: error: this character has no ENDCHAR\
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hello|my.bdf:1:1: error: this is not a BDF font, which starts with STARTFONT",
        "STARTFONT 2.1;STARTCHAR a|my.bdf:2:1: error: the font is cut off: it has no ENDFONT",
        "STARTFONT;CHARSET_REGISTRY \"KOI8\";CHARSET_ENCODING \"X\"|my.bdf:2:1: error: the font's encoding KOI8-X is unknown",
      })
  void aFileThatIsNoWholeFontSaysWhy(String lines, String message) {
    assertThatThrownBy(() -> BdfFonts.parse(lines.replace(';', '\n')))
        .hasMessageStartingWith(message);
  }

  @Test
  void anEndlessBitmapOrLineIsRefusedBeforeItFillsTheMemory() {
    assertThatThrownBy(() -> BdfFonts.of(character('a', "1 1 0 0", "80 ".repeat(5000))))
        .hasMessage(
            "my.bdf:3:1: error: this character has over 4096 rows; is its ENDCHAR missing?");
    assertThatThrownBy(() -> BdfFonts.parse("STARTFONT" + " 1".repeat(40_000)))
        .hasMessage(
            "my.bdf:1:1: error: this line is longer than the limit of 65536 characters; split it");
  }
}
