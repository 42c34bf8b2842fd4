package lcdc.display;

import java.util.Locale;

/** The keys under {@code display:}. Both {@code SIZE} and {@code PART} take either. */
public enum DisplayKey {
  SIZE,
  PART,
  ROM,
  BUS,
  BACKPACK,
  CLOCK,
  FONT,
  CONTROLLER,
  TIMING,
  LOOK,
  RESERVE;

  /** The key as a layout spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
