package lcdc.font;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lcdc.diagnostic.TerminalText;

/** Characters as a reader sees them: a letter together with its accents, or a whole emoji. */
public final class Characters {
  /** The ends of Unicode's private use area. */
  public static final int FIRST_PRIVATE = 0xE000;

  public static final int LAST_PRIVATE = 0xF8FF;

  /** Below this, no code point combines with its neighbour or has another normal form. */
  private static final int FIRST_COMBINING = 0x300;

  private static final int FIRST_ACCENTED = 0xC0;

  /**
   * What each character from there on decomposes to, less its accents. Every live layout asks, and
   * Unicode's own tables are slow to load.
   */
  private static final String LATIN_BASES =
      "AAAAAAÆCEEEEIIIIÐNOOOOO×ØUUUUYÞßaaaaaaæceeeeiiiiðnooooo÷øuuuuyþy"
          + "AaAaAaCcCcCcCcDdĐđEeEeEeEeEeGgGgGgGgHhĦħIiIiIiIiIıĲĳJjKkĸLlLlLlĿ"
          + "ŀŁłNnNnNnŉŊŋOoOoOoŒœRrRrRrSsSsSsSsTtTtŦŧUuUuUuUuUuUuWwYyYZzZzZzſ"
          + "ƀƁƂƃƄƅƆƇƈƉƊƋƌƍƎƏƐƑƒƓƔƕƖƗƘƙƚƛƜƝƞƟOoƢƣƤƥƦƧƨƩƪƫƬƭƮUuƱƲƳƴƵƶƷƸƹƺƻƼƽƾƿ"
          + "ǀǁǂǃǄǅǆǇǈǉǊǋǌAaIiOoUuUuUuUuUuǝAaAaÆæǤǥGgKkOoOoƷʒjǱǲǳGgǶǷNnAaÆæØø"
          + "AaAaEeEeIiIiOoOoRrRrUuUuSsTtȜȝHh";

  private static final int JOINER = 0x200D;
  private static final int MOST_CODE_POINTS_NAMED = 8;

  /** The longest run of combining marks in Unicode's Stream-Safe Text Format (UAX #15). */
  private static final int MOST_MARKS = 30;

  private Characters() {}

  /** Cuts a text into characters, which joined give the text again. */
  public static List<String> split(String text) {
    List<String> characters = new ArrayList<>(text.length());
    for (int start = 0; start < text.length(); ) {
      int end = endOfCharacter(text, start);
      characters.add(text.substring(start, end));
      start = end;
    }
    return characters;
  }

  /** A character for a message, as in {@code "ł" (U+0142)}. One that cannot be seen is named. */
  public static String describe(String character) {
    String numbers =
        character
            .codePoints()
            .limit(MOST_CODE_POINTS_NAMED)
            .mapToObj(Characters::numberOf)
            .collect(joining(" "));
    boolean quotable =
        !character.isEmpty()
            && isVisible(character.codePointAt(0))
            && character.length() <= 2 * MOST_CODE_POINTS_NAMED;
    return quotable ? "\"" + character + "\" (" + numbers + ")" : numbers;
  }

  /** A code point as in {@code U+0142}. */
  public static String numberOf(int codePoint) {
    String digits = Integer.toHexString(codePoint).toUpperCase(Locale.ROOT);
    return "U+" + "0".repeat(Math.max(0, 4 - digits.length())) + digits;
  }

  /** The form in which characters are compared: composed, and without invisible code points. */
  public static String normalize(String character) {
    if (character.length() == 1 && character.charAt(0) < FIRST_COMBINING) {
      return hasNoDots(character.charAt(0)) ? "" : character;
    }
    StringBuilder kept = new StringBuilder();
    for (int codePoint : character.codePoints().toArray()) {
      if (!hasNoDots(codePoint)) {
        kept.appendCodePoint(codePoint);
      }
    }
    return inForm(kept.toString(), Normalizer.Form.NFC);
  }

