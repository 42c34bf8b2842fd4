package lcdc.preview.stored;

import static java.util.Objects.requireNonNull;

import java.util.List;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Plural;
import lcdc.display.Display;
import lcdc.preview.Comparison;
import lcdc.preview.scene.Scene;
import lcdc.preview.stored.DotsFile.Picture;
import org.jspecify.annotations.Nullable;

/** A picture that is not as it was stored. At most one of the two is missing. */
public record Difference(
    String file, String language, @Nullable Picture stored, @Nullable Picture now) {
  private static final int MOST_DRAWN = 30;

  /** Each difference in a row: as it was stored, as it is, and the dots that differ. */
  public static Scene sheetOf(List<Difference> differences, Display display) {
    Comparison sheet = new Comparison(display);
    for (Difference each : differences.subList(0, Math.min(MOST_DRAWN, differences.size()))) {
      sheet.add(
          each.language + ": " + each.label(),
          each.stored == null ? null : each.stored.dots(),
          each.now == null ? null : each.now.dots());
    }
    return sheet.scene(differences.size());
  }

  public Location location() {
    return stored == null ? new Location.WholeFile(file) : requireNonNull(stored.location());
  }

  private String label() {
    return requireNonNull(now == null ? stored : now).label();
  }

  /** Enough for someone who reads only a log. */
  public String message() {
    if (stored == null || now == null) {
      return label()
          + (stored == null ? " is not stored" : " is stored, but the layout no longer has it");
    } else if (!sizeOf(stored).equals(sizeOf(now))) {
      return label() + " was " + sizeOf(stored) + ", and is now " + sizeOf(now);
    } else if (stored.dots().equals(now.dots())) {
      return label() + " had " + quoted(stored.facts()) + ", and now has " + quoted(now.facts());
    }
    int dots = 0;
    int first = -1;
    for (int cell = 0; cell < now.dots().cells().size(); cell++) {
      long changed = stored.dots().cells().get(cell).bits() ^ now.dots().cells().get(cell).bits();
      dots += Long.bitCount(changed);
      if (first < 0 && changed != 0) {
        first = cell;
      }
    }
    int columns = now.dots().columns();
    return label()
        + " differs in "
        + Plural.count(dots, "dot")
        + ", from row "
        + first / columns
        + ", column "
        + first % columns
        + changeOfText(stored, now);
  }

  /** The first row that reads differently, if one does. */
  private static String changeOfText(Picture stored, Picture now) {
    for (int row = 0; row < now.dots().rows() && !stored.text().isEmpty(); row++) {
      if (!stored.textOf(row).equals(now.textOf(row))) {
        return ": \"" + stored.textOf(row) + "\" is now \"" + now.textOf(row) + '"';
      }
    }
    return "";
  }

  private static String sizeOf(Picture picture) {
    return picture.dots().columns() + "x" + picture.dots().rows() + " cells of " + picture.font();
  }

  private static String quoted(List<String> facts) {
    return facts.isEmpty() ? "no cursor" : '"' + String.join("; ", facts) + '"';
  }
}
