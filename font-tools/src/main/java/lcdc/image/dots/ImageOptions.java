package lcdc.image.dots;

import java.util.ArrayList;
import java.util.Arrays;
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
import lcdc.image.decode.ImageFile;
import lcdc.image.decode.PixelSize;
import org.jspecify.annotations.Nullable;

/**
 * How a picture is to be read. The command line and layouts set the same keys.
 *
 * @param tile the size of each picture in a sheet
 * @param margin the pixels around the picture, or above and left of a sheet's first tile
 * @param gap the dots between two cells or, in a sheet, the pixels between two tiles
 * @param light whether light pixels are ink, and not dark ones
 * @param maxGlyphs how many custom glyphs may approximate the picture; empty for its exact dots
 */
public record ImageOptions(
    Optional<CellCount> cells,
    boolean stretch,
    OptionalInt scale,
    Optional<PixelSize> tile,
    Spacing margin,
    Optional<Spacing> gap,
    Selection selection,
    boolean trim,
    boolean invert,
    boolean light,
    Threshold threshold,
    boolean dither,
    OptionalInt maxGlyphs) {
  /**
   * In the order in which they must be set: what a gap may be depends on whether there are tiles.
   */
  public static final List<String> KEYS =
      List.of(
          "cells stretch scale tile margin gap pick names trim invert light threshold dither max-glyphs"
              .split(" "));

  public static final int MID_GREY = 128;

  private static final int MOST_PIXELS = 10_000;
  private static final int MOST_GAP = 8;
  private static final int MOST_GLYPHS = FontSize.DOTS_5X8.slots();

  public static final ImageOptions DEFAULT =
      new ImageOptions(
          Optional.empty(),
          false,
          OptionalInt.empty(),
          Optional.empty(),
          Spacing.NONE,
          Optional.empty(),
          Selection.ALL,
          false,
          false,
          false,
          new Threshold(Threshold.Rule.LEVEL, MID_GREY),
          false,
          OptionalInt.empty());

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
    int mostGap = tile.isPresent() ? MOST_PIXELS : MOST_GAP;
    return new ImageOptions(
        key.equals("cells") ? Optional.of(typed.asCells()) : cells,
        key.equals("stretch") ? typed.asFlag() : stretch,
        key.equals("scale") ? OptionalInt.of(typed.asNumber(1, MOST_PIXELS)) : scale,
        key.equals("tile") ? Optional.of(typed.asTile()) : tile,
        key.equals("margin") ? typed.asSpacing(MOST_PIXELS) : margin,
        key.equals("gap") ? Optional.of(typed.asSpacing(mostGap)) : gap,
        new Selection(
            key.equals("pick") ? typed.asPicks() : selection.picks(),
            key.equals("names") ? typed.asNames() : selection.names()),
        key.equals("trim") ? typed.asFlag() : trim,
        key.equals("invert") ? typed.asFlag() : invert,
        key.equals("light") ? typed.asFlag() : light,
        key.equals("threshold") ? typed.asThreshold() : threshold,
        key.equals("dither") ? typed.asFlag() : dither,
        key.equals("max-glyphs") ? OptionalInt.of(typed.asNumber(0, MOST_GLYPHS)) : maxGlyphs);
  }

  /** Whether the picture must be looked at as a whole, and so cannot be streamed. */
  public boolean needWholePicture() {
    return tile.isPresent()
        || margin.x() + margin.y() > 0
        || trim
        || light
        || threshold.rule() != Threshold.Rule.LEVEL;
  }

  /** The dots between two cells, if they are given. */
  public Optional<Spacing> cellGap() {
    return tile.isPresent() ? Optional.empty() : gap;
  }

  /** The size of a picture in cells. */
  public record CellCount(int columns, int rows) {
    public static final int MOST = 4096;

    private static final int MOST_IN_ALL_FRAMES = 2_000_000;

    /** Refuses a file whose frames, each of this size, are too many. */
    public void checkTotalOf(int frames, ImageFile file) {
      if (total() * frames > MOST_IN_ALL_FRAMES) {
        throw file.error(
            String.format(
                Locale.ROOT,
                "%d frames of %s cells is over the limit of %d cells in all; shorten the animation",
                frames,
                this,
                MOST_IN_ALL_FRAMES));
      }
    }

    public long total() {
      return (long) columns * rows;
    }

    @Override
    public String toString() {
      return columns + "x" + rows;
    }
  }

  /** A space across and a space down. */
  public record Spacing(int x, int y) {
    public static final Spacing NONE = new Spacing(0, 0);

    @Override
    public String toString() {
      return x == y ? Integer.toString(x) : x + "," + y;
    }
  }

  /**
   * What tells ink from its ground.
   *
   * @param level a dot is lit if its brightness, from 0 to 255, is below this
   */
  public record Threshold(Rule rule, int level) {
    /** The given level, a rule that is found from the picture, or opacity alone. */
    public enum Rule {
      LEVEL,
      AUTO,
      ALPHA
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
      int[] size = pair(plain(), "[x×]", false, "columns and rows, such as 4x2");
      CellCount cells = new CellCount(size[0], size[1]);
      if (cells.total() < 1 || cells.total() > CellCount.MOST) {
        throw expected("from 1 to " + CellCount.MOST + " cells in all");
      }
      return cells;
    }

    PixelSize asTile() {
      String what = "a width and a height in pixels, such as 8x8";
      int[] size = pair(plain(), "[x×]", true, what);
      if (size[0] < 1 || size[1] < 1) {
        throw expected(what);
      }
      return new PixelSize(size[0], size[1]);
    }

    Spacing asSpacing(int most) {
      String what = "a whole number from 0 to " + most + ", or one across and one down as in 1,0";
      int[] space = pair(plain(), "[,x×]", true, what);
      if (Math.max(space[0], space[1]) > most) {
        throw expected(what);
      }
      return new Spacing(space[0], space[1]);
    }

    /** A range may run backwards, and a number may come twice, as an animation needs. */
    List<Integer> asPicks() {
      List<Integer> picks = new ArrayList<>();
      for (String part : plain().split(",", -1)) {
        int[] range = pair(part.strip(), "-", true, "numbers from 0 and ranges, such as 3,7-9");
        int step = range[0] <= range[1] ? 1 : -1;
        for (int number = range[0]; number != range[1] + step; number += step) {
          picks.add(number);
        }
        if (picks.size() > CellCount.MOST) {
          throw expected("at most " + CellCount.MOST + " numbers");
        }
      }
      return picks;
    }

    List<String> asNames() {
      List<String> names = Arrays.stream(text.split(",", -1)).map(String::strip).toList();
      if (names.contains("") || names.stream().distinct().count() < names.size()) {
        throw expected("different names with commas between them, such as bell,heart");
      }
      return names;
    }

    /** Takes 128, 50% and 0.5 alike. */
    Threshold asThreshold() {
      String value = plain();
      if (value.equals("auto") || value.equals("alpha")) {
        return new Threshold(Threshold.Rule.valueOf(value.toUpperCase(Locale.ROOT)), MID_GREY);
      }
      double brightness = Double.POSITIVE_INFINITY;
      if (value.matches("\\d+")) {
        brightness = Double.parseDouble(value);
      } else if (value.matches("\\d*\\.\\d+")) {
        brightness = Double.parseDouble(value) * Argb.MAX;
      } else if (value.matches("\\d+(\\.\\d+)? ?%")) {
        brightness = Double.parseDouble(value.replace("%", "")) * Argb.MAX / 100;
      }
      if (brightness > Argb.MAX) {
        throw expected("a brightness from 0 to 255, or from 0% to 100%, or auto or alpha");
      }
      return new Threshold(Threshold.Rule.LEVEL, (int) Math.round(brightness));
    }

    /** Two numbers with a separator, or perhaps one that stands for both. */
    private int[] pair(String typed, String separator, boolean oneWillDo, String what) {
      Matcher pair =
          Pattern.compile("(\\d{1,5})(?: *" + separator + " *(\\d{1,5}))?").matcher(typed);
      if (!pair.matches() || (pair.group(2) == null && !oneWillDo)) {
        throw expected(what);
      }
      int first = Integer.parseInt(pair.group(1));
      return new int[] {first, pair.group(2) == null ? first : Integer.parseInt(pair.group(2))};
    }

    private String plain() {
      return text.strip().toLowerCase(Locale.ROOT);
    }

    private BadInputException expected(String what) {
      return new BadInputException(location, key + " must be " + what + ", not \"" + text + "\"");
    }
  }
}
