package lcdc.output.text;

/** A user's text as one word of a POSIX shell. */
public final class ShellWords {
  private ShellWords() {}

  public static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  public static String quoteIfNeeded(String word) {
    return word.matches("[\\w./,=-]+") ? word : quote(word);
  }
}
