package lcdc.layout.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads one line as its author would, and finds the values in it that YAML cannot take for text
 * unless they are put in quotes.
 */
final class UnquotedValues {
  private static final String INDICATORS = "{}[]>|*&!%@`#,";
  private static final String INDICATORS_BEFORE_A_SPACE = "-:";
  private static final int MAX_DEPTH = 4;
  private static final int LONGEST_TYPED_LINE = 2000;

  /** A value, the char in it that YAML trips over and why, and the value as it should be typed. */
  record Found(int start, int end, int culprit, String reason, String retyped) {}

  private final Document document;
  private final Set<String> keywords;
  private final int suspect;
  private final List<Found> found = new ArrayList<>();

  private UnquotedValues(Document document, int suspect, Set<String> keywords) {
    this.suspect = suspect;
    this.document = document;
    this.keywords = keywords;
  }

  /** Searches the line of an offset. In a list, only one of the keywords is taken for a key. */
  static List<Found> inLine(Document document, int offset, Set<String> keywords) {
    UnquotedValues values = new UnquotedValues(document, offset, keywords);
    int start = document.firstInLine(offset);
    if (document.lineEnd(offset) - start <= LONGEST_TYPED_LINE) {
      values.line(start, document.lineEnd(offset));
    }
    return values.found;
  }

  private void line(int start, int lineEnd) {
    boolean item = document.at(start) == '-' && document.isBlank(start + 1);
    int content = item ? document.skipBlanks(start + 1) : start;
    int value = afterKey(content, lineEnd, item);
    int end = beforeComment(value, lineEnd);
    if (item && value == content && isOpenBracket(value, end, start)) {
      plainText(value, end, false);
    } else if (item || value > content) {
      value(value, end, 0);
    }
  }

  /** Whether a bracket is closed neither on its line nor by a next one that is indented deeper. */
  private boolean isOpenBracket(int start, int end, int dash) {
    return document.at(start) == '['
        && nextAtTop(start + 1, end, "]") == end
        && document.indentOf(document.nextContent(document.lineEnd(start)))
            <= document.indentOf(dash);
  }

  private void value(int start, int end, int depth) {
    if (start >= end || isBlockHeader(start, end)) {
      return;
    }
    char first = document.at(start);
    int word = Math.min(document.endOfWord(start), end);
    if ((first == '&' || (first == '*' && word == end))
        && start != suspect
        && document.mentions((first == '&' ? "*" : "&") + text(start + 1, word))) {
      // An anchor and an alias of one name are meant as such, and only what follows can be text.
      value(document.skipBlanks(word), end, depth);
      return;
    }
    int inside = document.skipBlanks(start + 1);
    boolean map = first == '{' && (inside >= end || afterKey(inside, end, false) > inside);
    int closed = map || first == '[' ? nextAtTop(start + 1, end, "]}") : -1;
    if (closed == end - 1 && depth < MAX_DEPTH) {
      items(inside, closed, map, depth + 1);
    } else if (first == '"' || first == '\'') {
      quotedText(start, end);
    } else if (closed != end && !map) {
      plainText(start, end, depth > 0);
    }
  }

  private void items(int start, int end, boolean map, int depth) {
    int item = start;
    while (item < end) {
      int comma = nextAtTop(item, end, ",");
      while (map && comma < end && !startsWithKey(document.skipBlanks(comma + 1), end)) {
        comma = nextAtTop(comma + 1, end, ",");
      }
      int value = map ? afterKey(item, comma, false) : item;
      value(value, document.trimmedEnd(value, comma), depth);
      item = document.skipBlanks(comma + 1);
    }
  }

  private void plainText(int start, int end, boolean inFlow) {
    for (int at = start; at < end; at++) {
      char c = document.at(at);
      boolean beforeBlank = document.isBlankOrLineEnd(at + 1);
      boolean special =
          at == start
              ? INDICATORS.indexOf(c) >= 0
                  || (beforeBlank && INDICATORS_BEFORE_A_SPACE.indexOf(c) >= 0)
              : (c == ':' && beforeBlank)
                  || (inFlow && "{}[],".indexOf(c) >= 0)
                  || (inFlow && c == '#' && document.isBlank(at - 1));
      if (special) {
        String reason = "YAML gives \"" + c + "\" a meaning here, so the text needs quotes";
        add(start, end, at, reason, text(start, end));
        return;
      }
    }
  }

