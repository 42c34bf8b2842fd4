package lcdc.font;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import lcdc.diagnostic.SourceText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RomFileTest {
  private static Rom parse(String text) {
    return RomFile.parse(SourceText.of("my.rom", text));
  }

  @Test
  void aRomOnABaseReplacesCodesAndMovesCharacters() {
    Rom rom =
        parse(
            """
            # My module has a backslash.
            lcdc-rom 1
            base A00

            code 5C    0x80
            char \\     U+00B0
                 #.... .##..
                 .#... .##..
            also 80=º 2D=U+2014
            """);

    assertThat(rom.name()).isEqualTo("my.rom");
    assertThat(rom.glyph(0x5C, FontSize.DOTS_5X8)).isEqualTo(Glyph.of(0x10, 0x08));
    assertThat(rom.codeOf('\\')).hasValue(0x5C);
    assertThat(rom.codeOf('¥')).isEmpty();
    assertThat(rom.codeOf('°')).hasValue(0x80);
    assertThat(rom.codeOf('º')).hasValue(0x80);
    assertThat(rom.codeOf('—')).hasValue(0x2D);
    assertThat(rom.codePointOf(0x2D)).hasValue('-');
    assertThat(rom.codeOf('ﾟ')).hasValue(0xDF);
  }

  @Test
  void everyMistakeIsReportedWhereItStands() {
    String text =
        """
        lcdc-rom 1
        code 41    07    41    20
        char A     B     ab    none
             .###. .###. .###. ..#..
             .##.  .#o#. ..... .....
             ..... .....
        also 42=B 41=A x
        chars A
        #comment
        code 50
        """;

    assertThatThrownBy(() -> parse(text))
        .hasMessage(
            """
            my.rom:5:6: error: ".##." is not five dots; write # for lit and . for dark
            my.rom:5:12: error: ".#o#." is not five dots; write # for lit and . for dark
            my.rom:6:12: error: this row has dots for 2 glyphs, and its block has 4
            my.rom:2:12: error: "07" is not a ROM code; write it in hex, from 10 to FF
            my.rom:2:18: error: code 41 is already drawn in line 2
            my.rom:3:18: error: "ab" is not one character; write it as in é or U+00E9
            my.rom:2:24: error: code 20 must be blank, because Clear fills the display with it
            my.rom:7:6: error: this code has no dots yet; put its "code" block above this line
            my.rom:7:14: error: "A" already has a code, in line 3
            my.rom:7:16: error: "also" takes codes with their characters, as in "also DF=°"
            my.rom:8:1: error: unknown keyword "chars"; did you mean "char"?
            my.rom:10:1: error: no dots follow; draw each glyph below this line, in rows like .###.\
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|1:1: error: this is not a ROM file, whose first line is \"lcdc-rom 1\"",
        "lcdc-rom 2|1:10: error: unknown version of the ROM file format",
        "lcdc-rom 1|1:1: error: the ROM has no glyphs",
        "lcdc-rom 1;base a0|2:6: error: \"base\" takes the name of one built-in ROM; did you mean",
        "lcdc-rom 1;base a00;base a02|3:1: error: \"base\" can stand only once",
        "lcdc-rom 1;#comment|2:1: error: this line needs a \"code\" line above it (a comment starts",
        "lcdc-rom 1;code 41 42;char A;..... .....|3:1: error: this line needs one character for each",
      })
  void aFileThatIsNoRomSaysWhy(String lines, String message) {
    assertThatThrownBy(() -> parse(lines.replace(';', '\n')))
        .hasMessageStartingWith("my.rom:" + message);
  }

  @Test
  void aGlyphHasAtMostElevenRows() {
    String start = "lcdc-rom 1\ncode 41\n" + "#####\n".repeat(11);

    assertThat(parse(start).glyph(0x41, FontSize.DOTS_5X10))
        .isEqualTo(Glyph.full(FontSize.DOTS_5X10));
    assertThatThrownBy(() -> parse(start + "#####\n#####\n"))
        .hasMessage("my.rom:14:1: error: a glyph has at most 11 rows of dots");
  }

  @Test
  void aFloodOfErrorsIsCutShort() {
    assertThatThrownBy(() -> parse("lcdc-rom 1\n" + "what\n".repeat(1000)))
        .hasMessageEndingWith("my.rom:21:1: note: the rest of the file was not read");
  }
}
