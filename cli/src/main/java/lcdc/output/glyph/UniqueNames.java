package lcdc.output.glyph;

import java.util.HashSet;
import java.util.Set;
import lcdc.output.text.CNames;

/** Hands out identifiers that are safe and distinct. */
final class UniqueNames {
  private final Set<String> taken = new HashSet<>();

  /** The wish as an identifier, with a number after it if that is taken. */
  String claim(String wish) {
    String base = CNames.prefix(wish);
    String name = base;
    for (int number = 2; !taken.add(name); number++) {
      name = base + "_" + number;
    }
    return name;
  }
}
