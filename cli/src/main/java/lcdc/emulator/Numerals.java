package lcdc.emulator;

import java.util.HexFormat;
import java.util.List;

/** How messages and listings write bytes, counts and times. */
public final class Numerals {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final List<String> UNITS = List.of("ns", "µs", "ms", "s");

  private Numerals() {}

  public static String hex(int value) {
    return HEX.toHexDigits((byte) value);
  }

  /** A number from 1 to 4 in a word. */
  static String word(int number) {
    return List.of("one", "two", "three", "four").get(number - 1);
  }

  /** As in "two lines". */
  static String lines(int count) {
    return word(count) + (count == 1 ? " line" : " lines");
  }

  /** A time in its largest unit, cut to three decimals, such as {@code 1.52 ms}. */
  public static String duration(long nanos) {
    int unit = 0;
    long whole = nanos;
    long thousandths = 0;
    while (whole >= 1000 && unit < UNITS.size() - 1) {
      thousandths = whole % 1000;
      whole /= 1000;
      unit++;
    }
    StringBuilder text = new StringBuilder().append(whole).append(thousandths == 0 ? "" : ".");
    for (int digit = 100; thousandths > 0; digit /= 10) {
      text.append(thousandths / digit);
      thousandths %= digit;
    }
    return text.append(' ').append(UNITS.get(unit)).toString();
  }
}
