package lcdc.glyphfile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.SourceText;

/**
 * A word, sign or string of C or Python, or a pair of brackets with all that lies between them. The
 * two languages are alike enough to share one scanner, which drops the comments of both.
 *
 * @param text the word or sign, the opening bracket, or a string with its prefix and first quote
 * @param inside what a pair of brackets holds
 * @param isClosed false for a bracket that the file leaves open
 */
record CodeToken(String text, int line, int column, List<CodeToken> inside, boolean isClosed) {
  private static final int DEEPEST = 100;
  private static final int MOST_TOKENS = 1_000_000;

  /** Enough for the rows of a glyph, with their commas. */
  private static final int LONGEST_FOLDED = 32;

  /** Enough for the escapes of all CGRAM, many times over. */
  private static final int LONGEST_JOINED = 4096;

  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  /** The tokens of a file that lie outside all brackets. */
  static List<CodeToken> scan(SourceText source) {
    return folded(new Scanner(source).all());
  }

  boolean is(String other) {
    return text.equals(other);
  }

  boolean isBrackets() {
    return text.length() == 1 && OPENING.contains(text);
  }

  boolean isString() {
    return text.startsWith("\"") || text.startsWith("b\"");
  }

  /** What stands between a string's quotes, with its escapes as typed. */
  String content() {
    return text.substring(text.indexOf('"') + 1);
  }

  boolean isName() {
    return !isString() && Character.isJavaIdentifierStart(text.charAt(0));
  }

