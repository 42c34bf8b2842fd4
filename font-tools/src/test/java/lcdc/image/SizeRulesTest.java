package lcdc.image;

import static lcdc.testing.Pictures.BLACK;
import static lcdc.testing.Pictures.WHITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import lcdc.diagnostic.Location;
import lcdc.font.DotArt;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.image.decode.ImageFile;
import lcdc.testing.Pictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizeRulesTest {
  @ParameterizedTest
  @CsvSource({
    // columns, rows, gap, scale, options
    "1, 1, 0, 1, ''",
    "1, 1, 0, 4, ''",
    "1, 1, 0, 20, ''",
    "2, 2, 0, 1, ''",
    "3, 3, 0, 1, ''",
    "4, 4, 0, 1, ''",
    "7, 1, 0, 1, ''",
    "6, 1, 1, 1, ''",
    "6, 1, 0, 1, ''",
    "4, 2, 1, 7, ''",
    "20, 4, 1, 1, ''",
    "1, 1, 0, 2, scale=2",
    "2, 1, 1, 3, scale=3",
    "3, 2, 2, 1, gap=2",
    "3, 2, 3, 5, gap=3",
    "2, 1, 0, 1, cells=2x1",
    "2, 2, 0, 2, cells=2x2",
    "2, 2, 1, 3, cells=2x2",
  })
  void aDrawingOfCellsIsReadDotForDot(int columns, int rows, int gap, int scale, String options) {
    Grid<Glyph> cells = randomCells(columns, rows, FontSize.DOTS_5X8);
    assertThat(new Conversion(options).dots(drawn(cells, 8, gap, scale))).isEqualTo(cells);
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 0, 1", "3, 1, 1, 1", "2, 2, 1, 4"})
  void theTallFontHasElevenRows(int columns, int rows, int gap, int scale) {
    Grid<Glyph> cells = randomCells(columns, rows, FontSize.DOTS_5X10);
    assertThat(new Conversion("", FontSize.DOTS_5X10).dots(drawn(cells, 11, gap, scale)))
        .isEqualTo(cells);
  }

  @Test
  void theRowsThatADrawingLeavesOutStayUnlit() {
    Glyph sevenRows = Glyph.of(31, 31, 31, 31, 31, 31, 31);
    assertThat(new Conversion("").dots(filled(5, 7, BLACK)).cells()).containsExactly(sevenRows);
    assertThat(new Conversion("invert=true").dots(filled(40, 56, WHITE)).cells())
        .containsExactly(sevenRows);
    assertThat(new Conversion("", FontSize.DOTS_5X10).dots(filled(5, 10, BLACK)).cells())
        .containsExactly(Glyph.of(31, 31, 31, 31, 31, 31, 31, 31, 31, 31));
  }

  @Test
  void aBlankGapMayFollowTheLastCell() {
    BufferedImage sheet = Pictures.draw(12, 9, (x, y) -> x % 6 < 5 && y < 8 ? BLACK : WHITE);
    assertThat(new Conversion("").dots(sheet))
        .isEqualTo(Grid.filled(2, 1, Glyph.full(FontSize.DOTS_5X8)));
    assertThat(new Conversion("").error(Pictures.png(filled(12, 9, BLACK))))
        .contains("--cells 2x1");
  }

  @Test
  void gapsCountAsBlankInEitherDirectionOfAnInversion() {
    Grid<Glyph> cells = randomCells(6, 1, FontSize.DOTS_5X8);
    String art = DotArt.format(cells, FontSize.DOTS_5X8);
    assertThat(new Conversion("invert=true").dots(Pictures.ofArt(art, 1, WHITE, BLACK)))
        .isEqualTo(cells);
    assertThat(new Conversion("invert=true").dots(Pictures.ofArt(art, 1)).columns()).isEqualTo(6);
  }

  @Test
  void theNoiseOfAJpegDoesNotHideAnEnlargement() {
    Grid<Glyph> cell = randomCells(1, 1, FontSize.DOTS_5X8);
    assertThat(new Conversion("").dots(Pictures.encode(drawn(cell, 8, 0, 10), "jpeg")))
        .isEqualTo(cell);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | 1 | 0 | 1  | ''       | ''
          2 | 2 | 0 | 1  | ''       | ''
          2 | 2 | 1 | 1  | ''       | ''
          1 | 1 | 0 | 10 | scale=10 | ''
          1 | 1 | 0 | 10 | ''       | a: note: took 50x80 pixels for one 5x8 cell, enlarged 10 times; --scale 10 and --gap 0 say so outright
          4 | 4 | 0 | 1  | ''       | a: note: took 20x32 pixels for 4x4 cells of 5x8 with no gaps; --scale 1 and --gap 0 say so outright
          6 | 1 | 1 | 1  | ''       | a: note: took 35x8 pixels for 6x1 cells at the 6x9 pitch; --scale 1 and --gap 1 say so outright
          """)
  void aChoiceIsReported(int columns, int rows, int gap, int scale, String options, String note) {
    Conversion conversion = new Conversion(options);
    conversion.dots(drawn(randomCells(columns, rows, FontSize.DOTS_5X8), 8, gap, scale));
    assertThat(conversion.messages()).isEqualTo(note);
  }

  @Test
  void dotsThatFallBetweenCellsGetAWarning() {
    Conversion conversion = new Conversion("");
    assertThat(conversion.dots(filled(11, 8, BLACK)).columns()).isEqualTo(2);
    assertThat(conversion.messages())
        .isEqualTo(
            "a: warning: took 11x8 pixels for 2x1 cells at the 6x9 pitch, so what is drawn between the cells is lost; if that is meant, add --gap 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          32  | 32  | ''      | 32x32 pixels is not a drawing of 5x8 cells; use --cells 3x2 to fit the picture onto that many
          640 | 480 | ''      | 640x480 pixels is not a drawing of 5x8 cells; use --cells 4x2 to fit the picture onto that many
          1   | 1   | ''      | 1x1 pixels is not a drawing of 5x8 cells; use --cells 1x1 to fit the picture onto that many
          22  | 34  | ''      | 22x34 pixels is not a drawing of 5x8 cells; use --cells 2x2 to fit the picture onto that many, or --scale 2 if it is 2x2 cells at the 6x9 pitch, enlarged 2 times
          5   | 8   | scale=2 | 5x8 pixels is not a drawing of 5x8 cells at that scale; use --cells 1x1 to fit the picture onto that many
          5   | 8   | scale=1 cells=2x2 | 5x8 pixels is not 2x2 cells at --scale 1; leave the scale out to fit the picture onto them
          """)
  void anyOtherSizeIsAnErrorWithAWayOut(int width, int height, String options, String message) {
    Random random = new Random(3);
    BufferedImage noise =
        Pictures.draw(width, height, (x, y) -> random.nextBoolean() ? BLACK : WHITE);
    assertThat(new Conversion(options).error(Pictures.png(noise)))
        .isEqualTo("a: error: " + message);
  }

  @Test
  void aLayoutIsToldOfOptionsInItsOwnSpelling(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("a.png"), Pictures.png(filled(32, 32, BLACK)));
    ImageFile named = ImageFile.of("a.png", file, new Location.InText("ui.yaml", 3, 9, ""));
    assertThatThrownBy(() -> new Conversion("").converter().stills(named))
        .hasMessageStartingWith("ui.yaml:3:9: error: a.png: 32x32 pixels")
        .hasMessageContaining("use \"cells: 3x2\"");
  }

  @Test
  void aFittedLineRunsStraightAcrossTheGaps() {
    BufferedImage slope = Pictures.draw(111, 81, (x, y) -> x > y + 25 ? BLACK : WHITE);
    assertThat(new Conversion("cells=2x1").art(slope))
        .isEqualTo(
            """
            ...## #####
            ....# #####
            ..... #####
            ..... #####
            ..... .####
            ..... ..###
            ..... ...##
            ..... ....#
            """);
  }

  @Test
  void aFittedPictureKeepsItsProportionsUnlessStretched() {
    BufferedImage square = filled(3, 3, BLACK);
    assertThat(new Conversion("cells=3x1").art(square)).isEqualTo("....# ##### .....\n".repeat(8));
    assertThat(new Conversion("cells=3x1 stretch=true").art(square))
        .isEqualTo("##### ##### #####\n".repeat(8));
    assertThat(new Conversion("cells=1x1").dots(square).cells())
        .containsExactly(Glyph.of(0, 31, 31, 31, 31, 31));
  }

  private static BufferedImage filled(int width, int height, int colour) {
    return Pictures.draw(width, height, (x, y) -> colour);
  }

  private static Grid<Glyph> randomCells(int columns, int rows, FontSize font) {
    Random random = new Random(4);
    return Grid.filled(columns, rows, 0).map(cell -> new Glyph(random.nextLong()).croppedTo(font));
  }

  private static BufferedImage drawn(Grid<Glyph> cells, int height, int gap, int scale) {
    int across = Glyph.WIDTH + gap;
    int down = height + gap;
    return Pictures.draw(
        (cells.columns() * across - gap) * scale,
        (cells.rows() * down - gap) * scale,
        (pixelX, pixelY) -> {
          int x = pixelX / scale;
          int y = pixelY / scale;
          boolean inCell = x % across < Glyph.WIDTH && y % down < height;
          return inCell && cells.at(y / down, x / across).isLit(x % across, y % down)
              ? BLACK
              : WHITE;
        });
  }
}