  /**
   * A text in one of Unicode's normal forms. The time to sort a run of combining marks grows with
   * the square of its length, so a text with a longer run than any language has stays as it is.
   */
  public static String inForm(String text, Normalizer.Form form) {
    int marks = 0;
    int firstToChange = form == Normalizer.Form.NFC ? FIRST_COMBINING : 0x80;
    boolean isPlain = true;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      isPlain &= text.charAt(at) < firstToChange;
      marks = isMark(text.codePointAt(at)) ? marks + 1 : 0;
      if (marks > MOST_MARKS) {
        return text;
      }
    }
    // Unicode's tables are slow to load.
    return isPlain ? text : Normalizer.normalize(text, form);
  }

  /** A character without the vowel points and accents of Hebrew, which everyday writing omits. */
  static String withoutPoints(String character) {
    StringBuilder kept = new StringBuilder();
    for (int i = 0; i < character.length(); i++) {
      char part = character.charAt(i);
      if (part < 0x591 || part > 0x5C7 || !isMark(part)) {
        kept.append(part);
      }
    }
    return kept.toString();
  }

  /** The letter under a character's accents and strokes. */
  static String withoutAccents(String character) {
    String decomposed = decomposed(character);
    // Only letters and digits lose accents: Unicode decomposes ≠ too, and = means the opposite.
    return decomposed.isEmpty() || !Character.isLetterOrDigit(decomposed.codePointAt(0))
        ? character
        : Character.toString(LookAlikes.plainLetterOf(decomposed.codePointAt(0)));
  }

  /** The accents may be left out. */
  private static String decomposed(String character) {
    if (character.length() != 1 || character.charAt(0) >= FIRST_ACCENTED + LATIN_BASES.length()) {
      return inForm(character, Normalizer.Form.NFD);
    }
    int index = character.charAt(0) - FIRST_ACCENTED;
    return index < 0 ? character : LATIN_BASES.substring(index, index + 1);
  }

  /**
   * The ordinary spelling of a character that differs from it only in width: a space of any kind, a
   * full-width letter, a ligature, a kana with its voicing mark. Others are their own spelling.
   */
  static String spelledOut(int codePoint) {
    if (Character.getType(codePoint) == Character.SPACE_SEPARATOR) {
      return " ";
    }
    boolean katakana = codePoint >= 0x30A1 && codePoint <= 0x30FA;
    boolean ligature = codePoint >= 0xFB00 && codePoint <= 0xFB06;
    boolean widthVariant = codePoint >= 0xFF01 && codePoint <= 0xFFEE;
    String character = Character.toString(codePoint);
    return katakana || ligature || widthVariant
        ? Normalizer.normalize(character, Normalizer.Form.NFKD)
        : character;
  }

  private static int endOfCharacter(String text, int start) {
    int first = text.codePointAt(start);
    int end = start + Character.charCount(first);
    for (int previous = first; end < text.length() && !Character.isISOControl(first); ) {
      int next = text.codePointAt(end);
      boolean flag = end == start + 2 && isFlagLetter(first) && isFlagLetter(next);
      boolean joinedEmoji = previous == JOINER && isSign(first) && isSign(next);
      if (!flag && !joinedEmoji && !isAttached(next)) {
        break;
      }
      previous = next;
      end += Character.charCount(next);
    }
    return end;
  }

  private static boolean isAttached(int codePoint) {
    if (codePoint < FIRST_COMBINING) {
      return false;
    }
    boolean skinTone = codePoint >= 0x1F3FB && codePoint <= 0x1F3FF;
    return isMark(codePoint) || skinTone || codePoint == JOINER;
  }

  /** Soft hyphens, zero-width spaces, joiners, marks of direction and variation selectors. */
  private static boolean hasNoDots(int codePoint) {
    return codePoint == 0xAD
        || (codePoint >= 0x200B && codePoint <= 0x200F)
        || (codePoint >= 0x202A && codePoint <= 0x202E)
        || (codePoint >= 0x2060 && codePoint <= 0x2069)
        || (codePoint >= 0xFE00 && codePoint <= 0xFE0F)
        || codePoint == 0xFEFF
        || (codePoint >= 0xE0100 && codePoint <= 0xE01EF);
  }

  private static boolean isMark(int codePoint) {
    int type = Character.getType(codePoint);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }

  static boolean isHiragana(int codePoint) {
    return codePoint >= 'ぁ' && codePoint <= 'ゖ';
  }

  private static boolean isSign(int codePoint) {
    return Character.getType(codePoint) == Character.OTHER_SYMBOL;
  }

  private static boolean isFlagLetter(int codePoint) {
    return codePoint >= 0x1F1E6 && codePoint <= 0x1F1FF;
  }

  /** Whether a code point can be printed on its own. */
  public static boolean isVisible(int codePoint) {
    String character = Character.toString(codePoint);
    return TerminalText.printable(character).equals(character) && !isMark(codePoint);
  }
}
