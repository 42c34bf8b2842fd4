package lcdc.font;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * The order in which a text is typed, and the way from there to the order of its cells.
 *
 * <p>That way is Unicode's bidirectional algorithm (UAX #9), in two steps. {@link #levels} gives
 * each character of a whole paragraph a level, which is odd where the text runs from the right. The
 * paragraph may then be cut into rows, and {@link #arranged} puts each row in order.
 */
public enum TextOrder {
  /** As it is read: the first letter of a Hebrew word comes first, and shows at the right. */
  LOGICAL,

  /** As it stands on the display, from the left. */
  VISUAL;

  /** What to give {@link #levels} for a picture or the like, which follows its neighbours. */
  public static final String OBJECT = "\uFFFC";

  /** What to give it for a number that is not yet known. */
  public static final String NUMBER = "0";

  private static final char FIRST_HEBREW = 0x590;
  private static final String FINAL_LETTERS = "ךםןףץ";
  private static final String SIGNS = "+-−±";

  /** Pairs of characters that change places where the text runs from the right. */
  private static final String MIRRORED = "()[]{}<>«»‹›≤≥";

  /** Whether a character, as {@link Characters#split} gives it, can change the order of a text. */
  public static boolean runsFromTheRight(String character) {
    return character.charAt(0) >= FIRST_HEBREW
        && switch (Character.getDirectionality(character.codePointAt(0))) {
          case Character.DIRECTIONALITY_RIGHT_TO_LEFT,
              Character.DIRECTIONALITY_RIGHT_TO_LEFT_EMBEDDING,
              Character.DIRECTIONALITY_RIGHT_TO_LEFT_OVERRIDE,
              Character.DIRECTIONALITY_RIGHT_TO_LEFT_ISOLATE ->
              true;
          default -> false;
        };
  }

  /**
   * Whether a character is a letter of Arabic or a script like it. lcdc cannot join those, so
   * whoever shows them has picked and ordered their forms already, and they stay as they are typed.
   */
  public static boolean needsJoining(String character) {
    return character.charAt(0) >= FIRST_HEBREW
        && Character.getDirectionality(character.codePointAt(0))
            == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
  }

  /** The level of each character. The first letter of a line says from which side that starts. */
  public byte[] levels(List<String> characters) {
    byte[] levels = new byte[characters.size()];
    if (this == VISUAL || characters.stream().noneMatch(TextOrder::runsFromTheRight)) {
      return levels;
    }
    for (int start = 0, end = 0; start < levels.length; start = ++end) {
      while (end < levels.length && !characters.get(end).equals("\n")) {
        end++;
      }
      // The blanks around a line are there to place it, so they stay where they are typed.
      int last = end;
      while (start < last && characters.get(start).equals(" ")) {
        start++;
      }
      while (start < last && characters.get(last - 1).equals(" ")) {
        last--;
      }
      byte[] ofLine = levelsOfLine(characters.subList(start, last));
      System.arraycopy(ofLine, 0, levels, start, ofLine.length);
    }
    return levels;
  }

  /** The things of one row, from the left. */
  public static <T> List<T> arranged(List<T> things, ToIntFunction<T> level) {
    byte[] levels = new byte[things.size()];
    boolean turns = false;
    for (int i = 0; i < levels.length; i++) {
      levels[i] = (byte) level.applyAsInt(things.get(i));
      turns |= levels[i] > 0;
    }
    if (!turns) {
      return things;
    }
    Integer[] order = new Integer[levels.length];
    Arrays.setAll(order, index -> index);
    Bidi.reorderVisually(levels, 0, order, 0, levels.length);
    return Arrays.stream(order).map(things::get).toList();
  }

  /** The character whose shape a character has at a level: an opening bracket faces its text. */
  public static String shapeOf(String character, int level) {
    int index = level % 2 == 1 && character.length() == 1 ? MIRRORED.indexOf(character) : -1;
    return index < 0 ? character : String.valueOf(MIRRORED.charAt(index ^ 1));
  }

  /** Both steps at once: the characters of one row that have dots, from the left. */
  public List<String> fromTheLeft(String row) {
    record Placed(String shape, int level) {}
    List<String> characters = Characters.split(row);
    byte[] levels = levels(characters);
    List<Placed> placed = new ArrayList<>();
    for (int i = 0; i < levels.length; i++) {
      String character = Characters.withoutPoints(Characters.normalize(characters.get(i)));
      if (!character.isEmpty()) {
        placed.add(new Placed(shapeOf(character, levels[i]), levels[i]));
      }
    }
    return arranged(placed, Placed::level).stream().map(Placed::shape).toList();
  }

  /**
   * A reason to think that a text shows otherwise than is meant, and the character that gives it.
   */
  public record Doubt(int index, String message) {}

  public Optional<Doubt> doubtOf(List<String> characters) {
    byte[] levels = levels(characters);
    for (int i = 0; this == LOGICAL && i < levels.length; i++) {
      if (needsJoining(characters.get(i))) {
        return Optional.of(
            new Doubt(
                i,
                "the joining of Arabic letters is not supported, so they show one by one from the left, as typed; if they are typed for that, add \"text-order: visual\" to the layout"));
      } else if (levels[i] % 2 == 1 && startsWithFinalLetter(characters, i)) {
        return Optional.of(
            new Doubt(
                i,
                "this word starts with a letter that only ends words, so it seems to be typed backwards; type Hebrew as it is read, or add \"text-order: visual\" to the layout"));
      }
    }
    return Optional.empty();
  }

  private static boolean startsWithFinalLetter(List<String> characters, int index) {
    return FINAL_LETTERS.indexOf(characters.get(index).charAt(0)) >= 0
        && index + 1 < characters.size()
        && isHebrewLetter(characters.get(index + 1))
        && (index == 0 || !isHebrewLetter(characters.get(index - 1)));
  }

  private static boolean isHebrewLetter(String character) {
    return character.charAt(0) >= 'א' && character.charAt(0) <= 'ײ';
  }

  private static byte[] levelsOfLine(List<String> line) {
    byte[] levels = new byte[line.size()];
    StringBuilder text = new StringBuilder();
    int[] starts = new int[levels.length];
    for (int i = 0; i < levels.length; i++) {
      starts[i] = text.length();
      text.appendCodePoint(standInFor(line, i));
    }
    Bidi bidi = new Bidi(text.toString(), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    boolean turns = false;
    for (int i = 0; i < levels.length; i++) {
      levels[i] = (byte) bidi.getLevelAt(starts[i]);
      turns |= levels[i] % 2 == 1 && !Characters.normalize(line.get(i)).isEmpty();
    }
    return turns ? levels : new byte[levels.length];
  }

  /** Left to itself, the algorithm would make "5-" of "-5", and "C° 5" of "5 °C". */
  private static int standInFor(List<String> line, int index) {
    int own = line.get(index).codePointAt(0);
    int before = index == 0 ? ' ' : line.get(index - 1).codePointAt(0);
    int after = index + 1 == line.size() ? ' ' : line.get(index + 1).codePointAt(0);
    if (SIGNS.indexOf(own) >= 0 && Character.isDigit(after) && !Character.isLetterOrDigit(before)) {
      return NUMBER.charAt(0);
    }
    boolean startsUnit = own == '°' && (after == 'C' || after == 'F') && !Character.isDigit(before);
    return startsUnit || needsJoining(line.get(index)) ? 'L' : own;
  }
}
