package lcdc.capture;

import java.util.List;

/**
 * A variable that a VCD file declares.
 *
 * @param scopes the names of the scopes around it, the outermost first
 * @param code what stands for it in value changes
 * @param left the index of its leftmost bit
 * @param right that of its rightmost, which is the least significant in a value
 */
record Signal(List<String> scopes, String name, String code, int left, int right) {
  /** One bit of a signal, counted from the right of its values. */
  record Bit(String code, int position) {}

  int width() {
    return Math.abs(left - right) + 1;
  }

  boolean hasIndex(int index) {
    return index >= Math.min(left, right) && index <= Math.max(left, right);
  }

  Bit bit(int index) {
    return new Bit(code, Math.abs(index - right));
  }

  @Override
  public String toString() {
    return left == right ? name : name + "[" + left + ":" + right + "]";
  }

  String path() {
    return scopes.isEmpty() ? name : String.join(".", scopes) + "." + name;
  }
}
