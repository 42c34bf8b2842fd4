package lcdc.font;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import lcdc.font.LineReader.Word;

/** The notation that ROM files and the built-in font share: glyphs side by side, under labels. */
final class GlyphBlock {
  private static final int LONGEST_CODE_POINT = "U+10FFFF".length();

  /** Every run reads a ROM, and a cold JVM looks a row up faster than it takes one apart. */
  private static final Map<String, Integer> ROWS = everyRow();

  private GlyphBlock() {}

  /** Reads the rows of dots under a line of labels, and gives one glyph for each label. */
  static List<Glyph> readDots(LineReader reader, Word heading, int count) {
    int[][] rows = new int[count][Glyph.MAX_ROWS];
    int height = 0;
    for (; isAtDots(reader); height++) {
      List<Word> words = reader.next();
      if (height == Glyph.MAX_ROWS) {
        reader.error(words.get(0), "a glyph has at most " + Glyph.MAX_ROWS + " rows of dots");
      } else if (height < Glyph.MAX_ROWS && hasOneEach(reader, words, count)) {
        for (int i = 0; i < count; i++) {
          rows[i][height] = readRow(reader, words.get(i));
        }
      }
    }
    if (height == 0) {
      reader.error(heading, "no dots follow; draw each glyph below this line, in rows like .###.");
    }
    List<Glyph> glyphs = new ArrayList<>();
    for (int[] glyphRows : rows) {
      glyphs.add(Glyph.of(glyphRows));
    }
    return glyphs;
  }

  static boolean isAtDots(LineReader reader) {
    return reader.hasLine() && "#.".indexOf(reader.peek().text().charAt(0)) >= 0;
  }

  /** Reads a character written as itself or as in {@code U+00A0}. */
  static OptionalInt readCharacter(LineReader reader, Word word) {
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
    reader.error(word, word.quoted() + " is not one character; write it as in é or U+00E9");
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

  private static boolean hasOneEach(LineReader reader, List<Word> words, int count) {
    if (words.size() != count) {
      reader.error(
          words.get(Math.min(count, words.size() - 1)),
          "this row has dots for " + words.size() + " glyphs, and its block has " + count);
    }
    return words.size() == count;
  }

  private static int readRow(LineReader reader, Word word) {
    Integer row = ROWS.get(word.text());
    if (row == null) {
      reader.error(word, word.quoted() + " is not five dots; write # for lit and . for dark");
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
}
