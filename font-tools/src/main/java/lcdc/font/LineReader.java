package lcdc.font;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;

/**
 * Walks a text file line by line, each split into words, and collects the errors found in it. It
 * also reads what ROM files and the built-in font share: glyphs side by side, under labels.
 */
final class LineReader {
  private static final int MOST_ERRORS = 20;
  private static final int LONGEST_QUOTE = 24;
  private static final int LONGEST_LINE = 65_536;

  private static final int LONGEST_CODE_POINT = "U+10FFFF".length();

  /** Every run reads a ROM, and a cold JVM looks a row up faster than it takes one apart. */
  private static final Map<String, Integer> ROWS = everyRow();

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

  /** Reads the rows of dots under a line of labels, and gives one glyph for each label. */
  List<Glyph> readDots(Word heading, int count) {
    int[][] rows = new int[count][Glyph.MAX_ROWS];
    int height = 0;
    for (; isAtDots(); height++) {
      List<Word> words = next();
      if (height == Glyph.MAX_ROWS) {
        error(words.get(0), "a glyph has at most " + Glyph.MAX_ROWS + " rows of dots");
      } else if (height < Glyph.MAX_ROWS && hasOneEach(words, count)) {
        for (int i = 0; i < count; i++) {
          rows[i][height] = readRow(words.get(i));
        }
      }
    }
    if (height == 0) {
      error(heading, "no dots follow; draw each glyph below this line, in rows like .###.");
    }
    List<Glyph> glyphs = new ArrayList<>();
    for (int[] glyphRows : rows) {
      glyphs.add(Glyph.of(glyphRows));
    }
    return glyphs;
  }

  boolean isAtDots() {
    return hasLine() && "#.".indexOf(peek().text().charAt(0)) >= 0;
  }

  /** Reads a character written as itself or as in {@code U+00A0}. */
  OptionalInt readCharacter(Word word) {
    String text = word.text();
    if (text.codePointCount(0, text.length()) == 1) {
      return OptionalInt.of(text.codePointAt(0));
    }
    if (text.regionMatches(true, 0, "U+", 0, 2) && text.length() <= LONGEST_CODE_POINT) {
      int codePoint = hex(text.substring(2));
      if (Character.isValidCodePoint(codePoint)) {
        return OptionalInt.of(codePoint);
      }
    }
    error(word, word.quoted() + " is not one character; write it as in é or U+00E9");
    return OptionalInt.empty();
  }

  /** The value of one to six hexadecimal digits, or else -1. */
  static int hex(String digits) {
    boolean valid = !digits.isEmpty() && digits.length() <= 6;
    for (int i = 0; valid && i < digits.length(); i++) {
      valid = HexFormat.isHexDigit(digits.charAt(i));
    }
    return valid ? HexFormat.fromHexDigits(digits) : -1;
  }

  private boolean hasOneEach(List<Word> words, int count) {
    if (words.size() != count) {
      error(
          words.get(Math.min(count, words.size() - 1)),
          "this row has dots for " + words.size() + " glyphs, and its block has " + count);
    }
    return words.size() == count;
  }

  private int readRow(Word word) {
    Integer row = ROWS.get(word.text());
    if (row == null) {
      error(word, word.quoted() + " is not five dots; write # for lit and . for dark");
      return 0;
    }
    return row;
  }

  private static Map<String, Integer> everyRow() {
    Map<String, Integer> rows = new HashMap<>();
    for (int row = 0; row <= Glyph.FULL_ROW; row++) {
      rows.put(Glyph.of(row).art(0), row);
    }
    return rows;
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
