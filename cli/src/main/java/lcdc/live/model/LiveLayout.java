package lcdc.live.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lcdc.diagnostic.Location;
import lcdc.display.Display;
import lcdc.font.Glyph;
import lcdc.font.TextOrder;
import lcdc.screen.Field.Align;
import lcdc.screen.Layout;
import lcdc.screen.Screen;
import org.jspecify.annotations.Nullable;

/**
 * A whole user interface, in all its languages.
 *
 * @param languages at least one; the first is the one that shows at the start
 * @param actions the names of the events that keys and menu items report
 * @param start the number of the first place
 * @param glyphNames the character or the name that each custom glyph was written as
 */
public record LiveLayout(
    Display display,
    List<Language> languages,
    List<String> actions,
    int start,
    Repertoire repertoire,
    Map<Glyph, String> glyphNames) {

  /** The number of the field that holds the language. Every layout has it. */
  public static final int LANGUAGE_FIELD = 0;

  /** The fields and places in one language. Only their cells differ from those of another. */
  public record Language(String code, List<LiveField> fields, List<Place> places) {}

  /** A layout of one screen without fields, as rows of plain text make. */
  public static LiveLayout ofText(Layout text) {
    Screen screen = text.screens().get(0);
    List<Page.Element> rows = new ArrayList<>();
    for (int row = 0; row < screen.cells().rows(); row++) {
      rows.add(new Page.Fixed(row, 0, screen.cells().row(row), Condition.ALWAYS, Condition.NEVER));
    }
    Place.Body body = new Place.Still(new Page(rows, screen.cells().columns(), null));
    Place place = new Place(screen.name(), body, Map.of(), 0, Place.Link.BACK, screen.location());
    Format codes = new Format.Choices(List.of(List.of()), List.of("en"), 1, Align.LEFT);
    LiveField language =
        new LiveField(
            "language",
            LiveField.Type.UINT8,
            LiveField.Range.ofChoices(1),
            0,
            false,
            codes,
            Condition.NEVER,
            new LiveField.Value.Whole(0),
            null);
    List<Language> languages = List.of(new Language("en", List.of(language), List.of(place)));
    return new LiveLayout(
        text.display(),
        languages,
        List.of(),
        0,
        new Repertoire(new TreeMap<>(), TextOrder.VISUAL, null),
        text.glyphNames());
  }

  /** The fields in the first language, for all that does not depend on the language. */
  public List<LiveField> fields() {
    return languages.get(0).fields();
  }

  /** The places in the first language, likewise. */
  public List<Place> places() {
    return languages.get(0).places();
  }

  /** Where a message about the whole layout points. */
  public @Nullable Location file() {
    Location first = places().get(start).location();
    return first == null ? null : new Location.WholeFile(first.file());
  }

  public List<String> placeNames() {
    List<String> names = new ArrayList<>();
    for (Place place : places()) {
      names.add(place.name());
    }
    return names;
  }
}
