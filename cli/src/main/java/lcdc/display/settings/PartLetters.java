package lcdc.display.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic.Severity;
import lcdc.diagnostic.Location;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.DataFile;
import lcdc.display.Geometry;
import lcdc.display.Look;
import lcdc.display.settings.DisplaySettings.DisplayKey;
import lcdc.display.settings.PartNumber.Doubt;
import org.jspecify.annotations.Nullable;

/** Looks up the letters of a Winstar or Bolymin part number in its maker's tables. */
final class PartLetters {
  private final Maker maker;
  private final String number;
  private final @Nullable Location location;
  private final DataFile tables;
  private final Matcher parts;
  private final List<Doubt> doubts = new ArrayList<>();

  PartLetters(Maker maker, String number, @Nullable Location location) {
    this.maker = maker;
    this.number = number;
    this.location = location;
    this.tables = maker.tables();
    this.parts = Pattern.compile(maker.pattern()).matcher(number);
  }

  PartNumber decode() {
    if (!parts.matches()) {
      throw new BadInputException(
          location,
          String.format(
              "\"%s\" is not a %s part number; write it like %s, or give the size",
              number, maker.title(), maker.example()));
    }
    Geometry geometry = PartNumber.sizeOf(number, group(1), group(2), location, doubts);
    String rom = rom();
    Look look = look();
    checkController();
    String polariser = meaning("polariser").map(row -> row.get(1)).orElse(null);
    return new PartNumber(
        number, maker.title(), geometry, rom, look, polariser, maker.ownTiming(), Map.of(), doubts);
  }

  private @Nullable String rom() {
    String letter = letter("font");
    List<String> font = meaning("font").orElse(List.of(letter, "", "unknown", ""));
    String rom = font.get(1);
    if (letter.isEmpty()) {
      doubt(
          DisplayKey.ROM,
          Severity.NOTE,
          "does not say which ROM it has; taking a00 (set rom: to choose)");
    } else if (rom.isEmpty()) {
      doubt(
          DisplayKey.ROM,
          Severity.ERROR,
          "has font "
              + letter
              + " ("
              + font.get(2)
              + "), of which there is no table;"
              + " set rom: to a ROM file, or to the nearest built-in ROM");
    } else if (!font.get(3).isEmpty()) {
      doubt(
          DisplayKey.ROM,
          Severity.NOTE,
          "has font "
              + letter
              + ", and "
              + font.get(3)
              + "; taking "
              + rom
              + " (set rom: to choose)");
    }
    return rom.isEmpty() ? null : rom;
  }

  /** What is known of it, with the usual choice for the rest; null if the glass is not known. */
  private @Nullable Look look() {
    Look look = meaning("glass").map(this::lookOn).orElse(null);
    String fallback =
        "; previews are " + (look == null ? Look.standardName() : look) + " (set look: to choose)";
    for (String place : List.of("glass", "type", "backlight")) {
      if (!maker.places().contains(place) || meaning(place).isPresent()) {
        continue;
      } else if (letter(place).isEmpty()) {
        doubt(DisplayKey.LOOK, Severity.NOTE, "does not say how it looks" + fallback);
      } else {
        doubt(
            DisplayKey.LOOK,
            Severity.WARNING,
            "has an unknown " + place + ", " + letter(place) + fallback);
      }
      break;
    }
    return look;
  }

  private Look lookOn(List<String> glass) {
    boolean usuallyNegative = Objects.requireNonNull(Look.glasses().get(glass.get(1))).negative();
    String usual = glass.size() > 2 ? glass.get(2) : usuallyNegative ? "negative" : "positive";
    return Look.of(
        glass.get(1),
        meaning("type").map(type -> type.get(1)).orElse(usual),
        meaning("backlight").map(light -> light.get(1)).orElse("white"));
  }

  private void checkController() {
    for (List<String> row : tables.rows("controller")) {
      if (group(3).startsWith(row.get(0))) {
        doubt(
            DisplayKey.CONTROLLER,
            Severity.WARNING,
            "has another controller, the "
                + row.get(1)
                + ", and is treated as an HD44780"
                + " (set controller: to plain for the fewest assumptions, or to hd44780)");
      }
    }
  }

  /** The row of a place's table that has the number's letter. */
  private Optional<List<String>> meaning(String place) {
    String letter = letter(place);
    return tables.rows(place).stream()
        .filter(row -> !letter.isEmpty() && row.get(0).contains(letter))
        .findFirst();
  }

  /** The letter in a place, or nothing if the number stops short of it. */
  private String letter(String place) {
    String letters = group(4) + group(5);
    int index = maker.places().indexOf(place);
    return index >= 0 && index < letters.length() ? letters.substring(index, index + 1) : "";
  }

  private String group(int index) {
    return Objects.requireNonNullElse(parts.group(index), "");
  }

  private void doubt(DisplayKey settledBy, Severity severity, String predicate) {
    doubts.add(new Doubt(settledBy, severity, number + " " + predicate));
  }

  /**
   * A maker of modules, and how its part numbers are put together.
   *
   * @param pattern its groups are the columns, the rows, the version, and two that hold the letters
   * @param places what each letter tells, by the name of its table
   */
  record Maker(
      String title,
      String example,
      String pattern,
      List<String> places,
      @Nullable Timing ownTiming) {
    private static final List<Maker> ALL =
        List.of(
            new Maker(
                "Winstar",
                "WH1602B-TMI-ET",
                "WH(\\d\\d)(\\d\\d)([A-Z]{1,2}?\\d?)?(?:-?([A-Z]{3})(?:-?([A-Z])[A-Z0-9]{0,3})?)?(?:-?#.*)?",
                List.of("backlight", "glass", "polariser", "font"),
                null),
            new Maker(
                "Bolymin",
                "BC2004A-GPHEH",
                "BC(\\d\\d)(\\d\\d)([A-Z]{1,2}\\d?)?(?:-([A-Z]{1,5})[A-Z0-9]*|([A-Z]{5}))?(?:\\$.*)?",
                List.of("glass", "type", "backlight", "font"),
                new Timing(37, 37, 1520)));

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
}
