package lcdc.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import lcdc.display.Dimensions;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.font.FontSize;
import lcdc.preview.scene.Area;
import lcdc.preview.scene.Raster;
import lcdc.preview.scene.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Measures pictures against the datasheets, in colours that tell the parts of a module apart. */
class ModuleSizeTest {
  private static final String TELLTALE =
      "background=#ff0000, unlit=#ff0000, dots=#0000ff, bezel=#000, board=#00ff00";

  @ParameterizedTest
  @CsvSource({
    // part, board, window, active area, dot, dot pitch, cell pitch
    "WH0802A,  58, 32, 38, 16,   27.81, 11.5, 0.56, 0.66, 0.70, 3.55, 5.94",
    "WH1602B,  80, 36, 66, 16,   56.2,  11.5, 0.55, 0.65, 0.70, 3.55, 5.95",
    "WH2004A,  98, 60, 77, 25.2, 70.4,  20.8, 0.55, 0.55, 0.60, 3.55, 5.35",
    "BC2004A,  98, 60, 77, 25.2, 70.4,  20.8, 0.55, 0.55, 0.60, 3.55, 5.35",
  })
  void aModuleIsTrueToAPixel(
      String part,
      double boardWidth,
      double boardHeight,
      double windowWidth,
      double windowHeight,
      double activeWidth,
      double activeHeight,
      double dotWidth,
      double dotHeight,
      double rowPitch,
      double cellWidth,
      double cellHeight) {
    Display display = Shown.display(part, TELLTALE);
    Geometry geometry = display.geometry();
    Shown shown = Shown.on(display);
    for (int row = 0; row < geometry.rows(); row++) {
      shown.text(row, 0, "\u00FF".repeat(geometry.columns()));
    }
    for (int scale : new int[] {8, 12, 13, 17, 24}) {
      double perMm = scale / 0.60;
      Scene scene = Painter.module(display, scale).picture(shown.glass());
      Scene blank = Painter.module(display, scale).blank();
      int midX = scene.width() / 2;
      int midY = scene.height() / 2;

      List<Run> boardAcross = runs(row(blank, midY), rgb -> !isGrey(rgb));
      List<Run> boardDown = runs(column(blank, midX), rgb -> !isGrey(rgb));
      assertLength(boardAcross, boardWidth * perMm);
      assertLength(boardDown, boardHeight * perMm);
      assertLength(runs(row(blank, midY), ModuleSizeTest::isRed), windowWidth * perMm);
      assertLength(runs(column(blank, midX), ModuleSizeTest::isRed), windowHeight * perMm);

      int firstX = (int) (midX - (activeWidth - dotWidth) / 2 * perMm);
      int firstY = (int) (midY - (activeHeight - dotHeight) / 2 * perMm);
      List<Run> across = runs(row(scene, firstY), ModuleSizeTest::isBlue);
      List<Run> down = runs(column(scene, firstX), ModuleSizeTest::isBlue);
      assertThat(across).hasSize(5 * geometry.columns());
      assertThat(down).hasSize(8 * geometry.rows());
      double left = boardAcross.get(0).start() + (boardWidth - activeWidth) / 2 * perMm;
      double top = boardDown.get(0).start() + (boardHeight - activeHeight) / 2 * perMm;
      assertDots(across, left, 5, dotWidth * perMm, scale, cellWidth * perMm);
      assertDots(down, top, 8, dotHeight * perMm, rowPitch * perMm, cellHeight * perMm);
      assertLength(across, activeWidth * perMm);
      assertLength(down, activeHeight * perMm);
    }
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

  private record Run(int start, int end) {}

  private static void assertLength(List<Run> runs, double pixels) {
    double length = runs.get(runs.size() - 1).end() - runs.get(0).start();
    assertThat(length).isCloseTo(pixels, within(1.0));
  }

  private static void assertDots(
      List<Run> dots, double first, int perCell, double size, double pitch, double cellPitch) {
    for (int i = 0; i < dots.size(); i++) {
      int cell = i / perCell;
      assertLength(dots.subList(i, i + 1), size);
      assertThat((double) dots.get(i).start() - first)
          .isCloseTo(cell * cellPitch + i % perCell * pitch, within(1.0));
    }
  }

  private static List<Run> runs(int[] pixels, IntPredicate belongs) {
    List<Run> runs = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < pixels.length; i++) {
      if (!belongs.test(pixels[i])) {
        if (i > start) {
          runs.add(new Run(start, i));
        }
        start = i + 1;
      }
    }
    return runs;
  }

  private static int[] row(Scene scene, int y) {
    return Raster.paint(scene, new Area(0, y, scene.width(), 1));
  }

  private static int[] column(Scene scene, int x) {
    return Raster.paint(scene, new Area(x, 0, 1, scene.height()));
  }

  private static boolean isRed(int rgb) {
    return rgb >> 16 > 0x40 && (rgb & 0xFFFF) == 0;
  }

  private static boolean isBlue(int rgb) {
    return (rgb & 0xFF) > 0xA0 && (rgb & 0xFF00) == 0;
  }

  private static boolean isGrey(int rgb) {
    return Math.abs((rgb >> 8 & 0xFF) - (rgb & 0xFF)) < 0x20;
  }
}
