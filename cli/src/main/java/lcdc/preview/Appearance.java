package lcdc.preview;

/**
 * How pictures of a display are drawn.
 *
 * @param scale pixels from one dot to the next in its row
 * @param transparent whether the ground is left clear, rather than white
 */
public record Appearance(Appearance.Style style, int scale, boolean transparent) {
  /** How much of the display a picture has. */
  public enum Style {
    /** The whole part, with its bezel and its board. */
    MODULE,
    /** The glass alone, in the colours of its look. */
    GLASS,
    /** Only the lit dots, each a black square. */
    PLAIN
  }

  /** The pixels to a dot of the labels that stand beside such pictures. */
  public int lettering() {
    return Math.max(1, scale / 2);
  }
}