  /** What brackets hold, divided at its commas. */
  List<List<CodeToken>> elements() {
    List<List<CodeToken>> elements = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= inside.size(); i++) {
      if (i == inside.size() || inside.get(i).is(",")) {
        if (i > start) {
          elements.add(inside.subList(start, i));
        }
        start = i + 1;
      }
    }
    return elements;
  }

  /**
   * Works out Python's sums and products of lists, such as {@code [0] * 6 + [31, 31]}, and joins
   * strings of escapes that stand side by side.
   */
  private static List<CodeToken> folded(List<CodeToken> tokens) {
    List<CodeToken> done = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      CodeToken token = tokens.get(i);
      int last = done.size() - 1;
      if (!token.isBrackets()) {
        boolean goesOn = token.isEscapes() && last >= 0 && done.get(last).isEscapes();
        done.add(goesOn ? done.remove(last).followedBy(token) : token);
        continue;
      }
      List<CodeToken> inside = folded(token.inside());
      if (i > 0 && tokens.get(i - 1).is("fromhex") && inside.size() == 1) {
        inside = List.of(inside.get(0).asEscapes());
      }
      boolean isList = token.isListOrTuple() && (i == 0 || !tokens.get(i - 1).isName());
      if (isList && last > 0 && done.get(last).is("*") && canRepeat(inside, done.get(last - 1))) {
        inside = repeated(inside, done.get(last - 1));
        done.subList(last - 1, last + 1).clear();
        last -= 2;
      } else if (isList
          && i + 2 < tokens.size()
          && tokens.get(i + 1).is("*")
          && canRepeat(inside, tokens.get(i + 2))) {
        inside = repeated(inside, tokens.get(i + 2));
        i += 2;
      }
      if (isList
          && last > 0
          && done.get(last).is("+")
          && done.get(last - 1).isListOrTuple()
          && done.get(last - 1).inside().size() <= LONGEST_FOLDED) {
        done.remove(last);
        inside = joined(List.of(done.remove(last - 1).inside(), inside), token);
      }
      done.add(new CodeToken(token.text(), token.line(), token.column(), inside, token.isClosed()));
    }
    return done;
  }

  private static boolean canRepeat(List<CodeToken> list, CodeToken factor) {
    long times = NumberArray.number(factor.text()).orElse(Integer.MAX_VALUE);
    return times * (list.size() + 1) <= LONGEST_FOLDED
        && list.stream().noneMatch(CodeToken::isBrackets);
  }

  private static List<CodeToken> repeated(List<CodeToken> list, CodeToken factor) {
    return joined(
        Collections.nCopies(NumberArray.number(factor.text()).orElseThrow(), list), factor);
  }

  private boolean isListOrTuple() {
    return is("[") || (is("(") && inside.stream().anyMatch(token -> token.is(",")));
  }

  private boolean isEscapes() {
    return isString() && text.length() < LONGEST_JOINED && content().startsWith("\\");
  }

  private CodeToken followedBy(CodeToken string) {
    return new CodeToken(text + string.content(), line, column, inside, true);
  }

  /** Python's {@code fromhex("04 0e")} is the string {@code b"\x04\x0e"}. */
  private CodeToken asEscapes() {
    String escapes = content().replace(" ", "").replaceAll("\\p{XDigit}{2}", "\\\\x$0");
    return isString() ? new CodeToken("b\"" + escapes, line, column, inside, true) : this;
  }

  private static List<CodeToken> joined(List<List<CodeToken>> lists, CodeToken at) {
    List<CodeToken> all = new ArrayList<>();
    for (List<CodeToken> list : lists) {
      all.addAll(list);
      all.add(new CodeToken(",", at.line(), at.column(), List.of(), true));
    }
    return all;
  }

  private static final class Scanner {
    private final SourceText source;
    private final String text;
    private final List<CodeToken> top = new ArrayList<>();
    private final Deque<CodeToken> open = new ArrayDeque<>();
    private int count;
    private int at;
    private int line = 1;
    private int column = 1;

    Scanner(SourceText source) {
      this.source = source;
      this.text = source.text();
    }

    List<CodeToken> all() {
      while (at < text.length()) {
        next();
      }
      while (!open.isEmpty()) {
        add(open.pop());
      }
      return top;
    }

    private void next() {
      char first = text.charAt(at);
      if (Character.isWhitespace(first) || first == '\\') {
        moveTo(at + 1);
      } else if (text.startsWith("#define", at)) {
        take("#define", at + "#define".length());
      } else if (text.startsWith("#endif", at) && isAmongNumbers()) {
        // Which of the numbers count is not known, so this stays, as something that is no number.
        take("#endif", at + "#endif".length());
      } else if (first == '#' || text.startsWith("//", at)) {
        moveTo(after("\n", at));
      } else if (text.startsWith("/*", at)) {
        moveTo(after("*/", at + 2));
      } else if (isQuote(at) || (first == 'b' && isQuote(at + 1))) {
        string(first == 'b' ? "b" : "");
      } else if (Character.isJavaIdentifierPart(first)) {
        word(Character.isDigit(first));
      } else if (OPENING.indexOf(first) >= 0) {
        if (open.size() == DEEPEST) {
          throw new BadInputException(
              source.locate(line, column), "brackets are nested past the limit of " + DEEPEST);
        }
        open.push(new CodeToken(String.valueOf(first), line, column, new ArrayList<>(), false));
        moveTo(at + 1);
      } else if (CLOSING.indexOf(first) >= 0 && !open.isEmpty()) {
        CodeToken pair = open.pop();
        add(new CodeToken(pair.text(), pair.line(), pair.column(), pair.inside(), true));
        moveTo(at + 1);
      } else {
        int end = at + ("=!<>+-*/%&|^".indexOf(first) >= 0 && text.startsWith("=", at + 1) ? 2 : 1);
        take(text.substring(at, end), end);
      }
    }

    private boolean isAmongNumbers() {
      List<CodeToken> before = open.isEmpty() ? List.of() : open.element().inside();
      return !before.isEmpty() && NumberArray.number(before.get(0).text()).isPresent();
    }

    /** C++ may write a number as 0b0001'0000. */
    private void word(boolean isNumber) {
      int end = at;
      while (end < text.length()
          && (Character.isJavaIdentifierPart(text.charAt(end))
              || (isNumber && text.charAt(end) == '\''))) {
        end++;
      }
      take(text.substring(at, end), end);
    }

    /** A string in single quotes ends with its line at the latest. */
    private void string(String prefix) {
      int start = at + prefix.length();
      String quote = text.substring(start, start + 1);
      boolean triple = text.startsWith(quote.repeat(3), start);
      String fence = triple ? quote.repeat(3) : quote;
      int end = start + fence.length();
      while (end < text.length()
          && !text.startsWith(fence, end)
          && (triple || text.charAt(end) != '\n')) {
        end = Math.min(text.length(), end + (text.charAt(end) == '\\' ? 2 : 1));
      }
      take(
          prefix + '"' + text.substring(start + fence.length(), end),
          Math.min(text.length(), end + fence.length()));
    }

    private boolean isQuote(int index) {
      return text.startsWith("\"", index) || text.startsWith("'", index);
    }

    private int after(String end, int from) {
      int found = text.indexOf(end, from);
      return found < 0 ? text.length() : found + end.length();
    }

    private void take(String token, int end) {
      add(new CodeToken(token, line, column, List.of(), true));
      moveTo(end);
    }

    private void add(CodeToken token) {
      if (++count > MOST_TOKENS) {
        throw new BadInputException(
            source.locate(line, 1),
            "the file is past the limit of a million words and signs; split it");
      }
      (open.isEmpty() ? top : open.element().inside()).add(token);
    }

    private void moveTo(int end) {
      for (; at < end; at++) {
        boolean endsLine = text.charAt(at) == '\n';
        line += endsLine ? 1 : 0;
        column = endsLine ? 1 : column + (Character.isLowSurrogate(text.charAt(at)) ? 0 : 1);
      }
    }
  }
}
