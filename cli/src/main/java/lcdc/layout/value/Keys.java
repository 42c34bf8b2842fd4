package lcdc.layout.value;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lcdc.diagnostic.Spelling;

/**
 * A kind of map in a layout, and the keys that it takes.
 *
 * @param what how a message names such a map
 */
public record Keys(String what, List<String> names) {
  /** Whether a key is one of these, or one of these misspelt. */
  boolean resembles(String typed) {
    return Spelling.nearest(typed, names).isPresent();
  }

  /** The names are separated by spaces. */
  public static Keys of(String what, String names) {
    return new Keys(what, names.isEmpty() ? List.of() : List.of(names.split(" ", -1)));
  }

  /** These keys, followed by those of some more that are new. */
  public Keys and(List<?> more) {
    Set<String> all = new LinkedHashSet<>(names);
    for (Object key : more) {
      all.add(key.toString());
    }
    return new Keys(what, List.copyOf(all));
  }
}
