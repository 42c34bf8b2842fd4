package lcdc.display.look;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcdc.display.data.DataFile;

/** The built-in glasses and backlights, and the looks that are named pairs of them. */
public final class Looks {
  private static final Map<String, Look.GlassKind> GLASSES = new LinkedHashMap<>();
  private static final Map<String, Look.Backlight> BACKLIGHTS = new LinkedHashMap<>();
  private static final Map<String, Look> NAMED = new LinkedHashMap<>();

  static {
    DataFile file = DataFile.read("looks.txt");
    for (List<String> row : file.rows("glass")) {
      GLASSES.put(
          row.get(0),
          new Look.GlassKind(
              row.get(0),
              row.get(1),
              row.get(2).equals("negative"),
              Colour.parse(row.get(3)).orElseThrow(),
              Colour.parse(row.get(4)).orElseThrow(),
              Integer.parseInt(row.get(5))));
    }
    for (List<String> row : file.rows("backlight")) {
      BACKLIGHTS.put(
          row.get(0), new Look.Backlight(row.get(0), Colour.parse(row.get(1)).orElseThrow()));
    }
    for (List<String> row : file.rows("look")) {
      NAMED.put(row.get(0), of(row.get(1), row.get(2), row.get(3)));
    }
  }

  private Looks() {}

  public static Map<String, Look.GlassKind> glasses() {
    return Collections.unmodifiableMap(GLASSES);
  }

  public static Map<String, Look.Backlight> backlights() {
    return Collections.unmodifiableMap(BACKLIGHTS);
  }

  /** The looks by their names, the default first. */
  public static Map<String, Look> named() {
    return Collections.unmodifiableMap(NAMED);
  }

  public static String standardName() {
    return NAMED.keySet().iterator().next();
  }

  public static Look standard() {
    return requireNonNull(NAMED.get(standardName()));
  }

  /** From the words of a data file. */
  public static Look of(String glassName, String polarity, String backlight) {
    Look.GlassKind glass = requireNonNull(GLASSES.get(glassName), glassName);
    boolean negative = polarity.equals("negative");
    return Look.of(glass, negative, requireNonNull(BACKLIGHTS.get(backlight), backlight));
  }
}
