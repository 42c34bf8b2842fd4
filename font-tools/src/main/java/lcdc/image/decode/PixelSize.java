package lcdc.image.decode;

import java.util.Locale;

/** The size of a picture in pixels. */
public record PixelSize(int width, int height) {
  public static final int MEGAPIXEL = 1_000_000;
  static final int MOST_MEGAPIXELS = 100;
  private static final int LONGEST_SIDE = 1_000_000;

  /** The size that a header states, which is refused if it is empty or past the limit. */
  static PixelSize checked(
      long width, long height, int mostMegapixels, String format, ImageFile file) {
    String size = width + "x" + height + " pixels";
    if (width < 1 || height < 1) {
      throw file.damaged(format, "its header says " + size);
    }
    if ((double) width * height > (double) mostMegapixels * MEGAPIXEL) {
      String advice = mostMegapixels < MOST_MEGAPIXELS ? ", or save it as PNG" : "";
      throw file.error(
          String.format(
              Locale.ROOT,
              "%s is over the limit of %d megapixels for %s; scale the picture down%s",
              size,
              mostMegapixels,
              format,
              advice));
    }
    if (Math.max(width, height) > LONGEST_SIDE) {
      throw file.error(size + " is over the limit of a million a side; scale the picture down");
    }
    return new PixelSize((int) width, (int) height);
  }

  public long area() {
    return (long) width * height;
  }

  @Override
  public String toString() {
    return width + "x" + height;
  }
}
