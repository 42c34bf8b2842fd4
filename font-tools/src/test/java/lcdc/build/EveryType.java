package lcdc.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A record with a field of every type. */
public record EveryType(
    boolean z, byte b, char c, short s, int i, long j, float f, double d, String text) {
  /** Hash codes and comparisons of records that differ in one field, or in none. */
  public static List<Object> results() {
    List<Object> results = new ArrayList<>();
    for (int field = 0; field <= 10; field++) {
      results.add(unusualIn(field).hashCode());
      for (int other = 0; other <= 10; other++) {
        results.add(unusualIn(field).equals(unusualIn(other)));
      }
    }
    results.add(Arrays.<Object>asList("another type", null).contains(unusualIn(0)));
    return results;
  }

  private static EveryType unusualIn(int field) {
    return new EveryType(
        field == 0,
        (byte) (field == 1 ? -1 : 1),
        field == 2 ? '\uFFFF' : 'a',
        (short) (field == 3 ? -2 : 2),
        field == 4 ? Integer.MIN_VALUE : 3,
        field == 5 ? 1L << 40 : 0,
        field == 6 ? Float.NaN : 0.5f,
        field == 7 ? -0.0 : 0.0,
        field == 8 ? null : "text" + (field == 9));
  }

  @Override
  public String toString() {
    return "every type";
  }
}
