package lcdc.image;

import static lcdc.testing.Pictures.BLACK;
import static lcdc.testing.Pictures.CLEAR;
import static lcdc.testing.Pictures.WHITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lcdc.diagnostic.Diagnostics;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.testing.Gifs;
import lcdc.testing.Needs;
import lcdc.testing.Pictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sheets, icons and screenshots. */
class ArtworkTest {
  private static final Glyph KETTLE = Glyph.of(0x04, 0x0E, 0x1B, 0x0B, 0x0B, 0x0E, 0x0E, 0);
  private static final Glyph DOT = Glyph.of(0, 0, 0, 0, 0, 0x02);
  private static final Glyph FRAME = Glyph.of(0x1F, 0x11, 0x11, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F);
  private static final List<Glyph> SPRITES = List.of(KETTLE, DOT, Glyph.BLANK, FRAME, KETTLE);

  @ParameterizedTest
  @CsvSource({
    // tile, where the glyph lies in it, margin, gap, scale, options
    "8, 8, 0, 0, 0, 0, 1, tile=8x8",
    "8, 8, 2, 0, 0, 0, 1, tile=8",
    "6, 8, 1, 0, 0, 0, 1, tile=6x8",
    "5, 8, 0, 0, 3, 2, 1, tile=5x8 margin=3 gap=2",
    "16, 16, 6, 4, 1, 12, 1, tile=16x16 margin=1 gap=12",
    "8, 8, 1, 0, 0, 0, 3, tile=24x24",
    "8, 8, 1, 0, 0, 0, 1, tile=8x8 cells=1x1 threshold=auto"
  })
  void theTilesOfASheetAreReadDotForDot(
      int width, int height, int left, int top, int margin, int gap, int scale, String options) {
    byte[] sheet = sheet(width, height, left, top, margin, gap, scale);
    Conversion conversion = new Conversion(options);

    assertThat(glyphs(conversion.frames(sheet))).isEqualTo(SPRITES);
    assertThat(conversion.messages()).isEmpty();
    assertThat(glyphs(new Conversion(options + " pick=3,1-0").frames(sheet)))
        .containsExactly(FRAME, DOT, KETTLE);
  }

