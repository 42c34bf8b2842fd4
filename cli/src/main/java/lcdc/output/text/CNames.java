package lcdc.output.text;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import lcdc.font.Characters;

/** Makes names that C, C++ and assemblers accept from whatever the user typed. */
public final class CNames {
  private CNames() {}

  /** The start of longer names: a {@link #part} that does not begin with a digit. */
  public static String prefix(String name) {
    String part = part(name);
    return Character.isDigit(part.charAt(0)) ? "lcd_" + part : part;
  }

  /**
   * Letters and digits, in words joined by single underscores. A Latin letter loses its accents,
   * and any other letter is spelt by its number, as in {@code u0416}. So is a name of signs alone.
   */
  public static String part(String name) {
    StringBuilder words = new StringBuilder();
    for (int character : Characters.inForm(name, Normalizer.Form.NFD).codePoints().toArray()) {
      if (Character.isLetterOrDigit(character)) {
        words.append(character < 0x80 ? Character.toString(character) : numberOf(character));
      } else if (Character.getType(character) != Character.NON_SPACING_MARK
          && !words.isEmpty()
          && words.charAt(words.length() - 1) != '_') {
        words.append('_');
      }
    }
    if (words.isEmpty()) {
      return name.isEmpty() ? "unnamed" : byNumbers(name);
    }
    return words.substring(0, words.length() - (words.charAt(words.length() - 1) == '_' ? 1 : 0));
  }

  /** Every character by its number, which tells apart what {@link #part} would not. */
  public static String byNumbers(String name) {
    return name.codePoints().mapToObj(CNames::numberOf).collect(joining());
  }

  private static String numberOf(int character) {
    String digits = Integer.toHexString(character);
    return "u" + "0".repeat(Math.max(0, 4 - digits.length())) + digits;
  }
}
