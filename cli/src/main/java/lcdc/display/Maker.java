package lcdc.display;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A maker of modules, and how its part numbers are put together.
 *
 * @param pattern its groups are the columns, the rows, the version, and two that hold the letters
 * @param places what each letter tells, by the name of its table
 */
record Maker(
    String title, String example, String pattern, List<String> places, Timing typicalTiming) {
  private static final List<Maker> ALL =
      List.of(
          new Maker(
              "Winstar",
              "WH1602B-TMI-ET",
              "WH(\\d\\d)(\\d\\d)([A-Z]{1,2}?\\d?)?(?:-?([A-Z]{3})(?:-?([A-Z])[A-Z0-9]{0,3})?)?(?:-?#.*)?",
              List.of("backlight", "glass", "polariser", "font"),
              Timing.TYPICAL),
          new Maker(
              "Bolymin",
              "BC2004A-GPHEH",
              "BC(\\d\\d)(\\d\\d)([A-Z]{1,2}\\d?)?(?:-([A-Z]{1,5})[A-Z0-9]*|([A-Z]{5}))?(?:\\$.*)?",
              List.of("glass", "type", "backlight", "font"),
              Timing.HITACHI));

  /** The maker whose numbers start like this one, which is in capitals. */
  static Optional<Maker> of(String number) {
    for (Maker maker : ALL) {
      if (number.regionMatches(0, maker.example, 0, 2)) {
        return Optional.of(maker);
      }
    }
    return Optional.empty();
  }

  DataFile tables() {
    return DataFile.read(title.toLowerCase(Locale.ROOT) + ".txt");
  }
}
