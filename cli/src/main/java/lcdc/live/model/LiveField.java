package lcdc.live.model;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import lcdc.diagnostic.Location;
import lcdc.font.Characters;
import org.jspecify.annotations.Nullable;

/**
 * A value that the program keeps up to date or that a menu edits, and how it is shown.
 *
 * @param initial what a number or a choice starts at
 * @param hasDefault whether the layout gave that, so that going back to the defaults sets it
 * @param blink when it blinks, wherever it stands
 * @param example what previews show
 */
public record LiveField(
    String name,
    Type type,
    Range range,
    int initial,
    boolean hasDefault,
    Format format,
    Condition blink,
    Value example,
    @Nullable Location location) {

  /** How firmware holds the value. */
  public enum Type {
    UINT8,
    UINT16,
    INT16,
    INT32,
    TEXT,
    /** The entries of a menu's {@code each}. As a number, it is their count. */
    LIST
  }

  /** What a field holds. */
  public sealed interface Value {
    /** A number without its point, so that 21.5 is 215; or the number of a choice. */
    record Whole(int number) implements Value {}

    /** Text as the program gives it, which should be UTF-8. Each char is one byte. */
    record Bytes(String bytes) implements Value {
      public static final Bytes EMPTY = new Bytes("");

      public static Bytes of(String text) {
        return new Bytes(
            new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1));
      }

      /** As {@link #of}, but a letter and the accents that follow it become one character. */
      public static Bytes composed(String text) {
        return of(Characters.inForm(text, Normalizer.Form.NFC));
      }

      public String text() {
        return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
      }
    }

    /** The labels of a list. */
    record Entries(List<Bytes> labels) implements Value {}

    /** Whether {@code if} and {@code blink} take it as true. */
    default boolean isSet() {
      return this instanceof Whole whole
          ? whole.number() != 0
          : this instanceof Entries entries && !entries.labels().isEmpty();
    }
  }

  /**
   * The values that an edit can reach.
   *
   * @param carries for a time, how many pairs of digits, from the right, carry at 60
   */
  public record Range(int min, int max, int step, int carries) {
    public static Range ofChoices(int count) {
      return new Range(0, count - 1, 1, 0);
    }

    public int clamp(int value) {
      return Math.max(min, Math.min(max, value));
    }

    /** One step up or down. It stops at an end, and from there it may wrap to the other. */
    public int stepped(int from, boolean up, boolean wraps) {
      int value = clamp(from);
      if (value == (up ? max : min)) {
        return wraps ? (up ? min : max) : value;
      }
      long next = counted(value) + (up ? counted(step) : -counted(step));
      return next >= counted(max) ? max : next <= counted(min) ? min : shown(next);
    }

    /** A time such as 130, for 1:30, as a plain count: 90. */
    public long counted(int value) {
      return rebased(value, 100, 60, carries);
    }

    private int shown(long count) {
      return (int) rebased(count, 60, 100, carries);
    }

    private static long rebased(long value, int from, int to, int pairs) {
      return pairs == 0 ? value : rebased(value / from, from, to, pairs - 1) * to + value % from;
    }
  }

  /** What it holds before the program has given it anything. */
  public Value initialValue() {
    return switch (type) {
      case TEXT -> Value.Bytes.EMPTY;
      case LIST -> new Value.Entries(List.of());
      case UINT8, UINT16, INT16, INT32 -> new Value.Whole(initial);
    };
  }

  /** Whether OK switches it at once, as it does a flag or a field of two choices. */
  public boolean isSwitch() {
    return type == Type.UINT8 && range.max() == 1;
  }
}
