package lcdc.layout.yaml;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A glyph's rows as they were copied from C or Python, such as <code>{0x1F, 0x11};</code>. */
public final class PastedArray {
  public static final String REASON = "a glyph's rows go in square brackets";

  private static final int LONGEST = 1000;
  private static final String NUMBER = "(?:0[xX]|\\$)?\\p{XDigit}+";
  private static final Pattern COMMENT = Pattern.compile("//.*|/\\*.*?\\*/|\\s#.*");

  /** A declaration or a call, numbers in brackets of any kind, and what ends the statement. */
  private static final Pattern ARRAY =
      Pattern.compile(
          "(?:[^=]*=\\s*)?(?:\\w+\\()?[{\\[(]\\s*("
              + NUMBER
              + "(?:\\s*,\\s*"
              + NUMBER
              + ")++)[\\s,]*[}\\])]\\)?[\\s;,]*");

  private PastedArray() {}

  /** The rows as a YAML list, if the text is such an array. */
  public static Optional<String> asList(String text) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    Matcher array = ARRAY.matcher(COMMENT.matcher(text).replaceAll("").strip());
    return array.matches()
        ? Optional.of("[" + array.group(1).replaceAll("\\s*,\\s*", ", ") + "]")
        : Optional.empty();
  }

  /** The array under "glyphs:", on one line or several, in which the parser failed at an offset. */
  static Optional<UnquotedValues.Found> around(Document document, int offset) {
    String text = document.text();
    int from = Math.max(0, offset - LONGEST);
    int colon = text.substring(from, Math.min(offset, text.length())).lastIndexOf(": ");
    if (colon < 0) {
      return Optional.empty();
    }
    int start = document.skipBlanks(from + colon + 1);
    int end = document.trimmedEnd(start, document.lineEnd(offset));
    return asList(text.substring(start, Math.max(start, end)))
        .filter(list -> isUnderGlyphs(document, start))
        .map(list -> new UnquotedValues.Found(start, end, start, REASON, list));
  }

  private static boolean isUnderGlyphs(Document document, int offset) {
    int line = document.lineStart(offset);
    while (line > 0 && !Character.isLetter(document.at(line))) {
      line = document.lineStart(line - 1);
    }
    return document.text().regionMatches(true, line, "glyphs", 0, "glyphs".length());
  }
}
