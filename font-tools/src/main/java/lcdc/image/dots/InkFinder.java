package lcdc.image.dots;

import java.util.List;
import lcdc.image.decode.Argb;
import lcdc.image.decode.Decoder.PixelSink;

/** Watches pixels to learn whether they are all of one colour, on a transparent ground. */
final class InkFinder implements PixelSink {
  /** Smoothed edges and lossy compression move a colour by about this much in each channel. */
  private static final int SAME_COLOUR = 16;

  private static final int HALF_OPAQUE = 128;

  private int firstColour;
  private boolean severalColours;
  private boolean transparentGround;

  @Override
  public void row(int y, int left, int step, int[] argb, int count) {
    for (int i = 0; i < count && !severalColours; i++) {
      int pixel = argb[i];
      if (Argb.alpha(pixel) < HALF_OPAQUE) {
        transparentGround = true;
      } else if (firstColour == 0) {
        firstColour = pixel;
      } else if (pixel != firstColour) {
        severalColours = differ(pixel, firstColour);
      }
    }
  }

  /** What {@link #ink} may yet turn out to be, after more pixels. */
  List<Ink> possibleInks() {
    return severalColours ? List.of(Ink.DARKNESS) : List.of(Ink.values());
  }

  Ink ink() {
    return transparentGround && !severalColours ? Ink.OPACITY : Ink.DARKNESS;
  }

  private static boolean differ(int a, int b) {
    for (int shift = 0; shift < 3 * Byte.SIZE; shift += Byte.SIZE) {
      if (Math.abs((a >> shift & Argb.MAX) - (b >> shift & Argb.MAX)) > SAME_COLOUR) {
        return true;
      }
    }
    return false;
  }

  /** What it is in a pixel that lights a dot. */
  enum Ink {
    /** The usual rule: dark is lit, and transparent is not. */
    DARKNESS,
    /** For one colour on a transparent ground, such as a white icon. */
    OPACITY
  }
}
