package lcdc.preview;

import java.util.Locale;

/** The kinds of file that a preview can be. */
public enum PreviewFormat {
  PNG,
  GIF,
  SVG,
  /** The characters in a frame. */
  TEXT,
  /** A character for each dot. */
  DOTS;

  public boolean isPicture() {
    return this != TEXT && this != DOTS;
  }

  public boolean isBinary() {
    return this == PNG || this == GIF;
  }

  public String extension() {
    return isPicture() ? toString() : "txt";
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
