package lcdc.diagnostic;

/**
 * The part of a source line that is shown with a message.
 *
 * @param caret how many terminal columns stand before the character that the message is about
 */
record Excerpt(String text, int caret) {
  private static final int MOST_CHARACTERS = 120;
  private static final int TAB_STOP = 4;
  private static final String CUT = "...";

  static Excerpt of(Location.InText location) {
    String line = location.sourceLine();
    int length = line.codePointCount(0, line.length());
    int at = Math.max(0, Math.min(location.column() - 1, length));
    int first = Math.max(0, Math.min(at - MOST_CHARACTERS / 2, length - MOST_CHARACTERS));
    int end = Math.min(length, first + MOST_CHARACTERS);

    StringBuilder text = new StringBuilder(first > 0 ? CUT : "");
    append(text, slice(line, first, at));
    int caret = TerminalText.width(text);
    append(text, slice(line, at, end));
    return new Excerpt(text + (end < length ? CUT : ""), caret);
  }

  private static String slice(String line, int first, int end) {
    int start = line.offsetByCodePoints(0, first);
    return line.substring(start, line.offsetByCodePoints(start, end - first));
  }

  private static void append(StringBuilder text, String source) {
    for (int codePoint : source.codePoints().toArray()) {
      text.append(
          codePoint == '\t'
              ? " ".repeat(TAB_STOP - TerminalText.width(text) % TAB_STOP)
              : TerminalText.printable(codePoint));
    }
  }
}
