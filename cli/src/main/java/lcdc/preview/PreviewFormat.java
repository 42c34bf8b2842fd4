package lcdc.preview;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import lcdc.diagnostic.BadInputException;
import lcdc.preview.scene.Gif;
import lcdc.preview.scene.Png;
import lcdc.preview.scene.Scene;
import lcdc.preview.scene.Svg;

/** The kinds of file that a preview can be. */
public enum PreviewFormat {
  PNG,
  GIF,
  SVG,
  /** The characters in a frame. */
  TEXT,
  /** A character for each dot. */
  DOTS;

  private static final int MOST_PNG_MEGAPIXELS = 150;

  /** A GIF is held whole, where a PNG is written a strip at a time. */
  private static final int MOST_GIF_MEGAPIXELS = 25;

  public boolean isPicture() {
    return this != TEXT && this != DOTS;
  }

  public boolean isBinary() {
    return this == PNG || this == GIF;
  }

  public String extension() {
    return isPicture() ? toString() : "txt";
  }

  /** Writes a scene in this format, which must be one of pictures. */
  public void write(Scene scene, OutputStream out) throws IOException {
    if (this == SVG) {
      out.write(Svg.of(scene).getBytes(UTF_8));
      return;
    }
    requireFit(scene);
    if (this == GIF) {
      Gif.write(scene, out);
    } else {
      Png.write(scene, out);
    }
  }

  /** Refuses a scene that has too many pixels for a GIF or a PNG. */
  void requireFit(Scene scene) {
    int megapixels = this == GIF ? MOST_GIF_MEGAPIXELS : MOST_PNG_MEGAPIXELS;
    if ((long) scene.width() * scene.height() > megapixels * 1_000_000L) {
      throw new BadInputException(
          null,
          String.format(
              Locale.ROOT,
              "the picture would be %dx%d pixels, past the limit of %d megapixels; lower --scale",
              scene.width(),
              scene.height(),
              megapixels));
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
