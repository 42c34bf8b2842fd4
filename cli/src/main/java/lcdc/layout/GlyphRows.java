package lcdc.layout;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import lcdc.diagnostic.Diagnostics;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Sequence;
import lcdc.layout.yaml.Unreadable;

/** Reads a glyph that is given as a list of numbers, one for each row of dots. */
final class GlyphRows {
  private static final int BYTE_DIGITS = 8;
  private static final int LARGEST_IN_EVERY_BASE = 1;

  private GlyphRows() {}

  static Glyph read(Sequence list, FontSize size, Diagnostics diagnostics) {
    List<Node> items = list.items();
    if (items.isEmpty() || items.size() > size.rows()) {
      throw (items.isEmpty() ? list : items.get(size.rows()))
          .error(
              "a "
                  + size
                  + " glyph has 1 to "
                  + size.rows()
                  + " rows, and this has "
                  + items.size()
                  + (items.isEmpty() ? "" : "; draw a glyph of several cells as dot art"));
    }
    int[] rows = new int[items.size()];
    boolean good = true;
    for (int y = 0; y < rows.length; y++) {
      Node item = items.get(y);
      Optional<Integer> row = diagnostics.attempt(() -> row(item));
      good &= row.isPresent();
      rows[y] = row.orElse(0);
    }
    if (!good) {
      throw Unreadable.alreadyReported();
    }
    return Glyph.of(rows);
  }

  private static int row(Node item) {
    String typed = Values.word(item, "a row of dots as a number");
    String digits = typed.toLowerCase(Locale.ROOT);
    OptionalInt row;
    if (digits.startsWith("0x") || digits.startsWith("$")) {
      row = Values.parse(digits.substring(digits.startsWith("$") ? 1 : 2), 16);
    } else if (digits.startsWith("0b") || digits.startsWith("b")) {
      row = Values.parse(digits.substring(digits.indexOf('b') + 1), 2);
    } else if (digits.length() == Glyph.WIDTH || digits.length() == BYTE_DIGITS) {
      row = Values.parse(digits, 2);
    } else {
      row = decimal(item, digits);
    }
    if (row.isEmpty() || row.getAsInt() > Glyph.FULL_ROW) {
      throw item.error(
          "\""
              + typed
              + "\" is no row of five dots; write a number from 0 to 31, as in 14, 0x0E or"
              + " 0b01110");
    }
    return row.getAsInt();
  }

  private static OptionalInt decimal(Node item, String digits) {
    OptionalInt number = Values.parse(digits, 10);
    if (digits.startsWith("0") && number.orElse(0) > LARGEST_IN_EVERY_BASE) {
      boolean binary = Values.parse(digits, 2).isPresent();
      throw item.error(
          "the leading zero leaves the base of \""
              + digits
              + "\" in doubt; drop it for decimal, or "
              + item.retypedAs((binary ? "0b" : "0x") + digits));
    }
    return number;
  }
}
