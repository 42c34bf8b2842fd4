package lcdc.output.live;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What a runtime is fitted with, by name: the features in use, constants, columns and byte arrays.
 * There may be more than a given runtime refers to, and a back end prints only what it does.
 */
public final class Tables {
  /** Bytes that belong together, such as one text, and a remark on them that is not yet escaped. */
  public record Bytes(List<Integer> values, String remark) {}

  private final Map<String, Boolean> features = new HashMap<>();
  private final Map<String, Integer> constants = new LinkedHashMap<>();
  private final Map<String, NavigableMap<Integer, Long>> columns = new TreeMap<>();
  private final Map<String, List<Bytes>> arrays = new LinkedHashMap<>();
  private final SortedSet<Integer> oddAscii = new TreeSet<>();
  private int largestIndex;

  Tables() {}

  /** Whether a feature, such as {@code MENUS}, is in use. */
  public boolean has(String feature) {
    return features.getOrDefault(feature, false);
  }

  /** The features as a runtime's {@code #if} names them, in a map of the caller's own. */
  public Map<String, Boolean> settings() {
    Map<String, Boolean> settings = new HashMap<>();
    features.forEach((feature, isUsed) -> settings.put("HAS_" + feature, isUsed));
    return settings;
  }

  public Map<String, Integer> constants() {
    return Collections.unmodifiableMap(constants);
  }

  public Map<String, Column> columns() {
    Map<String, Column> fitted = new LinkedHashMap<>();
    columns.forEach((name, rows) -> fitted.put(name, Column.of(rows)));
    return fitted;
  }

  /** A column's numbers from row 0 on, with 0 for a row that has none. */
  public List<Long> rowsOf(String column) {
    NavigableMap<Integer, Long> rows = columns.getOrDefault(column, new TreeMap<>());
    List<Long> numbers = new ArrayList<>();
    for (int row = 0; !rows.isEmpty() && row <= rows.lastKey(); row++) {
      numbers.add(rows.getOrDefault(row, 0L));
    }
    return numbers;
  }

  public Map<String, List<Bytes>> arrays() {
    return Collections.unmodifiableMap(arrays);
  }

  /** The printable ASCII characters that run-time text does not show as their own codes. */
  public SortedSet<Integer> oddAscii() {
    return oddAscii;
  }

  /** The type that can number the rows of any table, and count one further. */
  public Column.Width indexWidth() {
    return Column.Width.upTo(largestIndex + 1L);
  }

  /** Declares a feature. It is in use if any call says so. */
  void feature(String name, boolean isUsed) {
    features.merge(name, isUsed, Boolean::logicalOr);
  }

  void constant(String name, int value) {
    constants.put(name, value);
  }

  /** Declares a column that may stay without rows. */
  void declare(String column) {
    columns.putIfAbsent(column, new TreeMap<>());
  }

  void put(String column, int row, long value) {
    columns.computeIfAbsent(column, name -> new TreeMap<>()).put(row, value);
    fitIndexTo(row);
  }

  void put(String column, int row, boolean value) {
    put(column, row, value ? 1 : 0);
  }

  void array(String name, List<Bytes> rows) {
    arrays.put(name, rows);
  }

  /** Makes the runtime's type for indexes wide enough for a number. */
  void fitIndexTo(int value) {
    largestIndex = Math.max(largestIndex, value);
  }
}
