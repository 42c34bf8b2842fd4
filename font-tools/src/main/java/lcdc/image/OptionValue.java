package lcdc.image;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import org.jspecify.annotations.Nullable;

/** The text of one image option, as the user typed it. */
record OptionValue(String key, String text, @Nullable Location location) {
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
