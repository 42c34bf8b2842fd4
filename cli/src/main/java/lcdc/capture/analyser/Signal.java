package lcdc.capture.analyser;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * An analyser's channel, or a simulator's variable.
 *
 * @param scopes the names of the scopes around it, the outermost first
 * @param code what stands for it in its file; signals with one code are names of the same wire
 * @param left the index of its leftmost bit
 * @param right that of its rightmost, which is the least significant in a value
 */
record Signal(List<String> scopes, String name, String code, int left, int right) {
  /** One bit of a signal, counted from the right of its values. */
  record Bit(String code, int position) {}

  /** A channel of one bit, whose code is its number. */
  static Signal channel(int number, String name) {
    Reference reference = Reference.parse(name);
    int index = reference.hasBits() ? reference.right() : 0;
    return new Signal(List.of(), reference.name(), Integer.toString(number), index, index);
  }

  int width() {
    return Math.abs(left - right) + 1;
  }

  boolean hasIndex(int index) {
    return index >= Math.min(left, right) && index <= Math.max(left, right);
  }

  Bit bit(int index) {
    return new Bit(code, Math.abs(index - right));
  }

  int indexOf(Bit bit) {
    return left < right ? right - bit.position() : right + bit.position();
  }

  @Override
  public String toString() {
    return left == right ? name : name + "[" + left + ":" + right + "]";
  }

  String path() {
    return scopes.isEmpty() ? name : String.join(".", scopes) + "." + name;
  }

  /** A signal's name, and the bits that follow it, as in {@code PORTB[3]} or {@code data [7:4]}. */
  record Reference(String name, int left, int right) {
    private static final int NO_BITS = -1;
    private static final Pattern BITS = Pattern.compile("\\[(\\d{1,4})(?::(\\d{1,4}))?]");

    static Reference parse(String text) {
      int bracket = text.lastIndexOf('[');
      Matcher bits = BITS.matcher(text.substring(Math.max(0, bracket)).replace(" ", ""));
      if (bracket <= 0 || !bits.matches()) {
        return new Reference(text.strip(), NO_BITS, NO_BITS);
      }
      int left = Integer.parseInt(bits.group(1));
      int right = bits.group(2) == null ? left : Integer.parseInt(bits.group(2));
      return new Reference(text.substring(0, bracket).strip(), left, right);
    }

    /** A name in lower case, with only its letters and digits, so that R/W is rw. */
    static String squashed(String name) {
      StringBuilder squashed = new StringBuilder();
      name.toLowerCase(Locale.ROOT)
          .codePoints()
          .filter(Character::isLetterOrDigit)
          .forEach(squashed::appendCodePoint);
      return squashed.toString();
    }

    boolean hasBits() {
      return left != NO_BITS;
    }

    /** The indices of the bits, the least significant first. */
    List<Integer> indices() {
      int step = left < right ? -1 : 1;
      return IntStream.rangeClosed(0, Math.abs(left - right))
          .mapToObj(i -> right + i * step)
          .toList();
    }
  }
}
