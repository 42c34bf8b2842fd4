package lcdc.preview.scene;

import lcdc.display.look.Colour;
import lcdc.font.Glyph;

/** One thing in a scene. */
public sealed interface Shape {
  /** A rectangle with round corners, or a circle if they are round enough. */
  record Box(double x, double y, double width, double height, double radius, Fill fill)
      implements Shape {}

  /** The lit dots of a glyph, in the top colour of the fill. */
  record Dots(double x, double y, Matrix matrix, Glyph glyph, Fill fill) implements Shape {}

  /**
   * A line of text, from its top left corner.
   *
   * @param dotSize the pixels to a dot of the 5x8 font that a raster shows it in
   */
  record Label(int x, int y, int dotSize, String text, Colour colour) implements Shape {
    public static final int DOTS_PER_CHARACTER = Glyph.WIDTH + 1;

    /** The pixels that a text takes. */
    public static int width(String text, int dotSize) {
      return (Lettering.glyphs(text).size() * DOTS_PER_CHARACTER - 1) * dotSize;
    }
  }

  /** Another scene, with its top left corner here. */
  record Inset(int x, int y, Scene scene) implements Shape {}
}
