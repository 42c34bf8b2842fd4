package lcdc.layout.field;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lcdc.diagnostic.Plural;
import lcdc.font.Symbol;
import lcdc.layout.text.LocatedText;
import lcdc.live.model.Format;
import lcdc.live.model.LiveField;
import lcdc.live.model.Repertoire;

/**
 * How the numbers of a field are typed, which is as they are shown: 21.5 for 215, FF in base 16,
 * and 07:05 or 705 for the pattern {@code 00:00}.
 *
 * @param decimals how many digits stand after the point
 */
public record Notation(List<Symbol> pattern, int base, int decimals) {
  /** Whole numbers in base 10. */
  static final Notation PLAIN = new Notation(List.of(), 10, 0);

  private static final Symbol POINT = new Symbol.Code('.');
  private static final int MOST_CHARACTERS = 80;

  /** A single point in a pattern is a decimal point, unless the number is a time. */
  public static Notation of(List<Symbol> pattern, int base, boolean isTime) {
    int point = pattern.indexOf(POINT);
    boolean isDecimal = !isTime && point >= 0 && point == pattern.lastIndexOf(POINT);
    return new Notation(
        pattern, base, isDecimal ? placesIn(pattern.subList(point, pattern.size())) : 0);
  }

  /** That of a field, which is plain unless the field shows digits. */
  public static Notation of(LiveField field) {
    return field
        .format()
        .asDigits()
        .map(digits -> of(digits.pattern(), digits.base(), field.range().carries() > 0))
        .orElse(PLAIN);
  }

  public static boolean isPlace(Symbol cell) {
    return cell.equals(Format.Digits.DIGIT) || cell.equals(Format.Digits.LEADING);
  }

  static int placesIn(List<Symbol> pattern) {
    return (int) pattern.stream().filter(Notation::isPlace).count();
  }

  /** The lengths of the runs of digits' places, from the left. */
  List<Integer> groups() {
    List<Integer> groups = new ArrayList<>();
    int length = 0;
    for (int i = 0; i <= pattern.size(); i++) {
      if (i < pattern.size() && isPlace(pattern.get(i))) {
        length++;
      } else if (length > 0) {
        groups.add(length);
        length = 0;
      }
    }
    return groups;
  }

  /** Whether a text is a number at all, though perhaps too large or too precise. */
  public boolean isNumber(String typed) {
    return digitsOf(typed).isPresent();
  }

  /**
   * The value that a text stands for.
   *
   * @param what how a message names the field
   * @throws BadInputException if it is no number, has too many decimals or needs over 32 bits
   */
  public int parse(LocatedText text, String what) {
    String typed = text.value().strip();
    Optional<String> digits = digitsOf(typed);
    if (digits.isEmpty()) {
      throw text.error(
          what
              + " holds a number"
              + (base == 10 ? "" : " in base " + base)
              + ", and \""
              + typed
              + "\" is none; type it as it is shown, such as "
              + sample());
    }
    int point = digits.get().indexOf('.');
    String fraction = digits.get().substring(point + 1) + "0".repeat(decimals);
    if (fraction.substring(decimals).chars().anyMatch(digit -> digit != '0')) {
      throw text.error(
          what
              + " shows "
              + (decimals == 0 ? "no decimals" : Plural.count(decimals, "decimal"))
              + ", so never "
              + typed
              + "; round it, or give the field more \"decimals\"");
    }
    BigInteger value =
        new BigInteger(digits.get().substring(0, point) + fraction.substring(0, decimals), base);
    boolean isUnsigned = base != 10 && value.signum() > 0;
    if (value.bitLength() > (isUnsigned ? Integer.SIZE : Integer.SIZE - 1)) {
      throw text.error(typed + " is too large for " + what + ", whose value has 32 bits at most");
    }
    return value.intValue();
  }

