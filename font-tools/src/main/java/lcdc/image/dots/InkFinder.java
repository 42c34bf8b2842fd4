package lcdc.image.dots;

import java.util.List;
import lcdc.image.decode.Argb;
import lcdc.image.decode.Decoder.PixelSink;
import lcdc.image.dots.Downsampler.Ink;

/** Watches pixels to learn whether they are all of one colour, on a transparent ground. */
public final class InkFinder implements PixelSink {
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
        severalColours =
            Argb.distance(Argb.opaque(pixel), Argb.opaque(firstColour)) > Argb.SAME_COLOUR;
      }
    }
  }

  /** What {@link #ink} may yet turn out to be, after more pixels. */
  List<Ink> possibleInks() {
    return severalColours ? List.of(Ink.DARKNESS) : List.of(Ink.values());
  }

  public Ink ink() {
    return transparentGround && !severalColours ? Ink.OPACITY : Ink.DARKNESS;
  }
}
