package lcdc.layout.field;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import lcdc.font.Symbol;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.Scope;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.yaml.Node;
import lcdc.live.model.Format;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveField.Value;
import lcdc.screen.Field.Align;
import org.jspecify.annotations.Nullable;

/** Reads what all numbers of a live layout have: limits, a step, a default and an example. */
final class NumberReader {
  /** A time is held as its digits, so that 1:30 is 130. Each pair of them carries at 60. */
  private static final int PAIR = 100;

  private static final int CARRY = 60;

  private final FieldReader field;
  private final Scope scope;
  private final KeywordMap map;
  private final Notation notation;

  /** The digits that limits must fit; a bar has none. */
  private final Format.@Nullable Digits digits;

  private final int carries;
  private final LiveField.Type type;
  private final LiveField.Range range;
  private final int initial;

  /** {@code least} and {@code most} are the limits where the layout gives none. */
  private NumberReader(
      FieldReader field,
      Scope scope,
      KeywordMap map,
      Format.@Nullable Digits digits,
      long least,
      long most) {
    this.field = field;
    this.scope = scope;
    this.map = map;
    this.digits = digits;
    boolean isTime = map.flag("time");
    this.notation =
        digits == null ? Notation.PLAIN : Notation.of(digits.pattern(), digits.base(), isTime);
    this.carries = isTime ? carries(notation, map) : 0;
    int max = map.read("max", asTime((int) Math.min(most, Integer.MAX_VALUE)), this::limit);
    int givenMin = map.read("min", 0, this::limit);
    boolean isShort = max == (short) max && givenMin == (short) givenMin;
    this.type = isShort ? LiveField.Type.INT16 : LiveField.Type.INT32;
    int min =
        map.has("min")
            ? givenMin
            : (int) Math.max(isTime ? 0 : least, isShort ? Short.MIN_VALUE : Integer.MIN_VALUE);
    int step =
        map.read("step", 1, node -> step(node, isShort ? Short.MAX_VALUE : Integer.MAX_VALUE));
    map.check();
    if (min > max) {
      throw map.require(map.has("min") ? "min" : "max")
          .error(
              "\"min\" is "
                  + notation.typed(min)
                  + ", which is above \"max\", "
                  + notation.typed(max));
    }
    this.range = new LiveField.Range(min, max, step, carries);
    this.initial = map.read("default", range.clamp(0), node -> within(node, min, max));
  }

  /** A number that is shown in digits. Without limits, it has all the values that they can show. */
  static NumberReader ofDigits(
      FieldReader field,
      Scope scope,
      KeywordMap map,
      List<Symbol> pattern,
      int base,
      boolean signed) {
    Format.Digits digits = new Format.Digits(List.copyOf(pattern), base, Integer.SIZE, Align.RIGHT);
    double count = Math.pow(base, Notation.placesIn(pattern));
    boolean hasMinus = signed && base == 10 && digits.spell(-1).isPresent();
    return new NumberReader(
        field, scope, map, digits, hasMinus ? (long) (1 - count / base) : 0, (long) (count - 1));
  }

  static NumberReader ofBar(FieldReader field, Scope scope, KeywordMap map, int full) {
    return new NumberReader(field, scope, map, null, 0, full);
  }

  LiveField.Range range() {
    return range;
  }

  int initial() {
    return initial;
  }

  Format.Digits digits(Align align) {
    int bits = type == LiveField.Type.INT16 ? Short.SIZE : Integer.SIZE;
    return new Format.Digits(notation.pattern(), notation.base(), bits, align);
  }

  boolean isNumber(String typed) {
    return notation.isNumber(typed);
  }

  /** An example or a given value, which may lie outside the limits but not outside the type. */
  int valueOf(LocatedText text) {
    int value = notation.parse(text, field.what());
    boolean fitsUnsigned = notation.base() != 10 && value == (char) value;
    if (type == LiveField.Type.INT16 && value != (short) value && !fitsUnsigned) {
      // One that does not fit the digits shows as #s, and so does the largest that the type holds.
      int nearest = value < 0 ? Short.MIN_VALUE : Short.MAX_VALUE;
      if (digits != null && digits.spell(nearest).isPresent()) {
        throw text.error(
            text.value().strip()
                + " is too large for "
                + field.what()
                + ", whose value has 16 bits; raise its \"max\"");
      }
      return nearest;
    }
    return type == LiveField.Type.INT16 ? (short) value : value;
  }

