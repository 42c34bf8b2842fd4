package lcdc.font;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import lcdc.diagnostic.SourceText;

/** The ROMs that lcdc knows by name. Each is read when it is first asked for. */
public final class Roms {
  /** The standard ROM comes first. */
  public static final List<String> NAMES =
      List.of("a00", "a02", "st7066-0b", "cyrillic", "hd44780u-a00");

  private static final Map<String, Rom> LOADED = new ConcurrentHashMap<>();

  private Roms() {}

  /** The ROM of most modules: a00. */
  public static Rom standard() {
    return load(NAMES.get(0));
  }

  /** The ROM with a name in any letter case. */
  public static Optional<Rom> builtIn(String name) {
    String lowerCase = name.toLowerCase(Locale.ROOT);
    return NAMES.contains(lowerCase) ? Optional.of(load(lowerCase)) : Optional.empty();
  }

  /** Every built-in ROM, in the order of {@link #NAMES}. */
  public static List<Rom> all() {
    return NAMES.stream().map(Roms::load).toList();
  }

  // Not computeIfAbsent, which must not be re-entered: one ROM loads another as its base.
  private static Rom load(String name) {
    Rom known = LOADED.get(name);
    if (known != null) {
      return known;
    }
    String text = Resources.text(Roms.class, "roms/" + name + ".rom");
    Rom parsed = RomFile.parse(SourceText.of(name, text));
    return Objects.requireNonNullElse(LOADED.putIfAbsent(name, parsed), parsed);
  }
}
