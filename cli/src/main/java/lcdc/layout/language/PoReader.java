package lcdc.layout.language;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.SourceText;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.Translation;
import org.jspecify.annotations.Nullable;

/**
 * Reads gettext's PO format. An entry counts if it has a translation and is not fuzzy. One with a
 * context or with plurals is passed over, as a layout has neither.
 */
final class PoReader {
  private static final String ESCAPES = "ntrabfv\\\"'?";
  private static final String ESCAPED = "\n\t\r\007\b\f\013\\\"'?";

  /** The strings after one keyword, joined. */
  private final class Strings {
    private final StringBuilder value = new StringBuilder();

    /** The line and column at which each stretch without an escape starts, by its index. */
    private final NavigableMap<Integer, LineAndColumn> stretches = new TreeMap<>();

    LocatedText located() {
      return new LocatedText(
          value.toString(),
          index -> {
            Map.Entry<Integer, LineAndColumn> stretch = requireNonNull(stretches.floorEntry(index));
            int past = value.codePointCount(stretch.getKey(), Math.min(index, value.length()));
            return source.locate(stretch.getValue().line(), stretch.getValue().column() + past);
          });
    }
  }

  private record LineAndColumn(int line, int column) {}

  private final SourceText source;
  private final Diagnostics diagnostics;
  private final Map<String, LocatedText> texts = new HashMap<>();

  /** The entry that is being read, by its keywords. */
  private final Map<String, Strings> entry = new HashMap<>();

  private @Nullable Strings last;
  private boolean fuzzy;
  private int lineNumber;

  private PoReader(SourceText source, Diagnostics diagnostics) {
    this.source = source;
    this.diagnostics = diagnostics;
  }

  /**
   * The translations, by the keys of their texts.
   *
   * @throws BadInputException at the first line that is not PO
   */
  static Map<String, LocatedText> read(SourceText source, Diagnostics diagnostics) {
    PoReader reader = new PoReader(source, diagnostics);
    for (String line : source.lines()) {
      reader.lineNumber++;
      reader.readLine(line.stripTrailing());
    }
    reader.endEntry();
    return reader.texts;
  }

  private void readLine(String line) {
    int start = line.length() - line.stripLeading().length();
    if (line.startsWith("#", start)) {
      readComment(line.substring(start));
    } else if (line.startsWith("\"", start) && last != null) {
      readString(line, start, last);
    } else if (!line.isEmpty()) {
      int quote = line.indexOf('"');
      String keyword = line.substring(0, quote < 0 ? line.length() : quote).strip();
      if (quote < 0
          || !(isOpening(keyword) || keyword.equals("msgid_plural") || isTranslation(keyword))) {
        throw error(line, start, "expected msgid or msgstr here, and then a text in double quotes");
      }
      if (isOpening(keyword) && (isTranslated() || entry.containsKey("msgid"))) {
        endEntry();
      }
      if (entry.containsKey(keyword) || !(isOpening(keyword) || entry.containsKey("msgid"))) {
        throw error(line, start, "this " + keyword + " needs a msgid of its own before it");
      }
      last = new Strings();
      entry.put(keyword, last);
      readString(line, quote, last);
    }
  }

  private void readComment(String comment) {
    if (isTranslated()) {
      endEntry();
    }
    if (comment.startsWith("#~")) {
      // The flags before an obsolete entry were its own.
      fuzzy = false;
    } else if (comment.startsWith("#,")) {
      fuzzy |= Arrays.stream(comment.split(",", -1)).anyMatch(flag -> flag.strip().equals("fuzzy"));
    }
  }

  private void readString(String line, int quote, Strings text) {
    int at = quote + 1;
    int column = line.codePointCount(0, at) + 1;
    text.stretches.put(text.value.length(), new LineAndColumn(lineNumber, column));
    while (at < line.length() && line.charAt(at) != '"') {
      if (line.charAt(at) != '\\') {
        column += Character.isLowSurrogate(line.charAt(at)) ? 0 : 1;
        text.value.append(line.charAt(at++));
        continue;
      }
      int escape = at + 1 < line.length() ? ESCAPES.indexOf(line.charAt(at + 1)) : -1;
      if (escape < 0) {
        throw error(
            line,
            at,
            "lcdc knows no such escape; type the character itself, or \\\\ for a backslash");
      }
      text.value.append(ESCAPED.charAt(escape));
      at += 2;
      column += 2;
      text.stretches.put(text.value.length(), new LineAndColumn(lineNumber, column));
    }
    if (at == line.length()) {
      throw error(line, quote, "this text lacks its closing quote");
    }
    String rest = line.substring(at + 1).strip();
    if (!rest.isEmpty() && !rest.startsWith("#")) {
      throw error(
          line,
          at,
          "the text ends at this quote, but the line goes on; write \\\" to show a quote");
    }
  }

  private void endEntry() {
    Strings own = entry.get("msgid");
    Strings translated = entry.get("msgstr");
    if (own != null && !isTranslated()) {
      throw own.located().error("this msgid has no msgstr; add one, which may be empty");
    }
    if (own != null
        && translated != null
        && !fuzzy
        && !entry.containsKey("msgctxt")
        && !own.value.isEmpty()
        && !translated.value.isEmpty()) {
      LocatedText text = translated.located();
      LocatedText earlier = texts.putIfAbsent(Translation.keyOf(own.value.toString()), text);
      if (earlier != null && !earlier.value().equals(text.value())) {
        diagnostics.error(
            own.located().locate(0),
            "this text is also translated at " + earlier.locate(0) + "; remove one of the two");
      }
    }
    entry.clear();
    last = null;
    fuzzy = false;
  }

  private boolean isTranslated() {
    return entry.containsKey("msgstr") || entry.containsKey("msgstr[0]");
  }

  private static boolean isOpening(String keyword) {
    return keyword.equals("msgid") || keyword.equals("msgctxt");
  }

  private static boolean isTranslation(String keyword) {
    return keyword.equals("msgstr") || (keyword.startsWith("msgstr[") && keyword.endsWith("]"));
  }

  private BadInputException error(String line, int index, String message) {
    return new BadInputException(
        source.locate(lineNumber, line.codePointCount(0, index) + 1), message);
  }
}
