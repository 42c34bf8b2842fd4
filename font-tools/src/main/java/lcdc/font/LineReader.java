package lcdc.font;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;

/**
 * Walks a text file line by line, each split into words, and collects the errors found in it. It
 * also reads what ROM files and the built-in font share: glyphs side by side, under labels.
 *
 * <p>Every run reads a ROM before the JVM has compiled anything, when a call for each character or
 * a String for each row of a glyph is slow. So this works on one array, and makes words only if
 * asked.
 */
public final class LineReader {
  private static final int MOST_ERRORS = 20;
  private static final int LONGEST_QUOTE = 24;
  private static final int LONGEST_LINE = 65_536;

  private static final int LONGEST_CODE_POINT = "U+10FFFF".length();

  private final SourceText source;
  private final Diagnostics diagnostics = new Diagnostics();
  private int errors;
  private int linesRead;
  private final char[] chars;

  /** Where the next line starts and ends in {@link #chars}, and where its first word starts. */
  private int start;

  private int end = -1;
  private int firstWord;

  /** Text between blanks. {@code offset} counts the line's chars before it. */
  public record Word(String text, int line, int offset) {
    public boolean is(String other) {
      return text.equalsIgnoreCase(other);
    }

    /** The word for a message, shortened if it is long. */
    public String quoted() {
      return text.codePointCount(0, text.length()) <= LONGEST_QUOTE
          ? '"' + text + '"'
          : '"' + text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...\"";
    }

    public OptionalInt decimal() {
      try {
        return OptionalInt.of(Integer.parseInt(text));
      } catch (NumberFormatException e) {
        return OptionalInt.empty();
      }
    }

    /** What stands between two indices, as a word of its own. */
    public Word part(int from, int to) {
      return new Word(text.substring(from, to), line, offset + from);
    }
  }

  public LineReader(SourceText source) {
    this.source = source;
    this.chars = source.text().toCharArray();
    advance();
  }

  /** A reader of one of this package's data files. */
  static LineReader ofResource(String name) {
    return new LineReader(SourceText.of(name, Resources.text(LineReader.class, name)));
  }

  public boolean hasLine() {
    return firstWord < chars.length;
  }

  /** The first word of the line that {@link #next} will give. */
  Word peek() {
    return wordAt(firstWord);
  }

  public boolean isAt(String keyword) {
    return hasLine() && peek().is(keyword);
  }

  /** The words of the next line that is neither blank nor a comment, which starts with "# ". */
  public List<Word> next() {
    List<Word> words = new ArrayList<>();
    for (int at = firstWord; at < end; at = afterBlanks(at)) {
      Word word = wordAt(at);
      words.add(word);
      at += word.text().length();
    }
    advance();
    return words;
  }

  /**
   * Reads the line that opens a file of one of lcdc's own formats: a keyword and a version.
   *
   * @param file what such a file is called, as in "a ROM file"
   * @param format what its format is called, as in "ROM file"
   */
  public void readSignature(String firstLine, String file, String format) {
    String[] expected = firstLine.split(" ", 2);
    if (!isAt(expected[0])) {
      throw failure(here(), "this is not " + file + ", whose first line is \"" + firstLine + "\"");
    }
    List<Word> words = next();
    if (words.size() != 2 || !words.get(1).is(expected[1])) {
      throw failure(
          locate(words.get(words.size() - 1)),
          "unknown version of the " + format + " format; this lcdc reads \"" + firstLine + "\"");
    }
  }

  public Location locate(Word word) {
    String text = source.lines().get(word.line() - 1);
    return source.locate(word.line(), text.codePointCount(0, word.offset()) + 1);
  }

  /** Where the reader stands: at the next line, or else at the last. */
  public Location here() {
    return hasLine() ? locate(peek()) : source.locate(Math.max(1, source.lines().size()), 1);
  }

  /** Reports an error and goes on, unless there are so many that the rest would be noise. */
  public void error(Word word, String message) {
    diagnostics.error(locate(word), message);
    if (++errors == MOST_ERRORS) {
      diagnostics.note(locate(word), "the rest of the file was not read");
      diagnostics.throwIfErrors();
    }
  }

