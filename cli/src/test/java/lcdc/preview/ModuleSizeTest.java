package lcdc.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import lcdc.display.Dimensions;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.font.FontSize;
import lcdc.preview.scene.Raster;
import lcdc.preview.scene.Scene;
import lcdc.preview.scene.Scene.Area;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Measures pictures against the datasheets, in colours that tell the parts of a module apart. */
class ModuleSizeTest {
  private static final String TELLTALE =
      "background=#ff0000, unlit=#ff0000, dots=#0000ff, bezel=#000000, board=#00ff00";

  /** A module along one axis, in millimetres. */
  private record Datasheet(
      double board, double window, double active, double dot, double dotPitch, double cellPitch) {}

  /** Pixels of one colour in a line. The last may be covered in part. */
  private record Run(double start, double end) {}

  @Test
  void winstar8x2IsTrueToAPixel() {
    measure(
        "WH0802A",
        new Datasheet(58, 38, 27.81, 0.56, 0.60, 3.55),
        new Datasheet(32, 16, 11.5, 0.66, 0.70, 5.94));
  }

  @Test
  void winstar16x2IsTrueToAPixel() {
    measure(
        "WH1602B",
        new Datasheet(80, 66, 56.2, 0.55, 0.60, 3.55),
        new Datasheet(36, 16, 11.5, 0.65, 0.70, 5.95));
  }

  @ParameterizedTest
  @ValueSource(strings = {"WH2004A", "BC2004A"})
  void both20x4AreTrueToAPixel(String part) {
    measure(
        part,
        new Datasheet(98, 77, 70.4, 0.55, 0.60, 3.55),
        new Datasheet(60, 25.2, 20.8, 0.55, 0.60, 5.35));
  }

  @Test
  void otherSizesKeepTheMarginsOfTheNearestModule() {
    Dimensions wide = Dimensions.of(Geometry.named("40x4").orElseThrow(), FontSize.DOTS_5X8);
    assertThat(wide.like()).isEqualTo("WH2004");
    assertThat(wide.window().width() - wide.active().width()).isCloseTo(77 - 70.4, within(1e-9));

    Dimensions tall = Dimensions.of(Geometry.named("20x1").orElseThrow(), FontSize.DOTS_5X10);
    assertThat(tall.like()).isEqualTo("WH1602");
    assertThat(tall.active().height()).isCloseTo(10 * 0.70 + 0.65, within(1e-9));
    assertThat(tall.window().height() - tall.active().height()).isCloseTo(16 - 11.5, within(1e-9));
  }

  private static void measure(String part, Datasheet across, Datasheet down) {
    Display display = Shown.display(part, TELLTALE);
    Geometry geometry = display.geometry();
    Shown blocks = Shown.on(display);
    for (int row = 0; row < geometry.rows(); row++) {
      blocks.text(row, 0, "\u00FF".repeat(geometry.columns()));
    }
    for (int scale : new int[] {6, 12, 13, 14, 15, 16, 17, 19, 23}) {
      double perMm = scale / across.dotPitch();
      Scene scene = Shown.modulePainter(display, scale).picture(blocks.glass());
      // Both lines run through the middle of the first dot.
      int x = (int) ((scene.width() - (across.active() - across.dot()) * perMm) / 2);
      int y = (int) ((scene.height() - (down.active() - down.dot()) * perMm) / 2);
      int[] row = Raster.paint(scene, new Area(0, y, scene.width(), 1));
      int[] column = Raster.paint(scene, new Area(x, 0, 1, scene.height()));
      measure(row, across, perMm, geometry.columns(), 5);
      measure(column, down, perMm, geometry.rows(), 8);
    }
  }

  private static void measure(int[] line, Datasheet sheet, double perMm, int cells, int perCell) {
    Run board = span(runs(line, rgb -> green(rgb) - blue(rgb) > 0x20 ? 1 : 0, 1));
    assertLength(board, sheet.board() * perMm);
    Run window = span(runs(line, rgb -> rgb >> 16 > 0x40 && (rgb & 0xFFFF) == 0 ? 1 : 0, 1));
    assertLength(window, sheet.window() * perMm);

    // Where the gap between dots is under a pixel, it only dims one.
    double least = (sheet.dotPitch() - sheet.dot()) * perMm < 0.75 ? 0.75 : 0.4;
    List<Run> dots = runs(line, rgb -> green(rgb) == 0 ? blue(rgb) / 255.0 : 0, least);
    assertThat(dots).hasSize(cells * perCell);
    assertLength(span(dots), sheet.active() * perMm);
    for (int i = 0; i < dots.size(); i++) {
      int cell = i / perCell;
      double offset = cell * sheet.cellPitch() + i % perCell * sheet.dotPitch();
      double start = board.start() + ((sheet.board() - sheet.active()) / 2 + offset) * perMm;
      assertThat(dots.get(i).start()).isCloseTo(start, within(1.0));
      assertLength(dots.get(i), sheet.dot() * perMm);
    }
  }

  private static void assertLength(Run run, double pixels) {
    assertThat(run.end() - run.start()).isCloseTo(pixels, within(1.0));
  }

  private static Run span(List<Run> runs) {
    return new Run(runs.get(0).start(), runs.get(runs.size() - 1).end());
  }

  private static List<Run> runs(int[] line, IntToDoubleFunction coverage, double least) {
    List<Run> runs = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < line.length; i++) {
      if (coverage.applyAsDouble(line[i]) < least) {
        if (i > start) {
          double dimmed = coverage.applyAsDouble(line[i]);
          double end = dimmed > 0.4 ? i + dimmed : i - 1 + coverage.applyAsDouble(line[i - 1]);
          runs.add(new Run(start, end));
        }
        start = i + 1;
      }
    }
    return runs;
  }

  private static int green(int rgb) {
    return rgb >> 8 & 0xFF;
  }

  private static int blue(int rgb) {
    return rgb & 0xFF;
  }
}