  /** Whether {@link #nearest} takes a text for a number. */
  boolean isMeasure(String typed) {
    return notation.base() == 10 ? notation.measure(typed).isPresent() : isNumber(typed);
  }

  /**
   * A value that a program has measured, rounded to the field's decimals. One beyond 32 bits shows
   * as #s, or is refused if the field is so wide that it would show the largest int instead.
   */
  Value nearest(LocatedText text) {
    BigDecimal exact = notation.measure(text.value()).orElse(null);
    if (exact == null) {
      return new Value.Whole(valueOf(text));
    }
    BigDecimal rounded = exact.setScale(0, RoundingMode.HALF_UP);
    int value = (int) rounded.doubleValue(); // This cast stops at the ends of an int.
    boolean misleads =
        rounded.doubleValue() != value && digits != null && digits.spell(value).isPresent();
    return new Value.Whole(misleads ? valueOf(text) : value);
  }

  /**
   * Makes the field.
   *
   * @param numberOf reads its example, and a value that it is given
   * @param atRunTime reads a value that it is given while lcdc runs the layout
   */
  LiveField finish(
      Format format,
      Function<LocatedText, Integer> numberOf,
      Function<LocatedText, Value> atRunTime) {
    int example = map.read("example", initial, node -> example(scope.valueOf(node), numberOf));
    return field.finishLive(
        type, range, initial, format, field.givenOr(example, numberOf), atRunTime);
  }

  private int example(LocatedText text, Function<LocatedText, Integer> numberOf) {
    int value = numberOf.apply(text);
    if (digits != null && digits(Align.RIGHT).spell(value).isEmpty()) {
      scope
          .diagnostics()
          .warning(
              text.locate(0),
              text.value().strip()
                  + " does not fit "
                  + field.what()
                  + ", and shows as #s; type it as it is shown, or widen the field");
    }
    return value;
  }

  private static int carries(Notation notation, KeywordMap map) {
    List<Integer> groups = notation.groups();
    if (groups.size() < 2 || groups.stream().skip(1).anyMatch(length -> length != 2)) {
      throw map.require("time")
          .error("a time needs a pattern with two digits after each separator, such as \"00:00\"");
    }
    return groups.size() - 1;
  }

  /** A number as a time: each pair of digits that carries is lowered to 59 if it is above. */
  private int asTime(int most) {
    int time = most;
    long unit = 1;
    for (int pair = 0; pair < carries && unit <= time; pair++, unit *= PAIR) {
      long value = time / unit % PAIR;
      if (value >= CARRY) {
        time -= (int) ((value - (CARRY - 1)) * unit);
      }
    }
    return time;
  }

  private int number(Node node) {
    LocatedText text = scope.valueOf(node);
    int value = notation.parse(text, field.what());
    if (carries > 0 && (value < 0 || value != asTime(value))) {
      throw node.error(text.value().strip() + " is no time; minutes and seconds run from 00 to 59");
    }
    return value;
  }

  private int limit(Node node) {
    int value = number(node);
    if (notation.base() != 10 && value < 0) {
      throw node.error(
          "in base "
              + notation.base()
              + ", a limit must be from 0 to "
              + notation.typed(Integer.MAX_VALUE));
    } else if (digits != null && digits.spell(value).isEmpty()) {
      throw node.error(
          notation.typed(value)
              + " does not fit "
              + field.what()
              + "; widen the field, or change this limit");
    }
    return value;
  }

  private int step(Node node, int most) {
    int step = number(node);
    if (step <= 0 || step > most) {
      throw node.error(
          "\"step\" must be from "
              + notation.typed(1)
              + " to "
              + notation.typed(most)
              + ", not "
              + notation.typed(step));
    }
    return step;
  }

  private int within(Node node, int min, int max) {
    int value = number(node);
    if (value < min || value > max) {
      throw node.error(
          "\"default\" must be within the limits, from "
              + notation.typed(min)
              + " to "
              + notation.typed(max)
              + ", not "
              + notation.typed(value));
    }
    return value;
  }
}
