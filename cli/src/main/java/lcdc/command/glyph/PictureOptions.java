package lcdc.command.glyph;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcdc.api.UsageException;
import lcdc.diagnostic.BadInputException;
import lcdc.font.FontSize;
import lcdc.image.dots.ImageOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a picture is read. */
final class PictureOptions {
  @Option(
      names = "--cells",
      paramLabel = "CxR",
      description = "Fit a picture of any size onto C columns and R rows of cells.")
  private @Nullable String cells;

  @Option(
      names = "--stretch",
      description = "With --cells, fill the cells instead of keeping the proportions.")
  private boolean stretch;

  @Option(names = "--scale", paramLabel = "N", description = "A dot is N by N pixels.")
  private @Nullable String scale;

  @Option(
      names = "--tile",
      paramLabel = "WxH",
      description = "The picture is a sheet of pictures, each W by H pixels.")
  private @Nullable String tile;

  @Option(
      names = "--margin",
      paramLabel = "X[,Y]",
      description = "Skip so many pixels around the picture, or before a sheet's first tile.")
  private @Nullable String margin;

  @Option(
      names = "--gap",
      paramLabel = "X[,Y]",
      description =
          "The dots between two cells: 1 as on the glass, or 0. In a sheet, the pixels between two tiles.")
  private @Nullable String gap;

  @Option(
      names = "--pick",
      paramLabel = "LIST",
      description = "Take only these tiles, frames or arrays, counted from 0, as in 3,7-9.")
  private @Nullable String pick;

  @Option(
      names = "--names",
      paramLabel = "LIST",
      description = "Name what is taken, as in bell,heart.")
  private @Nullable String names;

  @Option(names = "--trim", description = "Cut away the blank around the picture first.")
  private boolean trim;

  @Option(names = "--invert", description = "Swap lit and unlit dots.")
  private boolean invert;

  @Option(names = "--light", description = "Light what is light, and never what is transparent.")
  private boolean light;

  @Option(
      names = "--threshold",
      paramLabel = "LEVEL",
      description =
          "Light what is darker than LEVEL: 0 to 255, or 0%% to 100%% (default: 128). auto finds the ink by itself, and alpha lights what is opaque; both keep thin strokes.")
  private @Nullable String threshold;

  @Option(names = "--dither", description = "Show shades of grey as patterns of dots.")
  private boolean dither;

  @Option(
      names = "--max-glyphs",
      paramLabel = "N",
      description =
          "Approximate a picture by N custom glyphs and the ROM's characters, and give the map of its cells.")
  private @Nullable String maxGlyphs;

  /** The options that were given, by their keys in {@link ImageOptions}. */
  Map<String, String> given() {
    Map<String, String> given = new LinkedHashMap<>();
    put(given, "cells", cells);
    put(given, "stretch", stretch ? "true" : null);
    put(given, "scale", scale);
    put(given, "tile", tile);
    put(given, "margin", margin);
    put(given, "gap", gap);
    put(given, "pick", pick);
    put(given, "names", names);
    put(given, "trim", trim ? "true" : null);
    put(given, "invert", invert ? "true" : null);
    put(given, "light", light ? "true" : null);
    put(given, "threshold", threshold);
    put(given, "dither", dither ? "true" : null);
    put(given, "max-glyphs", maxGlyphs);
    return given;
  }

  ImageOptions resolve(FontSize font) {
    ImageOptions options = ImageOptions.DEFAULT;
    for (Map.Entry<String, String> option : given().entrySet()) {
      try {
        options = options.with(option.getKey(), option.getValue(), null);
      } catch (BadInputException e) {
        throw new UsageException("--" + e.diagnostics().get(0).message());
      }
    }
    if (options.maxGlyphs().orElse(0) > font.slots()) {
      throw new UsageException(
          "--max-glyphs can be at most " + font.slots() + " with " + font + " cells");
    }
    if (stretch && cells == null) {
      throw new UsageException("--stretch needs --cells, such as --cells 4x2");
    }
    return options;
  }

  /** Refuses the options that were given, but for some, since a file is no picture. */
  void refuse(String reason, String... allowed) {
    for (String key : given().keySet()) {
      if (!List.of(allowed).contains(key)) {
        throw new UsageException("--" + key + " is for pictures, and " + reason);
      }
    }
  }

  private static void put(Map<String, String> given, String key, @Nullable String value) {
    if (value != null) {
      given.put(key, value);
    }
  }
}
