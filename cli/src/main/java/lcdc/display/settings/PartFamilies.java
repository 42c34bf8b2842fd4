package lcdc.display.settings;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic.Severity;
import lcdc.diagnostic.Location;
import lcdc.display.DataFile;
import lcdc.display.Geometry;
import lcdc.display.Look;
import lcdc.display.settings.DisplaySettings.DisplayKey;
import lcdc.display.settings.PartNumber.Doubt;
import org.jspecify.annotations.Nullable;

/** The part numbers of families.txt, which explains its columns. They are given in capitals. */
final class PartFamilies {
  private static final DataFile TABLES = DataFile.read("families.txt");

  private PartFamilies() {}

  static boolean isMeant(String number) {
    return !makerOf(number).isEmpty();
  }

  static PartNumber decode(String number, @Nullable Location location) {
    List<String> maker = makerOf(number);
    for (List<String> family : TABLES.rows("family")) {
      Matcher parts = Pattern.compile(family.get(0)).matcher(number);
      if (parts.matches()) {
        return decode(number, maker.get(1), family, parts, location);
      }
    }
    throw new BadInputException(
        location,
        String.format(
            "\"%s\" is no part number of %s that lcdc knows; write it like %s, or give the size and the controller",
            number, maker.get(1), maker.get(2)));
  }

  private static PartNumber decode(
      String number,
      String maker,
      List<String> family,
      Matcher parts,
      @Nullable Location location) {
    List<Doubt> doubts = new ArrayList<>();
    Geometry geometry =
        family.get(1).isEmpty()
            ? PartNumber.sizeOf(number, parts.group("c"), parts.group("r"), location, doubts)
            : Geometry.named(family.get(1)).orElseThrow();
    Map<DisplayKey, String> implied = new EnumMap<>(DisplayKey.class);
    for (String setting : family.get(2).split(" ", -1)) {
      int equals = setting.indexOf('=');
      if (equals > 0) {
        implied.put(keyNamed(setting.substring(0, equals)), setting.substring(equals + 1));
      }
    }
    if (!family.get(3).isEmpty()) {
      String[] words = family.get(3).split(" ", 3);
      Severity severity = Severity.valueOf(words[0].toUpperCase(Locale.ROOT));
      doubts.add(new Doubt(keyNamed(words[1]), severity, number + " " + words[2]));
    }
    String colour = family.get(0).contains("<colour>") ? parts.group("colour") : null;
    Look look =
        colour != null ? lookOfOled(colour) : Look.named().get(implied.remove(DisplayKey.LOOK));
    return new PartNumber(number, maker, geometry, null, look, null, null, implied, doubts);
  }

  private static @Nullable Look lookOfOled(String letter) {
    for (List<String> row : TABLES.rows("colour")) {
      if (row.get(0).contains(letter)) {
        return Look.of("va", "negative", row.get(1));
      }
    }
    return null;
  }

  private static DisplayKey keyNamed(String name) {
    return DisplayKey.valueOf(name.toUpperCase(Locale.ROOT));
  }

  /** The row of the maker whose numbers start like this one; empty if there is none. */
  private static List<String> makerOf(String number) {
    for (List<String> maker : TABLES.rows("maker")) {
      for (String start : maker.get(0).split(" +", -1)) {
        if (number.startsWith(start)) {
          return maker;
        }
      }
    }
    return List.of();
  }
}
