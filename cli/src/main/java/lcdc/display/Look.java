package lcdc.display;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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

  // The built-in glasses and backlights, and the looks that are named pairs of them.
  private static final Map<String, GlassKind> GLASSES = new LinkedHashMap<>();
  private static final Map<String, Backlight> BACKLIGHTS = new LinkedHashMap<>();
  private static final Map<String, Look> NAMED = new LinkedHashMap<>();

  static {
    DataFile file = DataFile.read("looks.txt");
    for (List<String> row : file.rows("glass")) {
      GLASSES.put(
          row.get(0),
          new GlassKind(
              row.get(0),
              row.get(1),
              row.get(2).equals("negative"),
              Colour.parse(row.get(3)).orElseThrow(),
              Colour.parse(row.get(4)).orElseThrow(),
              Integer.parseInt(row.get(5))));
    }
    for (List<String> row : file.rows("backlight")) {
      BACKLIGHTS.put(row.get(0), new Backlight(row.get(0), Colour.parse(row.get(1)).orElseThrow()));
    }
    for (List<String> row : file.rows("look")) {
      NAMED.put(row.get(0), of(row.get(1), row.get(2), row.get(3)));
    }
  }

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

  public static Map<String, GlassKind> glasses() {
    return Collections.unmodifiableMap(GLASSES);
  }

  public static Map<String, Backlight> backlights() {
    return Collections.unmodifiableMap(BACKLIGHTS);
  }

  /** The looks by their names, the default first. */
  public static Map<String, Look> named() {
    return Collections.unmodifiableMap(NAMED);
  }

  public static String standardName() {
    return NAMED.keySet().iterator().next();
  }

  public static Look standard() {
    return requireNonNull(NAMED.get(standardName()));
  }

  /** From the words of a data file. */
  public static Look of(String glassName, String polarity, String backlight) {
    GlassKind glass = requireNonNull(GLASSES.get(glassName), glassName);
    boolean negative = polarity.equals("negative");
    return of(glass, negative, requireNonNull(BACKLIGHTS.get(backlight), backlight));
  }
}
