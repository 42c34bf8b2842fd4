package lcdc.image;

/** What it is in a pixel that lights a dot. */
enum Ink {
  /** The usual rule: dark is lit, and transparent is not. */
  DARKNESS,
  /** For one colour on a transparent ground, such as a white icon. */
  OPACITY
}