  /**
   * The exact value of a number in base 10, in units of its last place. It may have any decimals,
   * and an exponent, with which Python and awk print very small and very large numbers.
   */
  Optional<BigDecimal> measure(String typed) {
    String text = typed.strip();
    int mark = Math.max(text.indexOf('e'), text.indexOf('E'));
    boolean hasExponent = mark > 0 && text.substring(mark + 1).matches("[-+]?\\d{1,3}");
    int exponent = hasExponent ? Integer.parseInt(text.substring(mark + 1)) : 0;
    return digitsOf(hasExponent ? text.substring(0, mark) : text)
        .filter(digits -> base == 10)
        .map(digits -> new BigDecimal(digits).scaleByPowerOfTen(decimals + exponent));
  }

  /** A value in the shortest form that {@link #parse} reads. */
  public String typed(long value) {
    String digits = Long.toString(Math.abs(value), base).toUpperCase(Locale.ROOT);
    StringBuilder text =
        new StringBuilder("0".repeat(Math.max(0, decimals + 1 - digits.length()))).append(digits);
    if (decimals > 0) {
      text.insert(text.length() - decimals, '.');
    }
    return (value < 0 ? "-" : "") + text;
  }

  /** As {@link #typed}, but with the colons of a time or the like, such as 07:05. */
  public String shown(int value, Format.Digits digits) {
    String shown = Format.Digits.textOf(digits.spell(value).orElse(List.of())).strip();
    return groups().size() > 1 && decimals == 0 && isNumber(shown) ? shown : typed(value);
  }

  private String sample() {
    return decimals == 0 ? "1" : "1." + "0".repeat(decimals);
  }

  /** A text's sign and digits, with one point among them, if it is a number. */
  private Optional<String> digitsOf(String typed) {
    String text = typed.strip().replace('−', '-');
    if (text.length() > MOST_CHARACTERS) {
      return Optional.empty();
    }
    int start = 0;
    while (start < text.length()
        && (isLiteral(text.charAt(start)) || text.charAt(start) == ' ')
        && "-.".indexOf(text.charAt(start)) < 0) {
      start++;
    }
    int end = text.length();
    while (end > start && isLiteral(text.charAt(end - 1))) {
      end--;
    }
    String sign = text.startsWith("-", start) && start < end ? "-0" : "0";
    start += start < end && "+-".indexOf(text.charAt(start)) >= 0 ? 1 : 0;
    start += base == 16 && start + 2 < end && text.regionMatches(true, start, "0x", 0, 2) ? 2 : 0;
    String core = text.substring(start, end);
    boolean hasOnePoint =
        core.contains(".")
            && core.indexOf('.') == core.lastIndexOf('.')
            && (decimals > 0 || !pattern.contains(POINT));
    String bare = hasOnePoint ? core.replace(".", "") : core;
    if (!bare.isEmpty() && bare.chars().allMatch(this::isDigit)) {
      return Optional.of(sign + core + (hasOnePoint ? "" : "."));
    }
    return inGroups(core).map(digits -> sign + digits);
  }

  /** The digits of a text such as 7:05, whose groups are those of the pattern, from the right. */
  private Optional<String> inGroups(String text) {
    List<Integer> groups = groups();
    StringBuilder digits = new StringBuilder();
    int end = text.length();
    for (int group = groups.size() - 1; group >= 0 && end > 0; group--) {
      int start = end;
      while (start > 0 && isDigit(text.charAt(start - 1))) {
        start--;
      }
      if (start > 0 && end - start != groups.get(group)) {
        return Optional.empty();
      }
      digits.insert(0, text, start, end);
      end = start;
      while (end > 0 && isLiteral(text.charAt(end - 1))) {
        end--;
      }
    }
    boolean isWhole = end == 0 && digits.length() > decimals;
    return isWhole
        ? Optional.of(digits.insert(digits.length() - decimals, '.').toString())
        : Optional.empty();
  }

  private boolean isDigit(int character) {
    return character <= 'z' && Character.digit(character, base) >= 0;
  }

  /**
   * Whether the pattern has a character beside its digits. A cell beyond ASCII does not tell which
   * character it shows, so it matches any that is not ASCII.
   */
  private boolean isLiteral(char character) {
    for (Symbol cell : pattern) {
      int code = cell instanceof Symbol.Code plain ? plain.value() : 0;
      if (!isPlace(cell)
          && !isDigit(character)
          && (Repertoire.isAscii(code) ? code == character : character > '~')) {
        return true;
      }
    }
    return false;
  }
}
