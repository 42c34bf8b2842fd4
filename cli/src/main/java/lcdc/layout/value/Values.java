package lcdc.layout.value;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import lcdc.diagnostic.Spelling;
import lcdc.display.Durations;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Scalar;
import lcdc.layout.yaml.Sequence;
import lcdc.layout.yaml.ShownText;
import org.jspecify.annotations.Nullable;

/** The plain kinds of value: words, numbers, times, lists and maps of names. */
public final class Values {
  public static final int MAX_HOLD_MILLIS = 0xFFFF;

  private static final long NANOS_PER_MILLI = 1_000_000;
  private static final int MOST_DIGITS = 30;

  private Values() {}

  /** A word without the differences that keywords ignore. */
  public static String asKeyword(String typed) {
    return typed.strip().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A text that must not be missing, where {@code expected} is such as "a file name". */
  public static String word(Node node, String expected) {
    if (node instanceof Scalar scalar) {
      ShownText.checkNotCommentedOut(scalar);
      if (scalar.text().isBlank()) {
        throw node.error("expected " + expected + ", but this is empty");
      }
      return scalar.text().strip();
    }
    throw node.isNot(expected);
  }

  /** A word that refers to something by its name, in the form in which names are compared. */
  public static String name(Node node, String expected) {
    return Mapping.canonical(word(node, expected));
  }

  public static int integer(Node node, String key, int least, int most) {
    String typed = word(node, "a whole number");
    OptionalInt number = parse(typed, 10);
    if (number.isEmpty() || number.getAsInt() < least || number.getAsInt() > most) {
      String range = least == most ? "" + least : "a whole number from " + least + " to " + most;
      throw node.error("\"" + key + "\" must be " + range + ", not " + typed);
    }
    return number.getAsInt();
  }

  /** The number that some digits stand for. One too large for an int counts as the largest. */
  public static OptionalInt parse(String digits, int radix) {
    for (int i = 0; i < digits.length(); i++) {
      if (digits.charAt(i) > 'z' || Character.digit(digits.charAt(i), radix) < 0) {
        return OptionalInt.empty();
      }
    }
    if (digits.isEmpty() || digits.length() > MOST_DIGITS) {
      return OptionalInt.empty();
    }
    BigInteger number = new BigInteger(digits, radix);
    return OptionalInt.of(
        number.bitLength() < Integer.SIZE ? number.intValue() : Integer.MAX_VALUE);
  }

  public static boolean flag(Node node) {
    String typed = word(node, "true or false");
    Optional<Boolean> truth = truthOf(typed);
    if (truth.isEmpty()) {
      throw node.error("expected true or false, not \"" + typed + "\"");
    }
    return truth.get();
  }

  /** What a word says, if it is one of those for true and false. */
  public static Optional<Boolean> truthOf(String word) {
    return switch (asKeyword(word)) {
      case "true", "yes", "on" -> Optional.of(true);
      case "false", "no", "off" -> Optional.of(false);
      default -> Optional.empty();
    };
  }

  /** One of an enum's constants, by its name in any letter case. */
  static <E extends Enum<E>> E choice(Node node, String what, E[] constants) {
    List<String> names = new ArrayList<>();
    for (E constant : constants) {
      names.add(asKeyword(constant.name()));
    }
    String typed = word(node, "one of " + String.join(", ", names));
    int index = names.indexOf(asKeyword(typed));
    if (index < 0) {
      throw node.error("unknown " + what + " \"" + typed + "\"" + Spelling.hint(typed, names));
    }
    return constants[index];
  }

  /** How long a frame is held, to the nearest millisecond. */
  public static int holdMillis(Node node) {
    return millis(
        node,
        MAX_HOLD_MILLIS,
        "a frame is held for 1 ms to 65.535 s",
        "; repeat the frame to hold it for longer");
  }

  /**
   * A time, to the nearest millisecond.
   *
   * @param rule the limits in words, for the message about a time outside them
   * @param ifTooLong what that message ends with if the time is above {@code most}
   */
  static int millis(Node node, int most, String rule, String ifTooLong) {
    String typed = word(node, "a time such as 200ms");
    long nanos = Durations.nanos(typed, node.location());
    if (nanos < NANOS_PER_MILLI || nanos > most * NANOS_PER_MILLI) {
      throw node.error(rule + ", not " + typed + (nanos < NANOS_PER_MILLI ? "" : ifTooLong));
    }
    return (int) ((nanos + NANOS_PER_MILLI / 2) / NANOS_PER_MILLI);
  }

  /** The items of a list. A value that stands alone is a list of one. */
  public static List<Node> items(@Nullable Node node) {
    if (node == null || node.isAbsent()) {
      return List.of();
    }
    return node instanceof Sequence sequence ? sequence.items() : List.of(node);
  }

  /** The entries of a map whose keys are the user's own names. */
  public static List<Mapping.Entry> named(@Nullable Node node, String what) {
    if (node == null || node.isAbsent()) {
      return List.of();
    }
    if (node instanceof Mapping mapping) {
      return mapping.entries();
    }
    throw node.isNot("a map of " + what + ", each as \"name: ...\" with no dash before it");
  }
}
