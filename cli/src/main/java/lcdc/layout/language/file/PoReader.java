package lcdc.layout.language.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;
import lcdc.layout.text.LocatedText;
import org.jspecify.annotations.Nullable;

/** Reads the syntax of gettext's PO format. */
final class PoReader {
  static final String ESCAPES = "ntrabfv\\\"'?";
  static final String ESCAPED = "\n\t\r\007\b\f\013\\\"'?";
  static final String OBSOLETE = "#~";

  /** Longer than any header's line for the content type. */
  private static final int CONTENT_TYPE_CHARS = 100;

  /**
   * An entry, as it was typed.
   *
   * @param comments its lines that start with {@code #}
   * @param strings the text after each keyword; none for the comments that end a file
   */
  record PoEntry(List<String> comments, Map<String, LocatedText> strings, boolean obsolete) {}

  private final SourceText source;
  private final Charset charset;
  private final List<PoEntry> entries = new ArrayList<>();

  private List<String> comments = new ArrayList<>();
  private final Map<String, Strings> strings = new LinkedHashMap<>();
  private boolean obsolete;
  private @Nullable Strings last;

  private String line = "";
  private int lineNumber;

  private PoReader(SourceText source) {
    this.source = source;
    this.charset = charsetOf(source);
  }

  /**
   * All entries of a file.
   *
   * @throws BadInputException at the first line that is not PO
   */
  static List<PoEntry> read(SourceText source) {
    PoReader reader = new PoReader(source);
    for (String line : source.lines()) {
      reader.lineNumber++;
      reader.line = line.stripTrailing();
      reader.readLine();
    }
    reader.endEntry();
    return reader.entries;
  }

  /** The charset that the header names. A template, or a file without a header, is UTF-8. */
  static Charset charsetOf(SourceText source) {
    String text = source.text();
    int field = text.indexOf("Content-Type:");
    String joined =
        field < 0
            ? ""
            : text.substring(field, Math.min(text.length(), field + CONTENT_TYPE_CHARS))
                .replace("\"\n\"", "");
    int start = joined.indexOf("charset=");
    if (start < 0) {
      return UTF_8;
    }
    String typed = joined.substring(start + "charset=".length()).strip();
    int end = 0;
    while (end < typed.length() && "\\\"; \n".indexOf(typed.charAt(end)) < 0) {
      end++;
    }
    String name = typed.substring(0, end).toUpperCase(Locale.ROOT);
    try {
      // gettext means Microsoft's page by CP932, where Java means IBM's.
      return switch (name) {
        case "", "CHARSET", "ASCII", "US-ASCII", "UTF-16" -> UTF_8;
        case "CP932" -> Charset.forName("windows-31j");
        default -> Charset.forName(name);
      };
    } catch (IllegalArgumentException unknown) {
      throw new BadInputException(
          source.locate(field),
          "lcdc knows no charset \""
              + name
              + "\"; save the file as UTF-8, and write charset=UTF-8");
    }
  }

  private void readLine() {
    int at = skipBlanks(0);
    boolean commentedOut = line.startsWith(OBSOLETE, at);
    if (commentedOut) {
      int rest = skipBlanks(at + OBSOLETE.length());
      commentedOut = line.startsWith("msg", rest) || line.startsWith("\"", rest);
      at = commentedOut ? rest : at;
    }
    if (line.startsWith("#", at) && isTranslated()) {
      endEntry();
    }
    while (at < line.length() && line.charAt(at) != '#') {
      if (line.charAt(at) != '"' || last == null) {
        at = readKeyword(at, commentedOut);
      } else if (commentedOut != obsolete) {
        throw mixed(at);
      } else {
        at = readString(at, last);
      }
      at = skipBlanks(at);
    }
    if (at < line.length()) {
      comments.add(line.substring(at));
    }
  }

  private int readKeyword(int start, boolean commentedOut) {
    int end = start;
    while (end < line.length() && "\" \t".indexOf(line.charAt(end)) < 0) {
      end++;
    }
    String keyword = line.substring(start, end);
    int next = skipBlanks(end);
    boolean opens = keyword.equals("msgid") || keyword.equals("msgctxt");
    if (line.startsWith("<<<<<<<") || line.startsWith("=======")) {
      throw error(start, "a merge has left a conflict here; settle it");
    } else if (!(opens || keyword.equals("msgid_plural") || isTranslation(keyword))
        || (next < line.length() && line.charAt(next) != '"')) {
      throw error(start, "expected msgid or msgstr here, and then a text in double quotes");
    }
    if (opens && strings.containsKey("msgid")) {
      endEntry();
    }
    if (strings.containsKey(keyword) || !(opens || strings.containsKey("msgid"))) {
      throw error(start, "this " + keyword + " needs a msgid of its own before it");
    } else if (!strings.isEmpty() && commentedOut != obsolete) {
      throw mixed(start);
    }
    obsolete = commentedOut;
    last = new Strings(source, lineNumber, next + 1);
    strings.put(keyword, last);
    return end;
  }

