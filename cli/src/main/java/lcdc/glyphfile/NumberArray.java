package lcdc.glyphfile;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import lcdc.diagnostic.Location;
import lcdc.layout.value.Values;

/**
 * An array in a source file, which may or may not hold glyphs.
 *
 * @param lists its innermost lists of numbers; an array of one dimension has one
 */
record NumberArray(
    String name, Location.InText location, List<List<Integer>> lists, Evidence evidence) {
  /** What speaks for an array being glyphs, apart from its numbers. */
  enum Evidence {
    /** It is in decimal, and its type is wider than a byte or its name suggests something else. */
    AGAINST,
    NONE,
    /** It is in binary or hex, or is declared as eight bytes. */
    SOME,
    /** The file loads it into CGRAM. */
    CERTAIN
  }

  /** Reads 14, 0x0E, 0b01110, Arduino's B01110, and an assembler's $0E, 0Eh, %01110 and 01110b. */
  static OptionalInt number(String typed) {
    String digits = typed.toLowerCase(Locale.ROOT).replace("'", "");
    if (digits.isEmpty()) {
      return OptionalInt.empty();
    }
    if (Character.isDigit(digits.charAt(0))) {
      digits = digits.replace("_", "");
      if (digits.endsWith("h") || (digits.endsWith("b") && !digits.startsWith("0x"))) {
        return Values.parse(
            digits.substring(0, digits.length() - 1), digits.endsWith("h") ? 16 : 2);
      }
      while (digits.endsWith("u") || digits.endsWith("l")) {
        digits = digits.substring(0, digits.length() - 1);
      }
    }
    for (String prefix : List.of("0x", "$")) {
      if (digits.startsWith(prefix)) {
        return Values.parse(digits.substring(prefix.length()), 16);
      }
    }
    if (digits.startsWith("0b") || digits.startsWith("%") || typed.startsWith("B")) {
      return Values.parse(digits.substring(digits.startsWith("0b") ? 2 : 1), 2);
    }
    return Values.parse(digits.replace("0o", "0"), digits.startsWith("0") ? 8 : 10);
  }

  /** Whether a number is written in decimal, as pins and times are, and glyphs seldom. */
  static boolean isDecimal(String typed) {
    return typed.chars().allMatch(Character::isDigit);
  }
}
