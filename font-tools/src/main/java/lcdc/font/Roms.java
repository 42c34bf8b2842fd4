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
      List.of(
          "a00",
          "a02",
          "st7066-0b",
          "cyrillic",
          "hd44780u-a00",
          "splc780-13-hebrew",
          "st7032-0d",
          "ws0010-ft00",
          "ws0010-ft01",
          "ws0010-ft10",
          "ws0010-ft11",
          "us2066-a",
          "us2066-b",
          "us2066-c");

  /** The chips that are no HD44780, and whose ROMs are named after them. */
  private static final List<String> OTHER_CHIPS = List.of("st7032", "ws0010", "us2066");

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

  /** The other built-in ROMs that the same kind of controller can have. */
  static List<Rom> alternativesTo(Rom rom) {
    return NAMES.stream()
        .filter(name -> !name.equals(rom.name()) && chipOf(name).equals(chipOf(rom.name())))
        .map(Roms::load)
        .toList();
  }

  private static String chipOf(String name) {
    return OTHER_CHIPS.stream().filter(name::startsWith).findFirst().orElse("hd44780");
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
