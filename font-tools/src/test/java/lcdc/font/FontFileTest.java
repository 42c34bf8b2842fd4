package lcdc.font;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static lcdc.font.FontSize.DOTS_5X8;
import static lcdc.testing.BinaryFonts.LETTER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.SourceText;
import lcdc.testing.BinaryFonts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FontFileTest {
  private static final Rom A00 = Roms.standard();

  static Stream<byte[]> bitmapFonts() {
    return Stream.of(BinaryFonts.psf1(true), BinaryFonts.psf2(), BinaryFonts.pcf());
  }

  @ParameterizedTest
  @MethodSource("bitmapFonts")
  void aFontIsReadPlainOrGzipped(byte[] file) {
    for (BitmapFont font : new BitmapFont[] {read(file), read(BinaryFonts.gzip(file))}) {
      assertThat(font.codePoints()).containsExactly((int) 'F', (int) 'ż');
      assertThat(font.glyph('ż', A00, DOTS_5X8)).hasValue(LETTER);
    }
  }

  @ParameterizedTest
  @MethodSource("bitmapFonts")
  void aFontThatIsCutOffAnywhereIsRefused(byte[] file) {
    for (int length = 4; length < file.length; length++) {
      byte[] start = Arrays.copyOf(file, length);
      assertThatThrownBy(() -> read(start)).hasMessageContaining("font is cut off");
    }
  }

  @Test
  void aConsoleFontWithoutATableIsInCodePage437() {
    assertThat(read(BinaryFonts.psf1(false)).glyph('é', A00, DOTS_5X8)).hasValue(LETTER);
  }

  @Test
  void aPixelFontIsDrawnAtItsOwnSizeOrAtTheGivenOne() {
    assertThat(read(BinaryFonts.trueType()).glyph('ż', A00, DOTS_5X8)).hasValue(LETTER);

    BitmapFont doubled =
        new FontFile("a", "--size N").read(BinaryFonts.trueType(), OptionalInt.of(16));
    assertThat(doubled.whyMissing('F', DOTS_5X8)).contains("is 10x14 dots");
    assertThat(doubled.has('G')).isFalse();
  }

  @Test
  void anOutlineFontThatIsCutOffIsNeverDrawnWithAnotherFont() {
    byte[] file = BinaryFonts.trueType();
    for (int length = 8; length < file.length; length += 16) {
      byte[] start = Arrays.copyOf(file, length);
      try {
        assertThat(read(start).glyph('ż', A00, DOTS_5X8)).hasValue(LETTER);
      } catch (BadInputException refused) {
        assertThat(refused).hasMessageEndingWith("copy it again");
      }
    }
  }

  @Test
  void aFileThatUnpacksPastTheLimitIsRefused() {
    assertThatThrownBy(() -> read(BinaryFonts.gzip(new byte[17 << 20])))
        .hasMessage("a: error: unpacked, the font is larger than the limit of 16 MB");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\211PNG|a PNG picture",
        "wOF2|a WOFF web font",
        "PK\3\4|a ZIP archive",
        "%PDF-1.7|a PDF document",
        "\177ELF|a compiled program",
        "x\1\2\3\377y|a binary file"
      })
  void anotherBinaryFileIsCalledWhatItIs(String start, String kind) {
    byte[] file = (start + "\3\4\377\376\0\0\0").getBytes(ISO_8859_1);
    assertThatThrownBy(() -> read(file)).hasMessageStartingWith("a: error: this is " + kind);
    assertThatThrownBy(() -> SourceText.decode("a", file))
        .hasMessageStartingWith("a: error: this is " + kind);
  }

  @ParameterizedTest
  @CsvSource({"a00, DOTS_5X8", "a02, DOTS_5X8", "a00, DOTS_5X10"})
  void cellsComeBackFromBdfAsTheyWere(String name, FontSize size) {
    Rom rom = Roms.builtIn(name).orElseThrow();
    Map<Integer, Glyph> cells =
        Map.of(
            (int) 'ż',
            LETTER,
            (int) '─',
            Glyph.of(0, 0, 0, 31),
            0xE000,
            Glyph.full(size),
            0x1F600,
            Glyph.of(0, 1));
    String bdf = BdfWriter.write(BitmapFont.ofCells("a", cells, rom), "a", "a test", Map.of());

    BitmapFont font = read(bdf.getBytes(UTF_8));

    cells.forEach((codePoint, cell) -> assertThat(font.glyph(codePoint, rom, size)).hasValue(cell));
  }

  private static BitmapFont read(byte[] file) {
    return new FontFile("a", "--size N").read(file, OptionalInt.empty());
  }
}
