package lcdc.output.c;

import java.util.HexFormat;
import java.util.List;

/** C text as it is being written. */
final class CSource {
  private static final int BYTES_PER_LINE = 16;
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private final StringBuilder text = new StringBuilder();

  static String hex(int value) {
    return "0x" + HEX.toHexDigits((byte) value);
  }

  /** The start of a definition of an array in flash. */
  static String flashArray(String type, String name) {
    return "LCDC_CONST " + type + " " + name + "[] LCDC_FLASH = {";
  }

  void line(String line) {
    text.append(line).append('\n');
  }

  /** Starts a paragraph with a comment, whose lines must be safe in one. */
  void comment(List<String> lines) {
    line("\n/* " + String.join("\n * ", lines) + (lines.size() == 1 ? " */" : "\n */"));
  }

  void comment(String line) {
    comment(List.of(line));
  }

  void define(String name, Object value) {
    line("#define " + name + " " + value);
  }

  /** An array of bytes in flash, in which each row starts a line. */
  void bytes(String name, List<List<Integer>> rows) {
    text.append(flashArray("uint8_t", name));
    for (List<Integer> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        text.append(i % BYTES_PER_LINE == 0 ? "\n  " : " ").append(hex(row.get(i))).append(',');
      }
    }
    line("\n};");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
