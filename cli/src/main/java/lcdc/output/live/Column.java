package lcdc.output.live;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/**
 * One number for each row of a table, in the cheapest form that gives them all: a straight line
 * where they lie on one, and else a list of the narrowest type.
 *
 * @param first the first row that has a number; no earlier one is ever read
 * @param values the numbers from that row on; empty for a line
 * @param start for a line, the number of row 0
 * @param slope for a line, what each row adds
 */
public record Column(Width width, int first, List<Long> values, long start, long slope) {
  /** The types of whole numbers, from the narrowest. */
  public enum Width {
    UINT8(0, 0xFF),
    INT8(Byte.MIN_VALUE, Byte.MAX_VALUE),
    UINT16(0, 0xFFFF),
    INT16(Short.MIN_VALUE, Short.MAX_VALUE),
    INT32(Integer.MIN_VALUE, Integer.MAX_VALUE),
    UINT32(0, 0xFFFF_FFFFL);

    private final long least;
    private final long most;

    Width(long least, long most) {
      this.least = least;
      this.most = most;
    }

    static Width holding(long least, long most) {
      int narrowest = 0;
      while (least < values()[narrowest].least || most > values()[narrowest].most) {
        narrowest++;
      }
      return values()[narrowest];
    }

    /** The narrowest unsigned type that holds a number. */
    public static Width upTo(long most) {
      return most <= UINT8.most ? UINT8 : most <= UINT16.most ? UINT16 : UINT32;
    }

    public int bytes() {
      return most <= UINT8.most ? 1 : most <= UINT16.most ? 2 : 4;
    }
  }

  /** The column with these numbers, by their rows. A row that is left out may get any. */
  static Column of(NavigableMap<Integer, Long> rows) {
    if (rows.isEmpty()) {
      return new Column(Width.UINT8, 0, List.of(), 0, 0);
    }
    Width width = Width.holding(Collections.min(rows.values()), Collections.max(rows.values()));
    int first = rows.firstKey();
    long rise = rows.lastEntry().getValue() - rows.firstEntry().getValue();
    long slope = rows.size() == 1 ? 0 : rise / (rows.lastKey() - first);
    long start = rows.firstEntry().getValue() - slope * first;
    // Larger factors would cost more code than a list, and might overflow an int of 16 bits.
    boolean isLine = slope == 0 || (width == Width.UINT8 && Math.abs(start) <= 0x3FFF);
    for (Map.Entry<Integer, Long> row : rows.entrySet()) {
      isLine &= row.getValue() == start + slope * row.getKey();
    }
    List<Long> values = new ArrayList<>();
    for (int row = first; !isLine && row <= rows.lastKey(); row++) {
      values.add(rows.getOrDefault(row, 0L));
    }
    return new Column(width, first, values, start, slope);
  }

  public boolean isLine() {
    return values.isEmpty();
  }
}
