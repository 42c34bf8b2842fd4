package lcdc.font;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;

/** Walks a text file line by line, each split into words, and collects the errors found in it. */
final class LineReader {
  private static final int MOST_ERRORS = 20;
  private static final int LONGEST_QUOTE = 24;
  private static final int LONGEST_LINE = 65_536;

  private final SourceText source;
  private final Diagnostics diagnostics = new Diagnostics();
  private int errors;
  private int linesRead;
  private List<Word> line = List.of();

  /** Text between blanks. {@code offset} counts the line's chars before it. */
  record Word(String text, int line, int offset) {
    boolean is(String other) {
      return text.equalsIgnoreCase(other);
    }

    /** The word for a message, shortened if it is long. */
    String quoted() {
      return text.codePointCount(0, text.length()) <= LONGEST_QUOTE
          ? '"' + text + '"'
          : '"' + text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...\"";
    }

    OptionalInt decimal() {
      try {
        return OptionalInt.of(Integer.parseInt(text));
      } catch (NumberFormatException e) {
        return OptionalInt.empty();
      }
    }

    /** What stands between two indices, as a word of its own. */
    Word part(int from, int to) {
      return new Word(text.substring(from, to), line, offset + from);
    }
  }

  LineReader(SourceText source) {
    this.source = source;
    advance();
  }

  boolean hasLine() {
    return !line.isEmpty();
  }

  /** The first word of the line that {@link #next} will give. */
  Word peek() {
    return line.get(0);
  }

  boolean isAt(String keyword) {
    return hasLine() && peek().is(keyword);
  }

  /** The words of the next line that is neither blank nor a comment, which starts with "# ". */
  List<Word> next() {
    List<Word> words = line;
    advance();
    return words;
  }

  Location locate(Word word) {
    String text = source.lines().get(word.line() - 1);
    return source.locate(word.line(), text.codePointCount(0, word.offset()) + 1);
  }

  /** Where the reader stands: at the next line, or else at the last. */
  Location here() {
    return hasLine() ? locate(peek()) : source.locate(Math.max(1, source.lines().size()), 1);
  }

  /** Reports an error and goes on, unless there are so many that the rest would be noise. */
  void error(Word word, String message) {
    diagnostics.error(locate(word), message);
    if (++errors == MOST_ERRORS) {
      diagnostics.note(locate(word), "the rest of the file was not read");
      diagnostics.throwIfErrors();
    }
  }

  /** An error past which nothing can be read, together with those before it. */
  BadInputException failure(Location location, String message) {
    diagnostics.error(location, message);
    return new BadInputException(diagnostics.all());
  }

  void throwIfErrors() {
    diagnostics.throwIfErrors();
  }

  private void advance() {
    line = List.of();
    while (line.isEmpty() && linesRead < source.lines().size()) {
      String text = source.lines().get(linesRead++);
      if (text.length() > LONGEST_LINE) {
        throw failure(
            source.locate(linesRead, 1),
            "this line is longer than the limit of " + LONGEST_LINE + " characters; split it");
      }
      List<Word> words = split(text, linesRead);
      if (!words.isEmpty() && !words.get(0).is("#")) {
        line = words;
      }
    }
  }

  private static List<Word> split(String text, int line) {
    List<Word> words = new ArrayList<>();
    char[] chars = text.toCharArray();
    int start = 0;
    for (int i = 0; i <= chars.length; i++) {
      if (i == chars.length || chars[i] <= ' ') {
        if (i > start) {
          words.add(new Word(text.substring(start, i), line, start));
        }
        start = i + 1;
      }
    }
    return words;
  }
}
