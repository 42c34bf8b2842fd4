package lcdc.layout.screen;

import lcdc.diagnostic.Location;
import lcdc.layout.text.Scope;
import lcdc.layout.value.Keys;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Node;
import lcdc.screen.Screen.Cursor;
import org.jspecify.annotations.Nullable;

/** Reads a screen in any of its forms: a block of text, a list of rows, or a map. */
public final class ScreenReader {
  public static final Keys KEYS =
      Keys.of("a screen", "rows place cursor").andIfLive("keys timeout then");
  public static final Keys CURSOR_KEYS = Keys.of("a cursor", "row col style");

  private enum CursorStyle {
    UNDERLINE,
    BLINK,
    BOTH
  }

  private final Scope scope;

  public ScreenReader(Scope scope) {
    this.scope = scope;
  }

  /** What has an error is left out, so that there is a screen for others to refer to. */
  public Drawing read(String name, Node body, @Nullable Drawing background, Location location) {
    Canvas canvas = new Canvas(scope, background);
    scope.attempt(
        () -> {
          KeywordMap map = keysOf(body);
          if (map != null) {
            draw(canvas, map);
          } else {
            RowWriter.write(scope, canvas, body);
          }
        });
    return canvas.finish(name, location);
  }

  /** The keys of a screen, if it is in the form of a map. */
  public @Nullable KeywordMap keysOf(Node body) {
    if (!(body instanceof Mapping mapping) || isAlignedRow(mapping)) {
      return null;
    }
    if (!mapping.entries().isEmpty()) {
      KeywordMap.refuseText(mapping, KEYS);
    }
    return scope.keysOf(body, KEYS);
  }

  /** Tells an aligned row that stands alone from the map form of a screen. */
  public static boolean isAlignedRow(Mapping map) {
    return !map.entries().isEmpty()
        && RowWriter.ALIGNED_KEYS
            .names()
            .contains(Values.asKeyword(map.entries().get(0).key().text()));
  }

  /** Draws the keys that screens and frames share. */
  public void draw(Canvas canvas, KeywordMap map) {
    Node rows = map.get("rows");
    if (rows != null) {
      scope.attempt(() -> RowWriter.write(scope, canvas, rows));
    }
    for (Node item : Values.items(map.get("place"))) {
      scope.attempt(() -> Placement.draw(scope, canvas, item));
    }
    Node cursor = map.get("cursor");
    if (cursor != null) {
      scope.attempt(() -> canvas.showCursor(cursor(cursor)));
    }
  }

  private Cursor cursor(Node node) {
    KeywordMap map = KeywordMap.of(node, CURSOR_KEYS, scope.diagnostics());
    CursorStyle style = map.choice("style", "cursor style", CursorStyle.UNDERLINE);
    return new Cursor(
        scope.row(map),
        scope.column(map),
        style != CursorStyle.BLINK,
        style != CursorStyle.UNDERLINE);
  }
}
