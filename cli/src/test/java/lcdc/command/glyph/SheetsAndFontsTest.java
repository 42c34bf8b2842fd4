package lcdc.command.glyph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import lcdc.command.Cli;
import lcdc.font.Roms;
import lcdc.testing.BinaryFonts;
import lcdc.testing.Needs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Sheets and binary fonts mean the same on the command line, in a layout and when exported. */
class SheetsAndFontsTest {
  static final Iterable<String> ROMS = Roms.NAMES;

  private final Cli cli = Cli.inMemory();

  @BeforeEach
  void files() throws IOException {
    cli.write("sheet.png", Files.readAllBytes(Needs.PROJECT.resolve("samples/glyphs/sheet.png")))
        .write("a.psf.gz", BinaryFonts.gzip(BinaryFonts.psf2()))
        .write("a.pcf", BinaryFonts.pcf())
        .write("a.ttf", BinaryFonts.trueType());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "glyphs: {x1: {image: sheet.png, tile: 8x8, pick: 2}}|{x1}|sheet.png --tile 8x8 --pick 2",
        "glyphs: {all: {image: sheet.png, tile: 8x8, pick: [0, 2-3], names: [sun, rain, bolt]}}|{rain}|sheet.png --tile 8x8 --pick 2",
        "glyphs: {x1: {image: sheet.png, tile: 5x8, margin: [1, 0], gap: [3, 0], pick: 3}}|{x1}|sheet.png --tile 8x8 --pick 3",
        "glyphs: {x1: {image: sheet.png, tile: 8, pick: 1, trim: true, threshold: auto}}|{x1}|sheet.png --tile 8 --pick 1 --trim --threshold auto",
        "fonts: [{image: sheet.png, tile: 8x8, chars: \" ąćż\"}]|ć|sheet.png --tile 8x8 --pick 2",
        "fonts: [a.psf.gz]|ż|a.pcf --chars ż",
        "fonts: a.pcf|ż|a.ttf --chars ż",
        "fonts: [{file: a.ttf, size: 8}]|ż|a.psf.gz --chars ż",
        "vars: {}|ż|--chars ż",
        "vars: {}|ア|--chars ア"
      })
  void aLayoutShowsTheDotsThatGlyphGives(String definition, String text, String arguments) {
    cli.write("a.yaml", "display: 8x1\n" + definition + "\nscreens: {main: [\"" + text + "\"]}\n");

    assertThat(run("preview a.yaml -f dots").replaceAll(" .*", ""))
        .contains("#")
        .isEqualTo(run("glyph -f dots " + arguments));
  }

  @Test
  void theTilesOfASheetAreTheFramesOfAnAnimation() {
    cli.write(
        "a.yaml",
        "display: 8x1\nanimations: {weather: {play: {image: sheet.png, tile: 8x8, pick: 3-1}}}\n");
    assertThat(run("preview a.yaml --frame 2 -f dots").replaceAll(" .*", ""))
        .isEqualTo(run("glyph -f dots sheet.png --tile 8x8 --pick 1"));
  }

  @Test
  void tilesAreNamedByNumberByNameOrByCharacter() {
    assertThat(run("glyph sheet.png --tile 8x8 --pick 1,3"))
        .contains("sheet_1_glyph[8]", "sheet_3_glyph[8]");
    assertThat(run("glyph sheet.png --tile 8x8 --pick 1,3 --names cloud,bolt"))
        .contains("bolt_glyph[8]");
    assertThat(run("glyph sheet.png --tile 8x8 --chars abcd -f hex"))
        .isEqualTo(run("glyph sheet.png --tile 8x8 -f hex"));
  }

  @ParameterizedTest
  @FieldSource("ROMS")
  void anExportedRomHasTheRomsDots(String rom) {
    run("font export " + rom + " -o out.bdf");
    String characters = " --chars AgQy_#9 -f dots --rom " + rom;
    assertThat(run("glyph out.bdf" + characters)).isEqualTo(run("glyph" + characters));
  }

  @Test
  void aLayoutsGlyphsAreExportedByCharacterOrByName() {
    cli.write(
        "a.yaml", "display: {size: 16x2, rom: a02}\nglyphs: {ż: [4, 0, 31], bell: [4, 14, 31]}\n");
    assertThat(run("font export a.yaml")).contains("STARTCHAR bell\nENCODING 57344\n");
    run("font export a.yaml -o out.bdf");
    assertThat(run("glyph out.bdf --rom a02 -f hex --chars ż\uE000"))
        .isEqualTo(run("glyph a.yaml -f hex"));
  }

  @ParameterizedTest
  @CsvSource({"built-in", "a.ttf", "sheet.png --tile 8x8 --chars abcd"})
  void anExportedFontHasTheSameChart(String source) {
    run("font export " + source + " -o out.bdf");
    assertThat(run("font chart out.bdf")).isEqualTo(run("font chart " + source));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fonts: [sheet.png]|this is a PNG picture; to use it as a font",
        "fonts: [{image: sheet.png, tile: 8x8}]|a font needs \"chars\"",
        "fonts: [{image: sheet.png, tile: 8x8, chars: abcde}]|5 characters for 4 tiles",
        "fonts: [{file: a.pcf, tile: 8x8}]|\"tile\" does not apply to a font file",
        "fonts: [{file: a.ttf, size: 900}]|from 4 to 128",
        "glyphs: {all: {image: sheet.png, tile: 8x8, pick: 0, names: all}}|also the name of a glyph",
        "glyphs: {all: {image: sheet.png, tile: 8x8, names: [sun]}}|1 name for 4 tiles"
      })
  void aMistakeInALayoutIsExplained(String definition, String message) {
    cli.write("a.yaml", "display: 8x1\n" + definition + "\nscreens: {main: [Hi]}\n");
    assertThat(cli.run("check", "a.yaml").failed().err()).contains(message);
  }

  private String run(String arguments) {
    return cli.run(arguments.split(" ")).succeeded().out();
  }
}
