package lcdc.image.dots;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Spelling;
import lcdc.font.FontSize;
import lcdc.image.decode.Argb;
import org.jspecify.annotations.Nullable;

/**
 * How a picture is to be read. The command line and layouts set the same keys.
 *
 * @param gap the space between two cells, in dots
 * @param threshold a dot is lit if its brightness, from 0 to 255, is below this
 * @param maxGlyphs how many custom glyphs may approximate the picture; empty for its exact dots
 */
public record ImageOptions(
    Optional<CellCount> cells,
    boolean stretch,
    OptionalInt scale,
    OptionalInt gap,
    boolean invert,
    int threshold,
    boolean dither,
    OptionalInt maxGlyphs) {
  public static final List<String> KEYS =
      List.of("cells", "stretch", "scale", "gap", "invert", "threshold", "dither", "max-glyphs");

  static final int MID_GREY = 128;
  private static final int MOST_SCALE = 10_000;
  private static final int MOST_GAP = 8;
  private static final int MOST_GLYPHS = FontSize.DOTS_5X8.slots();

  private static final OptionalInt UNSET = OptionalInt.empty();

  public static final ImageOptions DEFAULT =
      new ImageOptions(Optional.empty(), false, UNSET, UNSET, false, MID_GREY, false, UNSET);

  /**
   * These options with one of {@link #KEYS} set from the text that the user typed.
   *
   * @throws BadInputException at {@code location}, if the key or its value is wrong
   */
  public ImageOptions with(String key, String value, @Nullable Location location) {
    if (!KEYS.contains(key)) {
      throw new BadInputException(
          location, "unknown image option \"" + key + "\"" + Spelling.hint(key, KEYS));
    }
    OptionValue typed = new OptionValue(key, value, location);
    return new ImageOptions(
        key.equals("cells") ? Optional.of(typed.asCells()) : cells,
        key.equals("stretch") ? typed.asFlag() : stretch,
        key.equals("scale") ? OptionalInt.of(typed.asNumber(1, MOST_SCALE)) : scale,
        key.equals("gap") ? OptionalInt.of(typed.asNumber(0, MOST_GAP)) : gap,
        key.equals("invert") ? typed.asFlag() : invert,
        key.equals("threshold") ? typed.asBrightness() : threshold,
        key.equals("dither") ? typed.asFlag() : dither,
        key.equals("max-glyphs") ? OptionalInt.of(typed.asNumber(0, MOST_GLYPHS)) : maxGlyphs);
  }

  /** The size of a picture in cells. */
  public record CellCount(int columns, int rows) {
    static final int MOST = 4096;

    public long total() {
      return (long) columns * rows;
    }

    @Override
    public String toString() {
      return columns + "x" + rows;
    }
  }

  /** The text of one image option, as the user typed it. */
  private record OptionValue(String key, String text, @Nullable Location location) {

    boolean asFlag() {
      return switch (plain()) {
        case "true", "yes", "on" -> true;
        case "false", "no", "off" -> false;
        default -> throw expected("true or false");
      };
    }

    int asNumber(int least, int most) {
      int number = plain().matches("\\d{1,9}") ? Integer.parseInt(plain()) : -1;
      if (number < least || number > most) {
        throw expected("a whole number from " + least + " to " + most);
      }
      return number;
    }

    CellCount asCells() {
      Matcher size = Pattern.compile("(\\d{1,4}) *[x×] *(\\d{1,4})").matcher(plain());
      if (!size.matches()) {
        throw expected("columns and rows, such as 4x2");
      }
      CellCount cells =
          new CellCount(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
      if (cells.total() < 1 || cells.total() > CellCount.MOST) {
        throw expected("from 1 to " + CellCount.MOST + " cells in all");
      }
      return cells;
    }

    /** Takes 128, 50% and 0.5 alike. */
    int asBrightness() {
      String value = plain();
      double brightness = Double.POSITIVE_INFINITY;
      if (value.matches("\\d+")) {
        brightness = Double.parseDouble(value);
      } else if (value.matches("\\d*\\.\\d+")) {
        brightness = Double.parseDouble(value) * Argb.MAX;
      } else if (value.matches("\\d+(\\.\\d+)? ?%")) {
        brightness = Double.parseDouble(value.replace("%", "")) * Argb.MAX / 100;
      }
      if (brightness > Argb.MAX) {
        throw expected("a brightness from 0 to 255, or from 0% to 100%");
      }
      return (int) Math.round(brightness);
    }

    private String plain() {
      return text.strip().toLowerCase(Locale.ROOT);
    }

    private BadInputException expected(String what) {
      return new BadInputException(location, key + " must be " + what + ", not \"" + text + "\"");
    }
  }
}
