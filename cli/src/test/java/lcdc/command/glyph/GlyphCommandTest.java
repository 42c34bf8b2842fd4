package lcdc.command.glyph;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.Stream;
import lcdc.command.Cli;
import lcdc.testing.Gifs;
import lcdc.testing.Needs;
import lcdc.testing.Pictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GlyphCommandTest {
  static final String BELL = "..#..\n.###.\n.###.\n.###.\n#####\n.....\n..#..\n.....\n";
  static final byte[] BELL_BYTES = {4, 14, 14, 14, 31, 0, 4, 0};

  private final Cli cli = Cli.inMemory().write("bell.png", Pictures.png(Pictures.ofArt(BELL, 1)));

  static byte[] noise(int width, int height) {
    Random random = new Random(8);
    return Pictures.png(
        Pictures.draw(
            width, height, (x, y) -> random.nextBoolean() ? Pictures.BLACK : Pictures.WHITE));
  }

  @Test
  void theUsualOutputIsAHeaderWithTheDotsInComments() {
    Cli.Result result = cli.run("glyph", "bell.png").succeeded();
    assertThat(result.err()).isEmpty();
    assertThat(result.out())
        .isEqualTo(
            """
            /* Made by lcdc glyph. Include it in one source file, and load a glyph with createChar. */
            /* What lcdc writes, runtime included, is yours to use without conditions. */
            #ifndef LCDC_BELL_GLYPHS_H
            #define LCDC_BELL_GLYPHS_H

            #include <stdint.h>

            /* bell */
            uint8_t bell_glyph[8] = {
              0x04, /* ..#.. */
              0x0E, /* .###. */
              0x0E, /* .###. */
              0x0E, /* .###. */
              0x1F, /* ##### */
              0x00, /* ..... */
              0x04, /* ..#.. */
              0x00, /* ..... */
            };

            #endif
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "h, c",
    "bin, bin",
    "hex, hex",
    "ihx, ihex",
    "s, asm",
    "json, json",
    "txt, dots",
    "yaml, yaml",
    "py, python",
    "cfg, klipper"
  })
  void theExtensionChoosesTheFormat(String extension, String format) {
    cli.run("glyph", "bell.png", "-o", "out." + extension).succeeded();
    assertThat(cli.readBytes("out." + extension))
        .isEqualTo(cli.run("glyph", "bell.png", "-f", format).succeeded().bytes());
  }

  @Test
  void cellsComeInReadingOrderWithBlankOnesKept() {
    cli.write(
        "a.png",
        Pictures.png(
            Pictures.draw(
                10,
                16,
                (x, y) ->
                    (x == 9 && y == 0) || (x == 0 && y == 15) ? Pictures.BLACK : Pictures.WHITE)));
    assertThat(HexFormat.of().formatHex(cli.run("glyph", "a.png", "-f", "bin").succeeded().bytes()))
        .isEqualTo(
            "0000000000000000" + "0100000000000000" + "0000000000000010" + "0000000000000000");
  }

  @Test
  void aTallGlyphFillsItsSlotOfSixteenBytes() {
    assertThat(cli.run("glyph", "bell.png", "--font", "5x10", "-f", "bin").succeeded().bytes())
        .isEqualTo(Arrays.copyOf(BELL_BYTES, 16));
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "bmp", "gif", "jpeg"})
  void theFormatOfAPictureIsFoundFromItsContent(String format) {
    byte[] file = Pictures.encode(Pictures.ofArt(BELL, 8), format);
    Cli windows = Cli.inMemory(Configuration.windows()).write("art\\bell.dat", file);
    assertThat(windows.run("glyph", "art\\bell.dat", "-f", "dots").succeeded().out())
        .isEqualTo(BELL);
    assertThat(cli.stdin(file).run("glyph", "-", "-f", "dots").succeeded().out()).isEqualTo(BELL);
  }

  @Test
  void anAnimationGivesEveryFrame() {
    cli.write(
        "a.gif",
        Gifs.of(
            Stream.of(BELL, BELL.replace('#', '.'))
                .map(art -> new Gifs.Frame(Pictures.ofArt(art, 1), 100))));
    Cli.Result result = cli.run("glyph", "a.gif", "-f", "bin").succeeded();
    assertThat(result.bytes()).isEqualTo(Arrays.copyOf(BELL_BYTES, 16));
    assertThat(result.err()).isEqualTo("a.gif: note: took each of its 2 frames for a picture\n");
  }

  @Test
  void moreGlyphsThanSlotsAreWrittenWithANoteUnlessTheFormatAssignsSlots() {
    Cli.Result result =
        cli.write("a.png", noise(45, 8)).run("glyph", "a.png", "-f", "bin").succeeded();
    assertThat(result.bytes()).hasSize(72);
    assertThat(result.err())
        .isEqualTo(
            "a.png: note: it takes 9 custom glyphs, and a display holds 8; --max-glyphs 8 approximates it\n");
    assertThat(cli.run("glyph", "a.png", "-f", "esphome").failed().err())
        .contains(
            "lcdc: error: -f esphome needs a slot for each of 9 glyphs, and the display has 8; add --max-glyphs 8 to approximate the picture\n");
  }

  @Test
  void aFormatWithNoPlaceForTheMapLeavesItToANote() {
    String art = BELL.lines().map(row -> row + "....." + row + "#####\n").collect(joining());
    cli.write("a.png", Pictures.png(Pictures.ofArt(art, 1)));
    Cli.Result result = cli.run("glyph", "a.png", "--max-glyphs", "1", "-f", "bin").succeeded();
    assertThat(result.bytes()).isEqualTo(BELL_BYTES);
    assertThat(result.err())
        .contains("a.png: note: 0 of 160 dots differ from the picture, with 1 custom glyph\n")
        .contains("00 20 00 FF\n");
    assertThat(
            cli.run("glyph", "a.png", "--max-glyphs", "2", "--rom", "a02", "-f", "bin")
                .succeeded()
                .err())
        .contains("00 20 00 01\n");
  }

  @Test
  void everyBadPictureIsReportedAndTheOutputStaysAsItWas() {
    cli.write("a.png", "text").write("b.png", noise(32, 32)).write("out.h", "old");
    assertThat(
            cli.run("glyph", "a.png", "bel.png", "bell.png", "b.png", "-o", "out.h").failed().err())
        .isEqualTo(
            """
            a.png: error: not a picture in a known format; save it as PNG, BMP, GIF, JPEG, PBM or WebP
            bel.png: error: cannot read: no such file; did you mean "bell.png"?
            b.png: error: 32x32 pixels is not a drawing of 5x8 cells; use --cells 3x2 to fit the picture onto that many
            """);
    assertThat(cli.read("out.h")).isEqualTo("old");
  }

  @Test
  void charactersComeFromAFontOnceEachHoweverTheyAreComposed() {
    Cli project = Cli.in(Needs.PROJECT);
    assertThat(
            project
                .run("glyph", "samples/glyphs/polish.bdf", "--chars", "ła\u0328ą", "-f", "bin")
                .succeeded()
                .bytes())
        .containsExactly(12, 4, 6, 12, 4, 4, 14, 0, 0, 0, 14, 1, 15, 17, 15, 2);
    assertThat(project.run("glyph", "samples/glyphs/polish.bdf", "--chars", "łż").failed().err())
        .startsWith("lcdc: error: samples/glyphs/polish.bdf has no \"ż\" (U+017C)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bell.png --cells 4                  | --cells must be columns and rows, such as 4x2, not "4"
          bell.png --stretch                  | --stretch needs --cells, such as --cells 4x2
          bell.png --font 5x10 --max-glyphs 5 | --max-glyphs can be at most 4 with 5x10 cells
          bell.png --font 5x10 -f klipper     | -f klipper knows only 5x8 glyphs; leave --font out
          a.bdf                               | a.bdf is a font; say what to take from it, as in --chars abc
          a.bdf --chars a --dither            | --dither is for pictures, and --chars for fonts
          bell.png -o other.GIF               | other.GIF would be a picture, and glyph writes those as PNG
          a.bdf --chars=                      | --chars needs at least one character
          """)
  void misuseIsExplained(String arguments, String message) {
    assertThat(cli.run(("glyph " + arguments).split(" ")).misused().err()).contains(message);
  }
}
