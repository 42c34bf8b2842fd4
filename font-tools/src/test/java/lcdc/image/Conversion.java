package lcdc.image;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Diagnostics;
import lcdc.font.DotArt;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Roms;
import lcdc.image.decode.ImageFile;
import lcdc.image.dots.ImageOptions;
import lcdc.testing.Pictures;

/** One conversion with some options, such as {@code "cells=2x1 dither=true"}, and its messages. */
final class Conversion {
  private final Diagnostics diagnostics = new Diagnostics();
  private final FontSize font;
  private final ImageConverter converter;

  Conversion(String options) {
    this(options, FontSize.DOTS_5X8);
  }

  Conversion(String options, FontSize font) {
    ImageOptions parsed = ImageOptions.DEFAULT;
    for (String option : options.isEmpty() ? new String[0] : options.split(" ", -1)) {
      String[] keyAndValue = option.split("=", -1);
      parsed = parsed.with(keyAndValue[0], keyAndValue[1], null);
    }
    this.font = font;
    this.converter = new ImageConverter(parsed, Roms.standard(), font, diagnostics);
  }

  ImageConverter converter() {
    return converter;
  }

  List<ImageFrame> frames(byte[] file) {
    return converter.frames(ImageFile.of("a", file));
  }

  Grid<Glyph> dots(byte[] file) {
    return frames(file).get(0).dots();
  }

  Grid<Glyph> dots(java.awt.image.BufferedImage image) {
    return dots(Pictures.png(image));
  }

  String art(java.awt.image.BufferedImage image) {
    return DotArt.format(dots(image), font);
  }

  /** The message of a conversion that must fail. */
  String error(byte[] file) {
    assertThat(diagnostics.attempt(() -> frames(file))).isEmpty();
    return messages();
  }

  String messages() {
    return diagnostics.all().stream().map(Diagnostic::toString).collect(joining("\n"));
  }
}
