package lcdc.display;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import org.jspecify.annotations.Nullable;

/** Reads a length of time such as {@code 56us}, {@code 200 ms} or {@code 1.5s}. */
public final class Durations {
  private static final int MOST_DIGITS = 30;

  private Durations() {}

  /**
   * The nanoseconds, rounded up. Only 0 may lack its unit.
   *
   * @throws BadInputException if the text is no time, or one of centuries
   */
  public static long nanos(String text, @Nullable Location location) {
    String typed = text.strip();
    int end = 0;
    while (end < typed.length() && "0123456789.".indexOf(typed.charAt(end)) >= 0) {
      end++;
    }
    String number = typed.substring(0, end);
    String unit = typed.substring(end).strip().toLowerCase(Locale.ROOT);
    if (isNumber(number) && unit.isEmpty() && !number.equals("0")) {
      throw new BadInputException(
          location, "\"" + typed + "\" needs a unit: us, ms or s, as in " + number + "ms");
    }
    long nanosPerUnit = nanosPer(unit);
    if (!isNumber(number) || nanosPerUnit == 0) {
      throw new BadInputException(
          location, "\"" + typed + "\" is not a time; write it like 56us, 200ms or 1.5s");
    }
    BigDecimal nanos = new BigDecimal(number).multiply(BigDecimal.valueOf(nanosPerUnit));
    if (nanos.compareTo(BigDecimal.valueOf(Long.MAX_VALUE / 2)) > 0) {
      throw new BadInputException(location, "\"" + typed + "\" is too long a time");
    }
    return nanos.setScale(0, RoundingMode.UP).longValueExact();
  }

  /** The same in microseconds, which must be from 1 to {@code most}. */
  public static int micros(String text, int most, @Nullable Location location) {
    long nanos = nanos(text, location);
    if (nanos < 1000 || nanos > most * 1000L) {
      throw new BadInputException(
          location,
          "\"" + text.strip() + "\" is out of range; use a time from 1us to " + most + "us");
    }
    return (int) ((nanos + 999) / 1000);
  }

  private static boolean isNumber(String digits) {
    return !digits.isEmpty()
        && !digits.equals(".")
        && digits.length() <= MOST_DIGITS
        && digits.indexOf('.') == digits.lastIndexOf('.');
  }

  private static long nanosPer(String unit) {
    return switch (unit) {
      case "", "ns" -> 1;
      case "us", "µs", "μs", "usec" -> 1000; // the micro sign, and the Greek letter
      case "ms", "msec" -> 1_000_000;
      case "s", "sec", "second", "seconds" -> 1_000_000_000;
      case "min" -> 60_000_000_000L;
      case "h" -> 3_600_000_000_000L;
      default -> 0;
    };
  }
}
