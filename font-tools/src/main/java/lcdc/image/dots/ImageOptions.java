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
import org.jspecify.annotations.Nullable;

/** How a picture is to be read. The command line and layouts set the same keys. */
public final class ImageOptions {
  public static final List<String> KEYS =
      List.of("cells", "stretch", "scale", "gap", "invert", "threshold", "dither", "max-glyphs");
  public static final ImageOptions DEFAULT = new ImageOptions();

  static final int MID_GREY = 128;
  private static final int MOST_SCALE = 10_000;
  private static final int MOST_GAP = 8;
  private static final int MOST_GLYPHS = FontSize.DOTS_5X8.slots();

  private Optional<CellCount> cells = Optional.empty();
  private OptionalInt scale = OptionalInt.empty();
  private OptionalInt gap = OptionalInt.empty();
  private OptionalInt maxGlyphs = OptionalInt.empty();
  private int threshold = MID_GREY;
  private boolean stretch;
  private boolean invert;
  private boolean dither;

  private ImageOptions() {}

  /**
   * These options with one of {@link #KEYS} set from the text that the user typed.
   *
   * @throws BadInputException at {@code location}, if the key or its value is wrong
   */
  public ImageOptions with(String key, String value, @Nullable Location location) {
    OptionValue typed = new OptionValue(key, value, location);
    ImageOptions changed = copy();
    switch (key) {
      case "cells" -> changed.cells = Optional.of(typed.asCells());
      case "stretch" -> changed.stretch = typed.asFlag();
      case "scale" -> changed.scale = OptionalInt.of(typed.asNumber(1, MOST_SCALE));
      case "gap" -> changed.gap = OptionalInt.of(typed.asNumber(0, MOST_GAP));
      case "invert" -> changed.invert = typed.asFlag();
      case "threshold" -> changed.threshold = typed.asBrightness();
      case "dither" -> changed.dither = typed.asFlag();
      case "max-glyphs" -> changed.maxGlyphs = OptionalInt.of(typed.asNumber(0, MOST_GLYPHS));
      default ->
          throw new BadInputException(
              location, "unknown image option \"" + key + "\"" + Spelling.hint(key, KEYS));
    }
    return changed;
  }

  /** How many custom glyphs may approximate the picture. Empty asks for its exact dots. */
  public OptionalInt maxGlyphs() {
    return maxGlyphs;
  }

  Optional<CellCount> cells() {
    return cells;
  }

  OptionalInt scale() {
    return scale;
  }

  /** The space between two cells, in dots. */
  OptionalInt gap() {
    return gap;
  }

  /** A dot is lit if its brightness, from 0 to 255, is below this. */
  int threshold() {
    return threshold;
  }

  boolean stretch() {
    return stretch;
  }

  boolean invert() {
    return invert;
  }

  boolean dither() {
    return dither;
  }

  private ImageOptions copy() {
    ImageOptions copy = new ImageOptions();
    copy.cells = cells;
    copy.scale = scale;
    copy.gap = gap;
    copy.maxGlyphs = maxGlyphs;
    copy.threshold = threshold;
    copy.stretch = stretch;
    copy.invert = invert;
    copy.dither = dither;
    return copy;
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
    private static final int WHITE = 255;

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
        brightness = Double.parseDouble(value) * WHITE;
      } else if (value.matches("\\d+(\\.\\d+)? ?%")) {
        brightness = Double.parseDouble(value.replace("%", "")) * WHITE / 100;
      }
      if (brightness > WHITE) {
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
