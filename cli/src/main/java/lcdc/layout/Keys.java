package lcdc.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lcdc.diagnostic.Spelling;
import lcdc.display.DisplayKey;
import lcdc.image.ImageOptions;

/**
 * A kind of map in a layout, and the keys that it takes.
 *
 * @param what how a message names such a map
 */
record Keys(String what, List<String> names) {
  static final Keys LAYOUT =
      of("a layout", "display fonts vars lists fields glyphs screens transitions animations");
  static final Keys DISPLAY = of("the display", "").and(List.of(DisplayKey.values()));
  static final Keys FIELD =
      of("a field", "width height align decimals pad base chars bar choices big example");
  static final Keys IMAGE = of("an image", "image").and(ImageOptions.KEYS);
  static final Keys SCREEN = of("a screen", "rows place cursor");
  static final Keys ROW = of("an aligned row", "left center right fill");
  static final Keys PLACE =
      of("an item of \"place\"", "row col text glyph field big bar width height align");
  static final Keys CURSOR = of("a cursor", "row col style");
  static final Keys ANIMATION = of("an animation", "frames scroll play screen step loop");
  static final Keys FRAME = of("a frame", "screen hold").and(SCREEN.names);
  static final Keys SCROLL = of("a scroll", "text row col width gap direction");
  static final Keys PLAY = of("\"play\"", "image row col").and(ImageOptions.KEYS);

  /** The keys of the maps that stand in lists. */
  static Set<String> ofListItems() {
    return Set.copyOf(ROW.and(PLACE.names).and(FRAME.names).and(SCROLL.names).names);
  }

  /** Whether a key is one of these, or one of these misspelt. */
  boolean resembles(String typed) {
    return Spelling.nearest(typed, names).isPresent();
  }

  private static Keys of(String what, String names) {
    return new Keys(what, names.isEmpty() ? List.of() : List.of(names.split(" ", -1)));
  }

  private Keys and(List<?> more) {
    List<String> all = new ArrayList<>(names);
    for (Object key : more) {
      all.add(key.toString());
    }
    return new Keys(what, List.copyOf(all));
  }
}
