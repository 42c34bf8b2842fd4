package lcdc.live.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import lcdc.font.Characters;
import lcdc.font.Glyph;
import lcdc.font.TextOrder;
import org.jspecify.annotations.Nullable;

/**
 * The characters that run-time text can show without a slot. Printable ASCII stands for itself,
 * unless {@code codes} says otherwise, and any other character is a question mark.
 *
 * @param codes one or, for a voiced kana, two character codes for each code point
 * @param order a generated runtime takes text as it is to stand, and only lcdc as it is read
 * @param others null unless lcdc itself runs the layout
 */
public record Repertoire(
    NavigableMap<Integer, List<Integer>> codes, TextOrder order, @Nullable Others others) {
  public static final int UNKNOWN = '?';

  /** Only so many cells of a text are looked at, so that a runtime can count them in a byte. */
  public static final int MOST_CELLS = 248;

  /** As in the runtimes, a broken character or one beyond U+FFFF is this, which has no code. */
  private static final int BROKEN = 0;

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

  /** What lcdc knows of characters, beyond the tables of a generated runtime. */
  public interface Others {
    /** The cells of a code point that is not among a text's "chars". These may take a slot too. */
    List<Letter> lettersOf(int codePoint);

    /** The code of a character that nothing shows. */
    int replacement();

    /** Under {@code --transliterate}, spells each word that needs more than the ROM and "chars". */
    String transliterated(String text, Set<Integer> chars);
  }

  /** The cells of a text in its own order, given the characters that may take a slot. */
  public List<Letter> spell(LiveField.Value.Bytes text, Map<Integer, Glyph> glyphs) {
    StringBuilder decoded = new StringBuilder();
    String bytes = text.bytes();
    for (int start = 0, end; start < bytes.length() && decoded.length() < MOST_CELLS; start = end) {
      end = endOfCharacter(bytes, start);
      int codePoint = codePointOf(bytes, start, end);
      if (!codesOf(codePoint).isEmpty()) {
        decoded.appendCodePoint(codePoint);
      }
    }
    List<String> characters =
        transliterated(decoded.toString(), glyphs.keySet())
            .codePoints()
            .mapToObj(Character::toString)
            .toList();
    byte[] levels = order.levels(characters);
    List<Letter> letters = new ArrayList<>();
    for (int i = 0; i < levels.length && letters.size() < MOST_CELLS; i++) {
      int codePoint = TextOrder.shapeOf(characters.get(i), levels[i]).codePointAt(0);
      if (others != null && !isTabled(codePoint, glyphs)) {
        for (Letter letter : others.lettersOf(codePoint)) {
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

  /** A text with its words in other letters, as far as the user has asked for that. */
  public String transliterated(String text, Set<Integer> chars) {
    return others == null ? text : others.transliterated(text, chars);
  }

  /** Bytes that should be UTF-8 as text, with a question mark for each broken character. */
  public static String repaired(String bytes) {
    StringBuilder text = new StringBuilder();
    for (int start = 0, end; start < bytes.length(); start = end) {
      end = endOfCharacter(bytes, start);
      String character = new LiveField.Value.Bytes(bytes.substring(start, end)).text();
      text.append(character.indexOf('\uFFFD') < 0 ? character : Character.toString(UNKNOWN));
    }
    return text.toString();
  }

  /** Whether a code point is one that the layout has given a meaning. */
  private boolean isTabled(int codePoint, Map<Integer, Glyph> glyphs) {
    return glyphs.containsKey(codePoint)
        || (codePoint >= Characters.FIRST_PRIVATE && codes.containsKey(codePoint));
  }

  /** An accent that follows its letter, as in file names from a Mac, takes no cell. */
  public List<Integer> codesOf(int codePoint) {
    if (codePoint >= FIRST_ACCENT && codePoint <= LAST_ACCENT) {
      return List.of();
    }
    int unknown = others == null ? UNKNOWN : others.replacement();
    return codes.getOrDefault(codePoint, List.of(isAscii(codePoint) ? codePoint : unknown));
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

  private static int codePointOf(String bytes, int start, int end) {
    int first = bytes.charAt(start);
    if (first < 0x80) {
      return first;
    } else if (first < 0xC2 || first >= 0xF0 || end - start != (first < 0xE0 ? 2 : 3)) {
      return BROKEN;
    }
    int codePoint = first & 0x1F;
    for (int i = start + 1; i < end; i++) {
      codePoint = codePoint << 6 | (bytes.charAt(i) & 0x3F);
    }
    // Three bytes for what needs only two.
    return end - start == 3 && codePoint < 0x800 ? BROKEN : codePoint;
  }
}
