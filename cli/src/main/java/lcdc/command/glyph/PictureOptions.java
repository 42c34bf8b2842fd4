package lcdc.command.glyph;

import java.util.LinkedHashMap;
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
      names = "--gap",
      paramLabel = "N",
      description = "N dots lie between two cells: 1 as on the glass, or 0.")
  private @Nullable String gap;

  @Option(names = "--invert", description = "Swap lit and unlit dots.")
  private boolean invert;

  @Option(
      names = "--threshold",
      paramLabel = "LEVEL",
      description = "Light what is darker than LEVEL: 0 to 255, or 0%% to 100%% (default: 128).")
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
    put(given, "gap", gap);
    put(given, "invert", invert ? "true" : null);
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

  private static void put(Map<String, String> given, String key, @Nullable String value) {
    if (value != null) {
      given.put(key, value);
    }
  }
}
