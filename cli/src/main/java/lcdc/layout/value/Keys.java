package lcdc.layout.value;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lcdc.diagnostic.Spelling;

/**
 * A kind of map in a layout, and the keys that it takes.
 *
 * @param what how a message names such a map
 * @param liveNames more keys, which need the runtime of a live layout
 */
public record Keys(String what, List<String> names, List<String> liveNames) {
  /** Whether a key is one of these, or one of these misspelt. */
  boolean resembles(String typed) {
    return liveNames.contains(typed) || Spelling.nearest(typed, names).isPresent();
  }

  /** The names are separated by spaces. */
  public static Keys of(String what, String names) {
    return new Keys(what, split(names), List.of());
  }

  /** These keys, and some that only a live layout may have. */
  public Keys andIfLive(String more) {
    return new Keys(what, names, split(more));
  }

  /** The keys as a live layout has them, or as another does. */
  public Keys when(boolean live) {
    return live ? new Keys(what, and(liveNames).names, List.of()) : this;
  }

  public boolean has(String key) {
    return names.contains(key) || liveNames.contains(key);
  }

  /** These keys, followed by those of some more that are new. */
  public Keys and(List<?> more) {
    Set<String> all = new LinkedHashSet<>(names);
    for (Object key : more) {
      all.add(key.toString());
    }
    return new Keys(what, List.copyOf(all), liveNames);
  }

  private static List<String> split(String names) {
    return names.isEmpty() ? List.of() : List.of(names.split(" ", -1));
  }
}
