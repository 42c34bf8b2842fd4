package lcdc.layout;

import java.util.List;
import java.util.function.Function;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Plural;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Scalar;
import lcdc.screen.Align;
import org.jspecify.annotations.Nullable;

/**
 * A row with text at its left, in its centre or at its right, and a character that fills the rest.
 */
final class AlignedRow {
  private final Scope scope;
  private final Location location;
  private final Line left;
  private final Line center;
  private final Line right;
  private final @Nullable Symbol fill;

  private AlignedRow(Scope scope, Section section) {
    this.scope = scope;
    this.location = section.location();
    Line none = new Line(Text.at(location, ""), List.of());
    Function<Node, Line> text = node -> scope.screenText(node).unbroken();
    this.left = section.read("left", none, text);
    this.center = section.read("center", none, text);
    this.right = section.read("right", none, text);
    this.fill = section.has("fill") ? section.read("fill", Symbol.Code.BLANK, this::fill) : null;
    section.check();
  }

  /** Tells a row that stands alone from the map form of a screen. */
  static boolean isMeant(Mapping map) {
    return !map.entries().isEmpty()
        && Keys.ROW.names().contains(Values.asKeyword(map.entries().get(0).key().text()));
  }

  static AlignedRow read(Scope scope, Mapping row) {
    Section.refuseText(row, Keys.ROW);
    Scalar key = row.entries().get(0).key();
    if (!row.isInBraces() && row.isOneLine() && !Keys.ROW.names().contains(key.text())) {
      scope
          .diagnostics()
          .warning(
              key.location(),
              "\""
                  + key.text()
                  + ":\" is taken for a key of an aligned row, and is not shown; to show it, "
                  + row.retypedInQuotes());
    }
    return new AlignedRow(scope, Section.of(row, Keys.ROW, scope.diagnostics()));
  }

  /** The centre gives way to the sides where they would meet. */
  void write(Canvas canvas, int row) {
    int columns = scope.columns();
    int needed = left.width() + center.width() + right.width();
    if (needed > columns) {
      scope.reportTooLong(() -> location, needed, columns, "cell", "a row");
    }
    if (fill != null) {
      canvas.draw(row, 0, Grid.filled(columns, 1, fill), location);
    }
    Line atRight = right.cutTo(columns);
    Line atLeft = left.cutTo(columns - atRight.width());
    Line between = center.cutTo(columns - atRight.width() - atLeft.width());
    int middle = Align.CENTER.cellsBefore(columns - between.width());
    int last = columns - atRight.width() - between.width();
    canvas.write(row, 0, atLeft);
    canvas.write(row, Math.max(atLeft.width(), Math.min(middle, last)), between);
    canvas.write(row, columns - atRight.width(), atRight);
  }

  private Symbol fill(Node node) {
    List<Symbol> symbols = scope.rowText(node).symbols("\"fill\"", scope.diagnostics());
    if (symbols.size() != 1) {
      throw node.error(
          "\"fill\" must be one character or glyph, and this takes "
              + Plural.count(symbols.size(), "cell"));
    }
    return symbols.get(0);
  }
}