  @Test
  void aTileThatIsWiderThanACellTakesMoreCells() {
    byte[] sheet = Pictures.png(Pictures.draw(16, 8, (x, y) -> y == 0 && x < 11 ? BLACK : WHITE));
    assertThat(new Conversion("tile=8x8").frames(sheet))
        .map(frame -> frame.dots().cells())
        .containsExactly(List.of(Glyph.of(0x1F), Glyph.of(0x1C)), List.of(Glyph.of(0x1C)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tile=8x8 pick=6|cannot pick 6 of 6 tiles, numbered from 0",
        "tile=1x1 pick=384|cannot pick 384 of 384 tiles",
        "tile=8x8 names=a,b|2 names for 5 tiles",
        "tile=40x8|24x16 pixels do not hold one tile of 40x8",
        "margin=8|--margin 8 leaves nothing of 24x16 pixels",
        "''|it looks like a sheet, which --tile 8x8 cuts into its pictures",
        "cells=1x1 pick=1|For a sheet, add its --tile WxH"
      })
  void whatIsWrongWithASheetIsNamed(String options, String message) {
    assertThat(new Conversion(options).error(sheet(8, 8, 0, 0, 0, 0, 1))).contains(message);
  }

  @Test
  void aSheetThatIsSlicedIntoCellsGetsANoteAndADrawingOfCellsNone() {
    Conversion sliced = new Conversion("");
    sliced.dots(
        Pictures.draw(40, 8, (x, y) -> x % 8 < 5 && KETTLE.isLit(x % 8, y) ? BLACK : WHITE));
    assertThat(sliced.messages()).contains("note: it looks like a sheet, which --tile 8x8");

    Conversion cells = new Conversion("");
    cells.dots(Pictures.draw(40, 8, (x, y) -> KETTLE.isLit(x % 5, y) ? BLACK : WHITE));
    assertThat(cells.messages()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "32, '', --light",
    "40, '', --light",
    "32, invert=true, 8x8",
    "32, light=true, 8x8",
    "96, threshold=auto, 8x8"
  })
  void aSheetInWhiteOnBlackIsKnownToo(int width, String options, String lastOption) {
    byte[] sheet =
        Pictures.png(
            Pictures.draw(
                width,
                8,
                (x, y) -> x % 8 > 0 && x % 8 < 6 && KETTLE.isLit(x % 8 - 1, y) ? WHITE : BLACK));
    Diagnostics errors = new Diagnostics();
    Conversion conversion = new Conversion(options);

    errors.attempt(() -> conversion.frames(sheet));

    assertThat(conversion.messages() + errors.all())
        .contains("a sheet, which --tile 8x8", lastOption + " cuts");
  }

  @ParameterizedTest
  @CsvSource({
    // margin; the colours of margin, line, unlit and lit; the squares that a note calls lit
    "20, 181818, 000000, FFFFFF, 000000, ''",
    "20, 000000, 000000, FFFFFF, 202020, lighter",
    " 0, 000000, 808080, 000000, FFFFFF, darker",
    "20, FFFFFF, 808080, 000000, FFFFFF, darker",
    " 0, 000000, 808080, FFFFFF, 000000, ''",
    "20, FFFFFF, 808080, FFFFFF, 000000, ''"
  })
  void aScreenshotThatComesOutInvertedHasANoteWithTheCure(
      int margin, String ground, String lines, String off, String on, String guess) {
    BufferedImage shot = screenshot(DOT, 20, 2, margin, ground, lines, off, on);
    Conversion plain = new Conversion("trim=true");
    Conversion cured = new Conversion(guess.isEmpty() ? "trim=true" : "trim=true invert=true");

    plain.dots(shot);

    assertThat(plain.messages())
        .isEqualTo(
            guess.isEmpty()
                ? ""
                : "a: note: took the "
                    + guess
                    + " squares for the lit dots; --invert lights the others");
    assertThat(cured.dots(shot).cells()).containsExactly(DOT);
    assertThat(cured.messages()).isEmpty();
  }

  @Test
  void lightSettlesWhichSquaresAreLit() {
    BufferedImage shot = screenshot(KETTLE, 20, 2, 0, "000000", "808080", "000000", "FFFFFF");

    assertThat(new Conversion("trim=true light=true").dots(shot).cells()).containsExactly(KETTLE);
  }

  @Test
  void aDarkBorderThatIsTakenForTheGroundOfACellGetsANote() {
    Conversion conversion = new Conversion("threshold=auto");

    conversion.dots(Pictures.draw(50, 80, (x, y) -> FRAME.isLit(x / 10, y / 10) ? BLACK : WHITE));

    assertThat(conversion.messages()).contains("took the lighter squares for the lit dots");
  }

  @Test
  void inkPastTheLastTileGetsAWarning() {
    Conversion conversion = new Conversion("tile=8x7");
    conversion.frames(sheet(8, 8, 3, 0, 0, 0, 1));
    assertThat(conversion.messages()).contains("what is drawn past the last is lost");
  }

  @Test
  void gapsMayDifferAcrossAndDown() {
    assertThat(new Conversion("gap=1,0").dots(sheet(6, 8, 0, 0, 0, 0, 1)).cells())
        .startsWith(KETTLE, DOT, Glyph.BLANK, FRAME);
  }

  @ParameterizedTest
  @CsvSource({
    // pitch, line, margin; the colours of margin, line, unlit and lit; format
    "30,   2, 15, 90D090, FFFFFF, 90D090, 205020, png",
    "21,   1,  0, FFFFFF, 000000, FFFFFF, 000000, png",
    "21,   1, 30, FFFFFF, 000000, FFFFFF, 000000, png",
    "26.4, 3, 20, 1030E0, 1030E0, 2848F0, F0F0FF, png",
    "17.5, 1, 11, FFFFFF, CCCCCC, FFFFFF, 3070FF, png",
    "24,   2, 24, FFFFFF, FFFFFF, EEEEEE, 333333, png",
    "32,   4, 13, 101010, 101010, 303030, FFB000, jpg",
    "32,   2, 20, F0F0F0, 808080, FFFFFF, 000000, jpg",
    "20,   2,  0, FFFFFF, 282828, FFFFFF, 000000, png",
    "6,    1,  7, A0C030, A0C030, 90B028, 203010, png"
  })
  void aScreenshotOfAnEditorIsReadDotForDot(
      double pitch,
      int line,
      int margin,
      String ground,
      String lines,
      String off,
      String on,
      String format) {
    Random random = new Random(15);
    List<Glyph> glyphs = new ArrayList<>(List.of(KETTLE, DOT, FRAME));
    Stream.generate(() -> new Glyph(random.nextLong()).croppedTo(FontSize.DOTS_5X8))
        .limit(4)
        .forEach(glyphs::add);
    for (Glyph glyph : glyphs) {
      BufferedImage shot = screenshot(glyph, pitch, line, margin, ground, lines, off, on);
      for (String options : List.of("trim=true threshold=auto", "cells=1x1 threshold=auto")) {
        assertThat(new Conversion(options).dots(Pictures.encode(shot, format)).cells())
            .as(options)
            .containsExactly(glyph);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 6, 12, 20})
  void aScreenshotMayHaveSeveralCellsWithAWiderGapBetweenThem(int gap) {
    List<Glyph> cells = List.of(KETTLE, DOT, FRAME, KETTLE);
    BufferedImage shot =
        Pictures.draw(
            241 + gap,
            361 + gap,
            (column, row) -> {
              int x = (column + 80 + gap) % (100 + gap);
              int y = (row + 140 + gap) % (160 + gap);
              boolean inside = column >= 20 && row >= 20 && column < 220 + gap && row < 340 + gap;
              if (!inside || x >= 100 || y >= 160 || x % 20 >= 18 || y % 20 >= 18) {
                return 0xFF80C040;
              }
              Glyph cell = cells.get((row - 20) / (160 + gap) * 2 + (column - 20) / (100 + gap));
              return cell.isLit(x / 20, y / 20) ? 0xFF102010 : 0xFF70B038;
            });
    assertThat(new Conversion("trim=true").dots(shot)).isEqualTo(new Grid<>(2, 2, cells));
  }

  @Test
  void whiteOnBlueNeedsNoMarginToTellWhatIsLit() {
    BufferedImage shot =
        Pictures.draw(
            102,
            162,
            (x, y) ->
                x % 20 < 2 || y % 20 < 2
                    ? 0xFF0A1EA0
                    : KETTLE.isLit(x / 20, y / 20) ? WHITE : 0xFF1E3CDC);

    assertThat(new Conversion("trim=true threshold=auto").dots(shot).cells())
        .containsExactly(KETTLE);
  }

  @Test
  void anEnlargementInAnyMarginIsReadDotForDot() {
    BufferedImage picture =
        Pictures.draw(
            101,
            150,
            (x, y) ->
                x >= 13 && x < 48 && y >= 9 && y < 65 && KETTLE.isLit((x - 13) / 7, (y - 9) / 7)
                    ? BLACK
                    : WHITE);
    assertThat(new Conversion("trim=true").dots(picture).cells()).containsExactly(KETTLE);
  }

  @ParameterizedTest
  @CsvSource({"FFF0A0, FFFFFFFF", "F0F0F0, FF202020", "FFE080, 00000000", "C04040, FF408040"})
  void theAutomaticThresholdFindsInkOfAnyColourOnAnyGround(String ink, String ground) {
    BufferedImage picture =
        Pictures.draw(
            35,
            50,
            (x, y) ->
                x >= 5 && x < 30 && y >= 5 && y < 45 && KETTLE.isLit(x / 5 - 1, y / 5 - 1)
                    ? BLACK | (Integer.parseInt(ink, 16) - y / 2)
                    : Integer.parseUnsignedInt(ground, 16));
    assertThat(new Conversion("margin=5 threshold=auto").dots(picture).cells())
        .containsExactly(KETTLE);
  }

  @Test
  void whiteIsLitAloneOrWithAllThatIsOpaque() {
    BufferedImage picture = Pictures.draw(5, 8, (x, y) -> y > 0 ? CLEAR : x == 0 ? BLACK : WHITE);

    assertThat(new Conversion("light=true").dots(picture).cells()).containsExactly(Glyph.of(0x0F));
    assertThat(new Conversion("threshold=alpha").dots(picture).cells())
        .containsExactly(Glyph.of(0x1F));
    Conversion inverted = new Conversion("invert=true");
    inverted.dots(picture);
    assertThat(inverted.messages()).contains("use --light");
  }

  @ParameterizedTest
  @ValueSource(floats = {1, 3, 8})
  void thinStrokesOutliveTheReductionToOneCell(float thickness) {
    Path2D cross = new Path2D.Double(new Line2D.Double(8, 8, 88, 88));
    cross.append(new Line2D.Double(88, 8, 8, 88), false);
    String options = "cells=1x1 trim=true threshold=auto";

    assertThat(new Conversion(options).dots(stroked(cross, thickness)).cells())
        .containsExactly(Glyph.of(0, 0x11, 0x0A, 0x04, 0x0A, 0x11));
    Glyph ring =
        new Conversion(options)
            .dots(stroked(new Ellipse2D.Double(8, 8, 80, 80), thickness))
            .at(0, 0);
    assertThat(new int[] {ring.row(1) & 0x0E, ring.row(3), ring.row(5) & 0x0E})
        .containsExactly(0x0E, 0x11, 0x0E);
  }

  @Test
  void aResultOfSpecksOrOfOneBlockGetsAWarning() {
    BufferedImage speck = stroked(new Line2D.Double(48, 44, 48, 52), 18);
    Conversion blank = new Conversion("cells=1x1");
    blank.dots(speck);
    assertThat(blank.messages())
        .isEqualTo(
            "a: warning: it comes out nearly blank, with 1 of 25 dots lit; try --threshold auto with --trim");

    Conversion full = new Conversion("cells=1x1 invert=true");
    full.dots(speck);
    assertThat(full.messages()).contains("nearly full, with 24 of 25");
  }

  @Test
  void theFramesOfAnAnimationAreTrimmedAlike() {
    byte[] gif =
        Gifs.of(
            Stream.of(0, 4)
                .map(
                    at ->
                        new Gifs.Frame(
                            Pictures.draw(
                                31, 31, (x, y) -> x == 9 + at && y >= 9 && y < 17 ? BLACK : WHITE),
                            70)));
    List<ImageFrame> frames = new Conversion("trim=true").frames(gif);

    assertThat(glyphs(frames)).map(glyph -> glyph.row(7)).containsExactly(0x10, 0x01);
    assertThat(frames).map(ImageFrame::delayMillis).containsOnly(70);
  }

  @ParameterizedTest
  @ValueSource(strings = {"devices", "places", "mimetypes"})
  void hardlyAnyIconOfAThemeComesOutBlankOrAsABlock(String group) throws IOException {
    try (Stream<Path> icons =
        Files.list(Needs.file(Path.of("/usr/share/icons/Adwaita/48x48", group)))) {
      List<String> messages = new ArrayList<>();
      for (Path icon : icons.toList()) {
        Conversion conversion = new Conversion("cells=3x2 trim=true threshold=auto");
        conversion.dots(Files.readAllBytes(icon));
        messages.add(conversion.messages());
      }
      assertThat(messages).isNotEmpty().noneMatch(message -> message.contains("blank"));
      assertThat(messages)
          .filteredOn(message -> !message.isEmpty())
          .hasSizeLessThan(messages.size() / 10);
    }
  }

  private static BufferedImage screenshot(
      Glyph glyph,
      double pitch,
      int line,
      int margin,
      String ground,
      String lines,
      String off,
      String on) {
    int width = (int) Math.ceil(5 * pitch) + line;
    int height = (int) Math.ceil(8 * pitch) + line;
    return Pictures.draw(
        width + 2 * margin,
        height + 3 * margin,
        (column, row) -> {
          int x = column - margin;
          int y = row - margin;
          boolean outside = x < 0 || y < 0 || x >= width || y >= height;
          boolean onLine = x % pitch < line || y % pitch < line || x >= 5 * pitch || y >= 8 * pitch;
          String colour =
              outside
                  ? ground
                  : onLine ? lines : glyph.isLit((int) (x / pitch), (int) (y / pitch)) ? on : off;
          return BLACK | Integer.parseInt(colour, 16);
        });
  }

  private static BufferedImage stroked(Shape shape, float thickness) {
    BufferedImage image = Pictures.draw(96, 96, (x, y) -> CLEAR);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setColor(Color.BLACK);
    pen.setStroke(new BasicStroke(thickness));
    pen.draw(shape);
    return image;
  }

  /** Three tiles by two, of which the last is spare. */
  private static byte[] sheet(
      int width, int height, int left, int top, int margin, int gap, int scale) {
    return Pictures.png(
        Pictures.draw(
            (3 * (width + gap) - gap + 2 * margin) * scale,
            (2 * (height + gap) - gap + 2 * margin) * scale,
            (column, row) -> {
              int x = column / scale - margin;
              int y = row / scale - margin;
              int tile = y / (height + gap) * 3 + x / (width + gap);
              int dotX = x % (width + gap) - left;
              int dotY = y % (height + gap) - top;
              boolean inside =
                  dotX >= 0 && dotX < 5 && dotY >= 0 && dotY < 8 && x < 3 * (width + gap);
              return inside && tile < SPRITES.size() && SPRITES.get(tile).isLit(dotX, dotY)
                  ? BLACK
                  : WHITE;
            }));
  }

  private static List<Glyph> glyphs(List<ImageFrame> frames) {
    return frames.stream().map(ImageFrame::dots).map(Grid::cells).flatMap(List::stream).toList();
  }
}
