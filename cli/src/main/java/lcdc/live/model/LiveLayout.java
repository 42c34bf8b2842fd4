package lcdc.live.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lcdc.display.Display;
import lcdc.font.Glyph;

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

  /** The fields in the first language, for all that does not depend on the language. */
  public List<LiveField> fields() {
    return languages.get(0).fields();
  }

  /** The places in the first language, likewise. */
  public List<Place> places() {
    return languages.get(0).places();
  }

  public List<String> placeNames() {
    List<String> names = new ArrayList<>();
    for (Place place : places()) {
      names.add(place.name());
    }
    return names;
  }
}
