package lcdc.preview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import lcdc.display.Display;
import lcdc.display.Look;
import lcdc.emulator.Glass;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.output.font.Chart;
import lcdc.preview.scene.Png;
import lcdc.preview.scene.Raster;
import lcdc.preview.scene.Scene;
import lcdc.preview.scene.Svg;
import lcdc.testing.Needs;
import lcdc.testing.Subprocess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class PainterTest {
  private static final Display DISPLAY = Shown.display("8x2", "yellow-green");

  @ParameterizedTest
  @CsvSource({
    "8x2, DOTS_5X8, 1, 47, 17",
    "40x4, DOTS_5X8, 3, 717, 105",
    "8x1, DOTS_5X10, 1, 47, 11"
  })
  void plainIsExact(String size, FontSize font, int scale, int width, int height)
      throws IOException {
    Display display = Shown.display(size, "blue").withFont(font);
    Glass glass =
        Shown.on(display)
            .text(display.geometry().rows() - 1, 3, "Ag\u00E7\u00FF")
            .control(true, true, false)
            .glass();
    BufferedImage image = png(Shown.plainPainter(display, scale).picture(glass));

    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(width, height);
    Grid<Glyph> dots = glass.dots(false);
    int pitch = font.rows() + 1;
    for (int i = 0; i < width * height; i++) {
      int x = i % width / scale;
      int y = i / width / scale;
      boolean lit =
          x % 6 < 5 && y % pitch < font.rows() && dots.at(y / pitch, x / 6).isLit(x % 6, y % pitch);
      assertThat(image.getRGB(i % width, i / width)).isEqualTo(lit ? 0xFF000000 : 0xFFFFFFFF);
    }
  }

  @Test
  void aPictureOfManyStripsIsWrittenAsIfPaintedWhole() throws IOException {
    Scene scene =
        Shown.modulePainter(DISPLAY, 14).picture(Shown.on(DISPLAY).text(1, 0, "Hello").glass());
    int[] pixels = png(scene).getRGB(0, 0, scene.width(), scene.height(), null, 0, scene.width());
    Arrays.setAll(pixels, i -> pixels[i] & 0xFFFFFF);

    assertThat(Raster.strips(scene)).hasSizeGreaterThan(1);
    assertThat(Arrays.mismatch(pixels, Pixels.painted(scene))).isEqualTo(-1);
  }

  @Test
  void dotsHaveTheColoursOfTheLook() {
    for (String name : Look.named().keySet()) {
      Display display = Shown.display("8x2", name);
      Look look = display.look();
      assertThat(coloursOf(display, Shown.on(display).text(0, 0, "A")))
          .as(name)
          .contains(look.dots().rgb(), look.unlit().rgb(), look.background().rgb());
      assertThat(coloursOf(display, Shown.on(display))).as(name).doesNotContain(look.dots().rgb());
    }
  }

  @Test
  void aStillPictureShowsBothTheBlinkAndTheCharacterUnderIt() {
    Look look = DISPLAY.look();
    int halfLit = look.background().towards(look.dots(), 0.5).rgb();
    Shown shown = Shown.on(DISPLAY).text(0, 1, "A").text(0, 0, " ").control(true, false, true);
    Scene scene = Shown.modulePainter(DISPLAY, 12).picture(shown.glass());
    int[] cell =
        Raster.paint(
            scene,
            new GlassStyle(DISPLAY, new Appearance(Appearance.Style.MODULE, 12, false))
                .areaOf(0, 1));

    assertThat(Arrays.stream(cell).distinct()).contains(halfLit, look.dots().rgb());
  }

  @Test
  void svgKeepsTheUsersTextAsText() throws Exception {
    Painter painter = Shown.modulePainter(DISPLAY, 6);
    String name = "<b>&\"ł\"]]></text>";
    Scene picture = painter.blank().describedAs("a < b\u0001");
    byte[] svg = Svg.of(painter.sheet(List.of(new Sheet.Figure(name, picture)))).getBytes(UTF_8);
    Document document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg));

    assertThat(document.getElementsByTagName("text").item(0).getTextContent()).isEqualTo(name);
    assertThat(document.getElementsByTagName("desc").item(0).getTextContent())
        .isEqualTo("a < b\uFFFD");
  }

  @Test
  void svgLooksLikeThePng(@TempDir Path folder) throws IOException {
    Needs.programs("rsvg-convert");
    Scene scene =
        Shown.modulePainter(DISPLAY, 6)
            .picture(Shown.on(DISPLAY).text(0, 0, "21.5\u00DFC").glass());
    Files.writeString(folder.resolve("a.svg"), Svg.of(scene));
    Subprocess.run(folder, "rsvg-convert", "a.svg", "-o", "a.png").succeeded();
    BufferedImage rendered = ImageIO.read(folder.resolve("a.png").toFile());

    assertThat(Pixels.largestDifference(rendered, scene)).isLessThan(40);
  }

  @Test
  void aSheetMakesRoomForLongLabels() {
    Painter painter = Shown.plainPainter(DISPLAY, 1);
    String label = "Włącz ogrzewanie";
    Scene sheet = painter.sheet(List.of(new Sheet.Figure(label, painter.blank())));

    assertThat(sheet.width()).isGreaterThan(6 * label.length());
    assertThat(Pixels.painted(sheet)).contains(Sheet.INK.rgb());
  }

  private static IntStream coloursOf(Display display, Shown shown) {
    Scene scene = Shown.modulePainter(display, 6).picture(shown.glass());
    GlassStyle style = new GlassStyle(display, new Appearance(Appearance.Style.MODULE, 6, false));
    return Arrays.stream(Raster.paint(scene, style.areaOf(0, 0).union(style.areaOf(1, 3))))
        .distinct();
  }

  @Test
  void aLargePictureThatIsWrittenAgainHasEveryChange() throws IOException {
    Scene blank = new Scene(1000, 2000, List.of());
    for (int y : new int[] {0, 0, 520, 1990, 520}) {
      Scene scene = blank.with(List.of(new Scene.Shape.Label(0, y, 1, "moved", Sheet.INK)));

      assertThat(Pixels.largestDifference(png(scene), scene)).isZero();
    }
  }

  private static BufferedImage png(Scene scene) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Png.write(scene, out);
    // ImageIO stops before the checksum at the end of the rows, so they are inflated here too.
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    for (ByteBuffer file = ByteBuffer.wrap(out.toByteArray()).position(8); file.hasRemaining(); ) {
      byte[] chunk = new byte[file.getInt() + 8];
      file.get(chunk);
      if (new String(chunk, 0, 4, UTF_8).equals("IDAT")) {
        rows.write(chunk, 4, chunk.length - 8);
      }
    }
    assertThat(new InflaterInputStream(new ByteArrayInputStream(rows.toByteArray())).readAllBytes())
        .hasSize(scene.height() * (1 + 3 * scene.width()));
    return ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
  }

  @Test
  void eachStripOfALongChartHasOnlyItsOwnShapesAndTheRightPixels() {
    List<Chart.ChartCell> cells = new ArrayList<>();
    for (int i = 0; i < 600; i++) {
      cells.add(new Chart.ChartCell(i, Glyph.of(i % 32, 31), List.of()));
    }
    Scene chart = ChartFormat.sheetOf(new Chart(false, FontSize.DOTS_5X8, cells));

    assertThat(Raster.strips(chart))
        .hasSizeGreaterThan(4)
        .allSatisfy(
            strip -> {
              assertThat(strip.scene().shapes()).hasSizeLessThan(chart.shapes().size() / 3);
              assertThat(
                      Arrays.mismatch(
                          Raster.paint(strip.scene(), strip.area()),
                          Raster.paint(chart, strip.area())))
                  .isEqualTo(-1);
            });
  }
}
