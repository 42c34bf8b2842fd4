package lcdc.output.text;

/** What every generated file says, and how a user's text is kept from ending a comment. */
public final class Comments {
  /** Stands near the top of each file of a text format that has comments, and in the README. */
  public static final String TERMS =
      "What lcdc writes, runtime included, is yours to use without conditions.";

  private static final char DIVISION_SLASH = '\u2215';
  private static final char SET_MINUS = '\u2216';
  private static final char REPLACEMENT = '\uFFFD';

  private Comments() {}

  /**
   * One line that is safe in a comment of C, an assembler, Python or the shell. What is not becomes
   * a look-alike, so that a drawing keeps its columns.
   */
  public static String safe(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    int last = text.stripTrailing().length() - 1;
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (character == '/' && isSyntax(text, i)) {
        safe.append(DIVISION_SLASH);
      } else if (character == '\\' && i == last) {
        safe.append(SET_MINUS);
      } else {
        safe.append(isInvisible(character) ? REPLACEMENT : character);
      }
    }
    return safe.toString();
  }

  /** Whether a slash opens or closes a comment, or ends the trigraph for a backslash. */
  private static boolean isSyntax(String text, int slash) {
    return text.startsWith("*", slash - 1)
        || text.startsWith("*", slash + 1)
        || text.startsWith("??", slash - 2);
  }

  private static boolean isInvisible(char character) {
    int type = Character.getType(character);
    return type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR;
  }
}
