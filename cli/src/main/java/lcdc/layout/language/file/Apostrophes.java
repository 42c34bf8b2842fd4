package lcdc.layout.language.file;

import java.util.regex.Pattern;

/** The apostrophe before a cell, which keeps a spreadsheet from taking it for anything but text. */
final class Apostrophes {
  static final char GUARD = '\'';

  /**
   * What a spreadsheet takes for a formula, an error, a truth value, or a number, date, time or
   * amount.
   */
  private static final Pattern NO_TEXT =
      Pattern.compile(
          "(?is)\\s*+(?:[-=+@#'].*|err:.*|true|false|wahr|falsch|vrai|faux|(?=.*\\d)"
              + "(?:[-+\\d\\s.,:/%()\\p{Sc}]|(?<=\\d)[et]|[ap]m?\\b"
              + "|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*+)++)\\s*");

  /** Weblate guards such a text with an apostrophe at both ends, and escapes the bars in it. */
  private static final Pattern ENCLOSED = Pattern.compile("(?s)'(?:[-=+@% ]|\\\\?\\|).*'");

  private Apostrophes() {}

  /** A cell that a spreadsheet shows as text and saves as it was: with an apostrophe if need be. */
  static String guarded(String text) {
    if (ENCLOSED.matcher(GUARD + text).matches()) {
      // With one apostrophe, its own last one would be taken for the second of a pair.
      return GUARD + text.replace("|", "\\|") + GUARD;
    }
    return NO_TEXT.matcher(text).matches() ? GUARD + text : text;
  }

  /** The text of a cell that starts with an apostrophe, which may be the text's own. */
  static String unguarded(String cell) {
    if (ENCLOSED.matcher(cell).matches()) {
      return cell.substring(1, cell.length() - 1).replace("\\|", "|");
    }
    return guarded(cell.substring(1)).equals(cell) ? cell.substring(1) : cell;
  }
}