  private void quotedText(int start, int end) {
    char quote = document.at(start);
    int closing = closingQuote(start, end);
    boolean endsInQuote = end - start > 1 && document.at(end - 1) == quote;
    String meant = endsInQuote ? text(start + 1, end - 1) : text(start, end);
    int badEscape = quote == '"' ? badEscape(start, closing) : -1;
    if (badEscape >= 0 || (closing == end && endsInQuote)) {
      String reason = "in double quotes, YAML takes a backslash for the start of an escape";
      add(start, end, badEscape >= 0 ? badEscape : end - 2, reason, meant);
    } else if (closing == end) {
      String unclosed = quote == '"' ? text(start + 1, end) : meant;
      add(start, end, start, "this quote is not closed on its line", unclosed);
    } else if (closing < end - 1) {
      add(start, end, closing, "YAML ends the text at this quote", meant);
    }
  }

  private void add(int start, int end, int culprit, String reason, String meant) {
    found.add(new Found(start, end, culprit, reason, Document.quoted(meant)));
  }

  /** Where the value starts if a key stands at {@code start}, or else {@code start}. */
  private int afterKey(int start, int end, boolean keywordsOnly) {
    int colon = document.text().startsWith("<<:", start) ? start + 2 : start;
    while (colon < end && isPartOfKey(document.at(colon))) {
      colon++;
    }
    boolean key =
        colon > start
            && document.at(colon) == ':'
            && document.isBlankOrLineEnd(colon + 1)
            && (!keywordsOnly || keywords.contains(text(start, colon)));
    return key ? document.skipBlanks(colon + 1) : start;
  }

  private boolean startsWithKey(int start, int end) {
    return start >= end || afterKey(start, end, false) > start;
  }

  private static boolean isPartOfKey(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '-' || c == '.';
  }

  private int beforeComment(int start, int end) {
    int at = document.at(start) == '"' ? closingQuote(start, end) : start;
    while (at < end && !startsComment(at)) {
      at++;
    }
    return document.trimmedEnd(start, at);
  }

  private boolean startsComment(int at) {
    return document.at(at) == '#' && document.isBlank(at - 1) && document.isBlank(at + 1);
  }

  private boolean isBlockHeader(int start, int end) {
    return text(start, end).matches("[|>][-+1-9]{0,2}");
  }

  /** The first of some chars that stands outside all brackets and quotes, or else {@code end}. */
  private int nextAtTop(int start, int end, String wanted) {
    int depth = 0;
    char before = ',';
    for (int at = start; at < end; at++) {
      char c = document.at(at);
      if (depth == 0 && wanted.indexOf(c) >= 0) {
        return at;
      } else if ((c == '"' || c == '\'') && ",:[{".indexOf(before) >= 0) {
        int closing = closingQuote(at, end);
        at = closing < end ? closing : at;
      } else if (c == '[' || c == '{') {
        depth++;
      } else if (depth > 0 && (c == ']' || c == '}')) {
        depth--;
      }
      before = c == ' ' ? before : c;
    }
    return end;
  }

  private int closingQuote(int start, int end) {
    char quote = document.at(start);
    for (int at = start + 1; at < end; at++) {
      char c = document.at(at);
      if (quote == '"' ? c == '\\' : c == '\'' && document.at(at + 1) == '\'') {
        at++;
      } else if (c == quote) {
        return at;
      }
    }
    return end;
  }

  private int badEscape(int start, int end) {
    Matcher escapes =
        Pattern.compile(
                "\\\\([0abtnvfre \"\\\\N_LP]|x\\p{XDigit}{2}|u\\p{XDigit}{4}|U000\\p{XDigit}{5})?")
            .matcher(document.text())
            .region(start, end);
    while (escapes.find()) {
      if (escapes.group(1) == null && !(document.isJson() && document.at(escapes.end()) == '/')) {
        return escapes.start();
      }
    }
    return -1;
  }

  private String text(int start, int end) {
    return document.text().substring(start, end);
  }
}
