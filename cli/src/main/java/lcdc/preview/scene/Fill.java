package lcdc.preview.scene;

import lcdc.display.look.Colour;

/**
 * How a shape is painted.
 *
 * @param blur the width over which its edge fades; 0 for a sharp one
 */
public record Fill(Colour top, Colour bottom, double opacity, double blur) {
  public static Fill of(Colour colour) {
    return gradient(colour, colour);
  }

  public static Fill gradient(Colour top, Colour bottom) {
    return new Fill(top, bottom, 1, 0);
  }

  public Fill faded(double opacity) {
    return new Fill(top, bottom, opacity, blur);
  }

  public Fill blurred(double blur) {
    return new Fill(top, bottom, opacity, blur);
  }
}
