package lcdc.diagnostic;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import lcdc.diagnostic.Diagnostic.Severity;

/** Lays messages out as a compiler does: the place and the text, the source line, a caret. */
public enum DiagnosticFormat {
  PLAIN,
  COLOURED;

  /** Past this many of one severity, messages are only counted: they tend to have one cause. */
  static final int MOST_SHOWN = 100;

  private static final int LONGEST_MESSAGE_LINE = 2000;
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String GREEN = "1;32";
  private static final String MAGENTA = "1;35";
  private static final String CYAN = "1;36";

  public String format(List<Diagnostic> diagnostics) {
    StringBuilder text = new StringBuilder();
    Map<Severity, Integer> counts = new EnumMap<>(Severity.class);
    for (Diagnostic diagnostic : diagnostics) {
      if (counts.merge(diagnostic.severity(), 1, Integer::sum) <= MOST_SHOWN) {
        append(text, diagnostic);
      }
    }
    counts.forEach(
        (severity, count) -> {
          if (count > MOST_SHOWN) {
            String shown = "only the first " + MOST_SHOWN + " of " + count + " " + severity;
            append(text, new Diagnostic(Severity.NOTE, null, shown + "s are shown"));
          }
        });
    return text.toString();
  }

  private void append(StringBuilder text, Diagnostic diagnostic) {
    Location location = diagnostic.location();
    String[] lines = diagnostic.message().split("\n", -1);
    text.append(paint(BOLD, shown(location == null ? "lcdc" : location.toString()) + ":"));
    text.append(' ').append(paint(colourOf(diagnostic.severity()), diagnostic.severity() + ":"));
    text.append(' ').append(shown(lines[0])).append('\n');
    if (location instanceof Location.InText inText && !inText.sourceLine().isBlank()) {
      Excerpt excerpt = Excerpt.of(inText);
      text.append(excerpt.text()).append('\n');
      text.append(" ".repeat(excerpt.caret())).append(paint(GREEN, "^")).append('\n');
    }
    for (int i = 1; i < lines.length; i++) {
      text.append(shown(lines[i])).append('\n');
    }
  }

  /** A message may quote input of any length. What to do stands at its end, so that is kept. */
  private static String shown(String line) {
    int kept = LONGEST_MESSAGE_LINE / 4;
    return TerminalText.printable(
        line.length() <= LONGEST_MESSAGE_LINE
            ? line
            : line.substring(0, line.offsetByCodePoints(0, kept))
                + "..."
                + line.substring(line.offsetByCodePoints(line.length(), -kept)));
  }

  private static String colourOf(Severity severity) {
    return switch (severity) {
      case ERROR -> RED;
      case WARNING -> MAGENTA;
      case NOTE -> CYAN;
    };
  }

  private String paint(String style, String text) {
    return this == COLOURED ? "\033[" + style + "m" + text + "\033[0m" : text;
  }

  /**
   * The part of a source line that is shown with a message.
   *
   * @param caret how many terminal columns stand before the character that the message is about
   */
  private record Excerpt(String text, int caret) {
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
}
