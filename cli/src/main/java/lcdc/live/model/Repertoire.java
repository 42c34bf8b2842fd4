package lcdc.live.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.IntFunction;
import lcdc.font.Glyph;
import lcdc.font.TextOrder;
import org.jspecify.annotations.Nullable;

/**
 * The characters that run-time text can show without a slot. Printable ASCII stands for itself,
 * unless {@code codes} says otherwise, and any other character is a question mark.
 *
 * @param codes one or, for a voiced kana, two character codes for each code point
 * @param order a generated runtime takes text as it is to stand, and only lcdc as it is read
 * @param others where lcdc itself runs a layout, the cells of any code point that is not among a
 *     text's "chars"; these may take a slot too
 */
public record Repertoire(
    NavigableMap<Integer, List<Integer>> codes,
    TextOrder order,
    @Nullable IntFunction<List<Letter>> others) {
  public static final int UNKNOWN = '?';

  /** Only so many cells of a text are looked at, so that a runtime can count them in a byte. */
  public static final int MOST_CELLS = 248;

  /** The first of the code points that stand for glyphs with longer names. */
  public static final int FIRST_PRIVATE = 0xE000;

  private static final char BROKEN = '\uFFFD';
  private static final int FIRST_ACCENT = 0x300;
  private static final int LAST_ACCENT = 0x37F;

  /**
   * One cell of run-time text.
   *
   * @param glyph what it shows if a slot is free
   * @param code what it shows otherwise
   * @param level its level in the {@link TextOrder}
   */
  public record Letter(@Nullable Glyph glyph, int code, int level) {
    public Letter(@Nullable Glyph glyph, int code) {
      this(glyph, code, 0);
    }
  }

  /** The cells of a text in its own order, given the characters that may take a slot. */
  public List<Letter> spell(LiveField.Value.Bytes text, Map<Integer, Glyph> glyphs) {
    List<String> characters = new ArrayList<>();
    String bytes = text.bytes();
    for (int start = 0, end;
        start < bytes.length() && characters.size() < MOST_CELLS;
        start = end) {
      end = endOfCharacter(bytes, start);
      int codePoint = decode(bytes, start, end);
      if (!codesOf(codePoint).isEmpty()) {
        characters.add(Character.toString(codePoint));
      }
    }
    byte[] levels = order.levels(characters);
    List<Letter> letters = new ArrayList<>();
    for (int i = 0; i < levels.length && letters.size() < MOST_CELLS; i++) {
      int codePoint = TextOrder.shapeOf(characters.get(i), levels[i]).codePointAt(0);
      if (others != null && !isTabled(codePoint, glyphs)) {
        for (Letter letter : others.apply(codePoint)) {
          letters.add(new Letter(letter.glyph(), letter.code(), levels[i]));
        }
        continue;
      }
      for (int code : codesOf(codePoint)) {
        letters.add(new Letter(glyphs.get(codePoint), code, levels[i]));
      }
    }
    return letters.subList(0, Math.min(letters.size(), MOST_CELLS));
  }

  /** Bytes that should be UTF-8 as text, with a question mark for each broken character. */
  public static String decode(String bytes) {
    StringBuilder text = new StringBuilder();
    for (int start = 0, end; start < bytes.length(); start = end) {
      end = endOfCharacter(bytes, start);
      String character = new LiveField.Value.Bytes(bytes.substring(start, end)).text();
      text.append(character.indexOf(BROKEN) < 0 ? character : Character.toString(UNKNOWN));
    }
    return text.toString();
  }

  /** Whether a code point is one that the layout has given a meaning. */
  private boolean isTabled(int codePoint, Map<Integer, Glyph> glyphs) {
    return glyphs.containsKey(codePoint)
        || (codePoint >= FIRST_PRIVATE && codes.containsKey(codePoint));
  }

  /** An accent that follows its letter, as in file names from a Mac, takes no cell. */
  public List<Integer> codesOf(int codePoint) {
    if (codePoint >= FIRST_ACCENT && codePoint <= LAST_ACCENT) {
      return List.of();
    }
    return codes.getOrDefault(codePoint, List.of(isAscii(codePoint) ? codePoint : UNKNOWN));
  }

  public static boolean isAscii(int codePoint) {
    return codePoint >= ' ' && codePoint <= '~';
  }

  /** A byte beyond ASCII takes all the continuation bytes after it along, however many. */
  private static int endOfCharacter(String bytes, int start) {
    int end = start + 1;
    while (bytes.charAt(start) >= 0x80
        && end < bytes.length()
        && (bytes.charAt(end) & 0xC0) == 0x80) {
      end++;
    }
    return end;
  }

  /** A broken character, or one beyond U+FFFF, is a question mark. */
  private static int decode(String bytes, int start, int end) {
    int first = bytes.charAt(start);
    if (first < 0x80) {
      return first;
    } else if (first < 0xC2 || first >= 0xF0 || end - start != (first < 0xE0 ? 2 : 3)) {
      return UNKNOWN;
    }
    int codePoint = first & 0x1F;
    for (int i = start + 1; i < end; i++) {
      codePoint = codePoint << 6 | (bytes.charAt(i) & 0x3F);
    }
    // Three bytes for what needs only two.
    return end - start == 3 && codePoint < 0x800 ? UNKNOWN : codePoint;
  }
}
