package lcdc.display.settings;

import static java.util.stream.Collectors.joining;

import java.util.List;
import lcdc.diagnostic.BadInputException;
import lcdc.display.Geometry;
import lcdc.display.settings.Setting.Token;

/** Reads the size of a display, in the spellings of shops, labels and people. */
final class SizeNames {
  private SizeNames() {}

  /**
   * Reads a size as people write it: {@code 16x2}, {@code 16 X 2}, {@code 16×2} or {@code 1602}.
   */
  static Geometry parse(Token word) {
    String typed = Setting.squeezed(word.keyword());
    if (typed.startsWith("lcd")) {
      typed = typed.substring("lcd".length());
    }
    // Boards are marked like "1602A V2.0".
    int version = typed.indexOf("av");
    typed = version == "1602".length() ? typed.substring(0, version) : typed;
    for (Geometry geometry : Geometry.ALL) {
      if (spellings(geometry).contains(typed)) {
        return geometry;
      }
    }
    throw new BadInputException(word.location(), "unknown display " + word.quoted() + hint(typed));
  }

  private static List<String> spellings(Geometry geometry) {
    String digits = digitsOf(geometry);
    String kind = kindOf(geometry);
    return List.of(
        Setting.squeezed(geometry.name()),
        digits + kind,
        digits + "a" + kind,
        digits.substring(0, 2) + "x" + digits.substring(2) + kind,
        geometry.columns() + digits.substring(2) + kind);
  }

  private static String hint(String typed) {
    for (Geometry geometry : Geometry.ALL) {
      if (typed.equals(geometry.rows() + "x" + geometry.columns())) {
        return "; columns come first: did you mean \"" + geometry + "\"?";
      }
    }
    for (Geometry geometry : Geometry.ALL) {
      if (typed.matches("\\D*" + digitsOf(geometry) + kindOf(geometry) + "([a-z].*)?")) {
        return "; if it is a " + geometry + " with an HD44780, give that size";
      }
    }
    // Every size is a slip away from another, so the nearest name would mislead.
    return "; use a part number, or one of "
        + Geometry.ALL.stream().map(Geometry::name).collect(joining(", "));
  }

  /** As in 0802. */
  private static String digitsOf(Geometry geometry) {
    return (geometry.columns() < 10 ? "0" : "") + geometry.columns() + "0" + geometry.rows();
  }

  private static String kindOf(Geometry geometry) {
    return geometry.name().endsWith("linear") ? "linear" : "";
  }
}
