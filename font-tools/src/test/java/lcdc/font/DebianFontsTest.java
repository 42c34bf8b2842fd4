package lcdc.font;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import lcdc.testing.Needs;
import lcdc.testing.Subprocess;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real fonts, held dot for dot to what other programs read in them. */
@Tag("slow")
class DebianFontsTest {
  private static final String X11 = "/usr/share/fonts/X11/misc/";
  private static final String PROGGY = "/usr/share/fonts/truetype/proggy/ProggyTiny.ttf";
  private static final List<Integer> ASCII = IntStream.rangeClosed('!', '~').boxed().toList();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"5x7", "5x8", "5x8-KOI8-R", "clR5x8", "6x13O", "10x20", "cu12", "k14"})
  void aPcfFontIsAsPcf2bdfReadsIt(String name) throws IOException {
    BitmapFont expected = throughPcf2bdf(name);
    BitmapFont font = read(X11 + name + ".pcf.gz", OptionalInt.empty());

    assertThat(font.codePoints()).hasSizeGreaterThan(90).isEqualTo(expected.codePoints());
    assertSameInk(font, expected, expected.codePoints());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-p1 -m -M", "-p2 -l -L", "-p4 -u4 -l -M", "-p4 -u2 -m -L", "-p4 -t"})
  void everyPackingOfPcfGivesTheSameDots(String options) throws IOException {
    Needs.programs("bdftopcf");
    BitmapFont expected = throughPcf2bdf("10x20-ISO8859-1");
    Subprocess.run(folder, ("bdftopcf " + options + " -o out.pcf font.bdf").split(" ")).succeeded();

    assertSameInk(read(folder + "/out.pcf", OptionalInt.empty()), expected, ASCII);
  }

  @Test
  void theFixedFontsOfX11StandOnTheBaseline() throws IOException {
    Glyph capitalA = Glyph.of(0, 0x0C, 0x12, 0x12, 0x1E, 0x12, 0x12, 0);

    assertThat(throughPcf2bdf("5x7").glyph('A', Roms.standard(), FontSize.DOTS_5X8))
        .hasValue(capitalA);
    assertThat(throughPcf2bdf("5x8").glyph('A', Roms.standard(), FontSize.DOTS_5X8))
        .hasValue(capitalA);
    assertThat(throughPcf2bdf("5x8").glyph('g', Roms.standard(), FontSize.DOTS_5X8))
        .hasValue(Glyph.of(0, 0, 0, 0x0C, 0x12, 0x0E, 0x02, 0x0C));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"ISO8859-2", "ISO8859-7", "ISO8859-10", "ISO8859-14", "ISO8859-16", "KOI8-R"})
  void aFontInAnOlderEncodingHasTheLettersOfItsUnicodeTwin(String encoding) throws IOException {
    BitmapFont font = read(X11 + "7x13-" + encoding + ".pcf.gz", OptionalInt.empty());
    List<Integer> printable = font.codePoints().stream().filter(code -> code > '~').toList();

    assertThat(printable).hasSizeGreaterThan(85);
    assertSameInk(font, read(X11 + "7x13.pcf.gz", OptionalInt.empty()), printable);
    assertSameInk(throughPcf2bdf("7x13-" + encoding), font, printable);
  }

  /** Each pair was made from one BDF font. */
  @ParameterizedTest
  @CsvSource({
    "Uni2-Terminus16.psf, ter-u16n_unicode",
    "Uni2-Terminus12x6.psf, ter-u12n_unicode",
    "spleen-5x8.psfu, spleen-5x8",
    "spleen-12x24.psfu, spleen-12x24"
  })
  void aConsoleFontIsAsPcf2bdfReadsItsTwin(String console, String x11) throws IOException {
    BitmapFont font = read("/usr/share/consolefonts/" + console + ".gz", OptionalInt.empty());

    assertSameInk(
        font, throughPcf2bdf(x11), ASCII.stream().filter(Character::isLetterOrDigit).toList());
  }

  @ParameterizedTest
  @CsvSource({PROGGY + ", 16", "/usr/share/fonts/opentype/spleen/spleen-8x16.otf, 16"})
  void aPixelFontAtItsOwnSizeIsAsOtf2bdfDrawsIt(String file, int size) throws IOException {
    Needs.programs("otf2bdf");
    BitmapFont font = read(file, OptionalInt.empty());
    // Its exit status is not zero even when all is well.
    Subprocess.run(folder, "otf2bdf", "-p", "" + size, "-r", "72", "-o", "font.bdf", file);

    assertSameInk(font, read(folder + "/font.bdf", OptionalInt.empty()), ASCII);
  }

  @Test
  void aFontOfBitmapsAloneHasItsOwnSizesOnly() throws IOException {
    String creep = "/usr/share/fonts/opentype/creep2/creep2.otb";
    assertThat(read(creep, OptionalInt.empty()).glyph('A', Roms.standard(), FontSize.DOTS_5X8))
        .hasValue(Glyph.of(0x0C, 0x12, 0x12, 0x1E, 0x12, 0x12, 0x12));
    assertThatThrownBy(() -> read(creep, OptionalInt.of(8))).hasMessageEndingWith("try --size 11");
  }

  @Test
  void bdftopcfTakesAnExportedFont() throws IOException {
    Needs.programs("bdftopcf");
    BitmapFont font = BuiltInFont.beside(Roms.standard(), FontSize.DOTS_5X8);
    Files.writeString(
        folder.resolve("out.bdf"), BdfWriter.write(font, "built-in", "a test", Map.of()));

    Subprocess.run(folder, "bdftopcf", "-o", "out.pcf", "out.bdf").succeeded();

    assertSameInk(
        read(folder + "/out.pcf", OptionalInt.empty()),
        font,
        font.codePoints().stream().filter(Character::isBmpCodePoint).toList());
  }

  private static void assertSameInk(
      BitmapFont font, BitmapFont expected, List<Integer> characters) {
    for (int codePoint : characters) {
      InkBox ink = expected.ink(codePoint);
      if (ink.width() > 0) {
        assertThat(font.ink(codePoint).advancing(0))
            .as("U+%04X", codePoint)
            .isEqualTo(ink.advancing(0));
      }
    }
  }

  private BitmapFont throughPcf2bdf(String name) throws IOException {
    Needs.programs("pcf2bdf");
    Path packed = Needs.file(Path.of(X11 + name + ".pcf.gz"));
    try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
      Files.write(folder.resolve("font.pcf"), in.readAllBytes());
    }
    Subprocess.run(folder, "pcf2bdf", "-o", "font.bdf", "font.pcf").succeeded();
    return read(folder + "/font.bdf", OptionalInt.empty());
  }

  private static BitmapFont read(String file, OptionalInt size) throws IOException {
    return new FontFile(file, "--size N").read(Files.readAllBytes(Needs.file(Path.of(file))), size);
  }
}
