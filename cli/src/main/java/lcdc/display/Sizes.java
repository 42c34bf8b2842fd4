package lcdc.display;

import static java.util.stream.Collectors.joining;

import java.util.List;
import lcdc.diagnostic.BadInputException;
import lcdc.display.Setting.Word;

/** Reads a size as people write it: {@code 16x2}, {@code 16 X 2}, {@code 16×2} or {@code 1602}. */
final class Sizes {
  private Sizes() {}

  static Geometry parse(Word word) {
    String typed = Settings.squeezed(word.keyword());
    if (typed.startsWith("lcd")) {
      typed = typed.substring("lcd".length());
    }
    for (Geometry geometry : Geometry.ALL) {
      if (spellings(geometry).contains(typed)) {
        return geometry;
      }
    }
    throw new BadInputException(word.location(), "unknown display " + word.quoted() + hint(typed));
  }

  private static List<String> spellings(Geometry geometry) {
    String kind = geometry.name().endsWith("linear") ? "linear" : "";
    String columns = (geometry.columns() < 10 ? "0" : "") + geometry.columns();
    String rows = "0" + geometry.rows();
    return List.of(
        Settings.squeezed(geometry.name()),
        columns + rows + kind,
        columns + rows + "a" + kind,
        columns + "x" + rows + kind,
        geometry.columns() + rows + kind);
  }

  private static String hint(String typed) {
    for (Geometry geometry : Geometry.ALL) {
      if (typed.equals(geometry.rows() + "x" + geometry.columns())) {
        return "; columns come first: did you mean \"" + geometry + "\"?";
      }
    }
    // Every size is a slip away from another, so the nearest name would mislead.
    return "; use a Winstar or Bolymin part number, or one of "
        + Geometry.ALL.stream().map(Geometry::name).collect(joining(", "));
  }
}