  /** Reads from an opening quote, and says where the string ends. */
  private int readString(int quote, Strings text) {
    int at = quote + 1;
    text.continueAt(lineNumber, at);
    while (at < line.length() && line.charAt(at) != '"') {
      if (line.charAt(at) == '\\') {
        at = readEscape(at, text);
        text.continueAt(lineNumber, at);
      } else {
        text.value.append(line.charAt(at++));
      }
    }
    if (at == line.length()) {
      throw error(quote, "this text lacks its closing quote");
    }
    // Two quotes with nothing between are more likely a spreadsheet's way to write one.
    int next = skipBlanks(at + 1);
    boolean goesOn = next > at + 1 && (line.startsWith("\"", next) || line.startsWith("msg", next));
    if (next < line.length() && line.charAt(next) != '#' && !goesOn) {
      throw error(
          at, "the text ends at this quote, but the line goes on; write \\\" to show a quote");
    }
    return at + 1;
  }

  /** Escapes in octal or hex are bytes of the file's charset, so a run of them is read as one. */
  private int readEscape(int start, Strings text) {
    int escape = start + 1 < line.length() ? ESCAPES.indexOf(line.charAt(start + 1)) : -1;
    if (escape >= 0) {
      text.value.append(ESCAPED.charAt(escape));
      return start + 2;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int at = start;
    while (line.startsWith("\\", at)) {
      int radix = line.startsWith("x", at + 1) ? 16 : 8;
      int first = at + (radix == 16 ? 2 : 1);
      int end = first;
      while (end < Math.min(line.length(), at + 4)
          && line.charAt(end) <= 'f'
          && Character.digit(line.charAt(end), radix) >= 0) {
        end++;
      }
      if (end == first) {
        break;
      }
      bytes.write(Integer.parseInt(line, first, end, radix));
      at = end;
    }
    if (at == start) {
      throw error(
          start, "lcdc knows no such escape; type the character itself, or \\\\ for a backslash");
    }
    try {
      text.value.append(charset.newDecoder().decode(ByteBuffer.wrap(bytes.toByteArray())));
    } catch (CharacterCodingException e) {
      throw error(
          start,
          "this escape is no character of "
              + charset
              + "; type the character itself, or write a code of the ROM as in {0xDF}");
    }
    return at;
  }

  private void endEntry() {
    Map<String, LocatedText> texts = new LinkedHashMap<>();
    strings.forEach((keyword, text) -> texts.put(keyword, text.located()));
    if (!texts.isEmpty() && !isTranslated()) {
      LocatedText own = texts.get("msgid");
      throw own == null
          ? texts.values().iterator().next().error("this msgctxt has no msgid; add one")
          : own.error("this msgid has no msgstr; add one, which may be empty");
    }
    if (!texts.isEmpty() || !comments.isEmpty()) {
      entries.add(new PoEntry(comments, texts, obsolete));
    }
    comments = new ArrayList<>();
    strings.clear();
    obsolete = false;
    last = null;
  }

  private boolean isTranslated() {
    return strings.containsKey("msgstr") || strings.containsKey("msgstr[0]");
  }

  private static boolean isTranslation(String keyword) {
    return keyword.equals("msgstr") || (keyword.startsWith("msgstr[") && keyword.endsWith("]"));
  }

  private int skipBlanks(int from) {
    int at = from;
    while (at < line.length() && Character.isWhitespace(line.charAt(at))) {
      at++;
    }
    return at;
  }

  private BadInputException mixed(int index) {
    return error(
        index, "only a part of this entry is obsolete; start all its lines with #~, or none");
  }

  private BadInputException error(int index, String message) {
    return new BadInputException(locate(source, lineNumber, index), message);
  }

  private static Location locate(SourceText source, int lineNumber, int index) {
    String line = source.lines().get(lineNumber - 1);
    return source.locate(lineNumber, line.codePointCount(0, Math.min(index, line.length())) + 1);
  }

  /** The strings after one keyword, joined. */
  private static final class Strings {
    private final SourceText source;
    private final StringBuilder value = new StringBuilder();

    /** For each stretch without an escape: its index in the value, its line, its index in that. */
    private int[] stretches;

    private int size = 3;

    Strings(SourceText source, int line, int index) {
      this.source = source;
      this.stretches = new int[] {0, line, index};
    }

    void continueAt(int line, int index) {
      if (stretches[size - 3] < value.length()) {
        stretches = size < stretches.length ? stretches : Arrays.copyOf(stretches, 2 * size);
        size += 3;
      }
      stretches[size - 3] = value.length();
      stretches[size - 2] = line;
      stretches[size - 1] = index;
    }

    LocatedText located() {
      SourceText file = source;
      int[] all = stretches;
      int end = size;
      return new LocatedText(
          value.toString(),
          index -> {
            int at = end - 3;
            while (at > 0 && all[at] > index) {
              at -= 3;
            }
            return locate(file, all[at + 1], all[at + 2] + index - all[at]);
          });
    }
  }
}
