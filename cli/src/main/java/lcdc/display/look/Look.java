package lcdc.display.look;

/**
 * How a module appears: its glass, its light, and the colours that come of them.
 *
 * @param background the glass between the dots
 * @param dots the dots that are on
 * @param unlit the dots that are off
 */
public record Look(
    Look.GlassKind glass,
    Look.Backlight backlight,
    Colour background,
    Colour dots,
    Colour unlit,
    Colour bezel,
    Colour board) {
  private static final Colour BLACK_STEEL = new Colour(0x1D1E21);
  private static final Colour GREEN_BOARD = new Colour(0x12693C);
  private static final double UNLIT_SHARE = 0.085;

  public static Look of(GlassKind glass, boolean negative, Backlight backlight) {
    Colour clear = backlight.colour().through(glass.clear());
    Colour dark = backlight.colour().through(glass.dark());
    Colour background = negative ? dark : clear;
    Colour dots = negative ? clear : dark;
    return new Look(
        glass, backlight, background, dots, unlitOf(background, dots), BLACK_STEEL, GREEN_BOARD);
  }

  /** A dot that is off still gets part of the drive voltage, and shows faintly. */
  public static Colour unlitOf(Colour background, Colour dots) {
    return background.towards(dots, UNLIT_SHARE);
  }

  public boolean isNegative() {
    return dots.isLighterThan(background);
  }

  /** As a catalogue would put it: {@code STN blue, negative, white backlight}. */
  @Override
  public String toString() {
    return glass.title() + (isNegative() ? ", negative, " : ", positive, ") + backlight;
  }

  /** The light behind the glass. The one named {@code none} stands for the light of the room. */
  public record Backlight(String name, Colour colour) {
    public boolean isFitted() {
      return !name.equals("none");
    }

    @Override
    public String toString() {
      return isFitted() ? name + " backlight" : "no backlight";
    }
  }

  /**
   * A kind of liquid-crystal panel.
   *
   * @param negative whether its dots are usually light on a dark ground
   * @param clear what it lets through of white light where it is open
   * @param dark what it lets through where it is shut
   * @param responseMillis the least time that a dot takes to turn on or off
   */
  public record GlassKind(
      String name, String title, boolean negative, Colour clear, Colour dark, int responseMillis) {}
}