  /** An error past which nothing can be read, together with those before it. */
  public BadInputException failure(Location location, String message) {
    diagnostics.error(location, message);
    return new BadInputException(diagnostics.all());
  }

  public void throwIfErrors() {
    diagnostics.throwIfErrors();
  }

  /** Reads the rows of dots under a line of labels, and gives one glyph for each label. */
  List<Glyph> readDots(Word heading, int count) {
    long[] dots = new long[count];
    int height = 0;
    for (; isAtDots(); height++) {
      if (height < Glyph.MAX_ROWS && addRow(dots, height)) {
        advance();
      } else {
        reportRow(next(), count, height);
      }
    }
    if (height == 0) {
      error(heading, "no dots follow; draw each glyph below this line, in rows like .###.");
    }
    List<Glyph> glyphs = new ArrayList<>();
    for (long bits : dots) {
      glyphs.add(new Glyph(bits));
    }
    return glyphs;
  }

  boolean isAtDots() {
    return hasLine() && (chars[firstWord] == '#' || chars[firstWord] == '.');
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
  public static int hex(String digits) {
    boolean valid = !digits.isEmpty() && digits.length() <= 6;
    for (int i = 0; valid && i < digits.length(); i++) {
      valid = HexFormat.isHexDigit(digits.charAt(i));
    }
    return valid ? HexFormat.fromHexDigits(digits) : -1;
  }

  /** Adds the next line to the bits of each glyph as row {@code y}. False if it is malformed. */
  private boolean addRow(long[] dots, int y) {
    int at = firstWord;
    for (int i = 0; i < dots.length; i++) {
      long row = 0;
      int first = at;
      for (; at < end && (chars[at] == '#' || chars[at] == '.'); at++) {
        row = row << 1 | (chars[at] == '#' ? 1 : 0);
      }
      if (at - first != Glyph.WIDTH) {
        return false;
      }
      dots[i] |= row << (y * Glyph.WIDTH);
      at = afterBlanks(at);
    }
    return at == end;
  }

  /** Says why a line is no row of dots. Too many rows are reported once. */
  private void reportRow(List<Word> words, int count, int y) {
    if (y == Glyph.MAX_ROWS) {
      error(words.get(0), "a glyph has at most " + Glyph.MAX_ROWS + " rows of dots");
    } else if (y < Glyph.MAX_ROWS && words.size() != count) {
      error(
          words.get(Math.min(count, words.size() - 1)),
          "this row has dots for " + words.size() + " glyphs, and its block has " + count);
    } else if (y < Glyph.MAX_ROWS) {
      for (Word word : words) {
        if (!word.text().replace('#', '.').equals(".".repeat(Glyph.WIDTH))) {
          error(word, word.quoted() + " is not five dots; write # for lit and . for dark");
        }
      }
    }
  }

  private void advance() {
    while (end + 1 < chars.length) {
      start = end + 1;
      end = start;
      while (end < chars.length && chars[end] != '\n') {
        end++;
      }
      linesRead++;
      if (end - start > LONGEST_LINE) {
        throw failure(
            source.locate(linesRead, 1),
            "this line is longer than the limit of " + LONGEST_LINE + " characters; split it");
      }
      firstWord = afterBlanks(start);
      if (firstWord < end && !isAtComment()) {
        return;
      }
    }
    firstWord = chars.length;
  }

  /** A "#" alone starts a comment, and in a longer word it is a lit dot. */
  private boolean isAtComment() {
    return chars[firstWord] == '#' && afterWord(firstWord) == firstWord + 1;
  }

  private Word wordAt(int at) {
    return new Word(new String(chars, at, afterWord(at) - at), linesRead, at - start);
  }

  private int afterWord(int from) {
    int at = from;
    while (at < end && chars[at] > ' ') {
      at++;
    }
    return at;
  }

  private int afterBlanks(int from) {
    int at = from;
    while (at < end && chars[at] <= ' ') {
      at++;
    }
    return at;
  }
}
