package lcdc.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import lcdc.diagnostic.Diagnostics;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Roms;
import lcdc.image.ImageConverter;
import lcdc.image.ImageFrame;
import lcdc.image.decode.ImageFile;
import lcdc.image.dots.ImageOptions;
import lcdc.testing.Pictures;

/** The wrong dots that eight glyphs leave in a picture, beside those of the obvious method. */
record Approximation(String picture, String cells, int dots, int obviousWrong, int wrong) {
  private static final FontSize FONT = FontSize.DOTS_5X8;
  private static final int HEIGHT = 200;

  /** Each scene on two sizes of display, and the landscape dithered too. */
  static List<Approximation> ofScenes() {
    List<Approximation> all = new ArrayList<>();
    for (String cells : List.of("20x4", "10x2")) {
      for (Scene scene : Scene.values()) {
        all.add(of(scene.toString(), Pictures.png(scene.draw(HEIGHT)), cells, false));
      }
      all.add(of("landscape, dithered", Pictures.png(Scene.LANDSCAPE.draw(HEIGHT)), cells, true));
    }
    return all;
  }

  static Approximation of(String picture, byte[] file, String cells, boolean dither) {
    ImageOptions options =
        ImageOptions.DEFAULT
            .with("cells", cells, null)
            .with("dither", Boolean.toString(dither), null)
            .with("max-glyphs", "8", null);
    int dots = 0;
    int obviousWrong = 0;
    int wrong = 0;
    for (ImageFrame frame :
        new ImageConverter(options, Roms.standard(), FONT, new Diagnostics())
            .frames(ImageFile.of(picture, file))) {
      dots += frame.dots().cells().size() * Glyph.WIDTH * FONT.rows();
      obviousWrong += obviousWrongDots(frame.dots().cells());
      wrong += frame.wrongDots(Roms.standard(), FONT);
    }
    return new Approximation(picture, cells, dots, obviousWrong, wrong);
  }

  /**
   * The eight commonest tiles become glyphs, and every cell gets the nearest glyph or ROM
   * character. In its favour, no glyph is spent on a tile that the ROM has.
   */
  private static int obviousWrongDots(List<Glyph> tiles) {
    List<Glyph> shapes = new ArrayList<>();
    Roms.standard().entries().forEach(entry -> shapes.add(entry.glyph().croppedTo(FONT)));
    shapes.addAll(
        tiles.stream()
            .distinct()
            .filter(tile -> !shapes.contains(tile))
            .sorted(Comparator.comparingInt(tile -> -Collections.frequency(tiles, tile)))
            .limit(FONT.slots())
            .toList());
    return tiles.stream().mapToInt(tile -> leastDistance(tile, shapes)).sum();
  }

  private static int leastDistance(Glyph tile, List<Glyph> shapes) {
    return shapes.stream()
        .mapToInt(shape -> Long.bitCount(shape.bits() ^ tile.bits()))
        .min()
        .orElseThrow();
  }

  double percentFewer() {
    return 100 - 100.0 * wrong / obviousWrong;
  }

  static double meanPercentFewer(List<Approximation> all) {
    return all.stream().mapToDouble(Approximation::percentFewer).average().orElseThrow();
  }

  static String table(List<Approximation> all) {
    StringBuilder table = new StringBuilder();
    table.append("| picture | cells | dots | wrong, commonest tiles | wrong, lcdc | fewer |\n");
    table.append("|---|---|--:|--:|--:|--:|\n");
    for (Approximation one : all) {
      table.append(
          String.format(
              Locale.ROOT,
              "| %s | %s | %d | %d | %d | %.0f%% |\n",
              one.picture,
              one.cells,
              one.dots,
              one.obviousWrong,
              one.wrong,
              one.percentFewer()));
    }
    return table + String.format(Locale.ROOT, "| mean | | | | | %.0f%% |\n", meanPercentFewer(all));
  }
}
