package lcdc.layout;

import lcdc.diagnostic.Location;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Node;
import lcdc.screen.Cursor;
import lcdc.screen.Screen;
import org.jspecify.annotations.Nullable;

/** Reads a screen in any of its forms: a block of text, a list of rows, or a map. */
final class ScreenReader {
  private enum CursorStyle {
    UNDERLINE,
    BLINK,
    BOTH
  }

  private final Scope scope;

  ScreenReader(Scope scope) {
    this.scope = scope;
  }

  /** What has an error is left out, so that there is a screen for others to refer to. */
  Screen read(String name, Node body, @Nullable Screen background, Location location) {
    Canvas canvas = new Canvas(scope, background);
    scope.attempt(
        () -> {
          if (body instanceof Mapping mapping && !AlignedRow.isMeant(mapping)) {
            if (!mapping.entries().isEmpty()) {
              Section.refuseText(mapping, Keys.SCREEN);
            }
            draw(canvas, Section.of(body, Keys.SCREEN, scope.diagnostics()));
          } else {
            RowWriter.write(scope, canvas, body);
          }
        });
    return canvas.toScreen(name, location);
  }

  /** Draws the keys that screens and frames share. */
  void draw(Canvas canvas, Section section) {
    Node rows = section.get("rows");
    if (rows != null) {
      scope.attempt(() -> RowWriter.write(scope, canvas, rows));
    }
    for (Node item : Values.items(section.get("place"))) {
      scope.attempt(() -> Placement.draw(scope, canvas, item));
    }
    Node cursor = section.get("cursor");
    if (cursor != null) {
      scope.attempt(() -> canvas.showCursor(cursor(cursor)));
    }
  }

  private Cursor cursor(Node node) {
    Section section = Section.of(node, Keys.CURSOR, scope.diagnostics());
    CursorStyle style =
        section.read(
            "style",
            CursorStyle.UNDERLINE,
            value -> Values.choice(value, "cursor style", CursorStyle.values()));
    return new Cursor(
        scope.row(section),
        scope.column(section),
        style != CursorStyle.BLINK,
        style != CursorStyle.UNDERLINE);
  }
}
