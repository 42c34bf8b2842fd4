package lcdc.layout;

import java.util.ArrayList;
import java.util.List;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.layout.yaml.Node;
import lcdc.screen.Align;
import lcdc.screen.Bar;

/** One item of {@code place:}, which is drawn over what is already there. */
final class Placement {
  private final Scope scope;
  private final Canvas canvas;
  private final Section section;
  private final int row;
  private final int column;

  private Placement(Scope scope, Canvas canvas, Section section) {
    this.scope = scope;
    this.canvas = canvas;
    this.section = section;
    this.row = scope.row(section);
    this.column = scope.column(section);
  }

  static void draw(Scope scope, Canvas canvas, Node item) {
    Section section = Section.of(item, Keys.PLACE, scope.diagnostics());
    Placement placement = new Placement(scope, canvas, section);
    String kind = section.oneOf("text", "glyph", "field", "big", "bar");
    Node value = section.require(kind);
    switch (kind) {
      case "text" -> placement.text(value);
      case "glyph" -> placement.glyph(value);
      case "field" -> placement.field(value);
      case "big" -> placement.bigNumber(value);
      default -> placement.bar(value);
    }
  }

  private void glyph(Node name) {
    section.refuse("a glyph, which has its own size", "width", "height", "align");
    draw(scope.names().lookUp(name, "glyph", Meaning.Picture.class).cells());
  }

  private void field(Node name) {
    section.refuse(
        "a placed field, which is described under \"fields\"", "width", "height", "align");
    Meaning.Fillable fillable = scope.names().lookUp(name, "field", Meaning.Fillable.class);
    section.check();
    canvas.place(row, column, fillable, section.location());
  }

  private void bigNumber(Node value) {
    int height = Gauges.bigHeight(section, "height");
    Text digits = Gauges.valueOf(scope, value);
    Grid<Symbol> drawn =
        Gauges.bigNumber(scope, digits, height, 0, false).draw(digits.value(), digits.locate(0));
    int spare = Math.max(0, width(scope.columns() - column) - drawn.columns());
    int before = section.align().cellsBefore(spare);
    if (drawn.columns() > width(drawn.columns())) {
      throw digits.error(
          "these digits take " + drawn.columns() + " cells, more than \"width\" gives");
    }
    section.check();
    canvas.draw(row, column + before, drawn, section.location());
  }

  private void bar(Node value) {
    section.refuse("a bar", "align");
    boolean upright = section.has("height");
    int width = width(upright ? 1 : scope.columns() - column);
    Bar bar = Gauges.bar(scope, width, height(1), upright);
    draw(Gauges.filled(bar, Gauges.valueOf(scope, value)));
  }

  private void draw(Grid<Symbol> picture) {
    section.check();
    canvas.draw(row, column, picture, section.location());
  }

  /** Text in a box. Its lines wrap if the box has a height, and a box with a width is opaque. */
  private void text(Node value) {
    int width = width(scope.columns() - column);
    Align align = section.align();
    List<Line> lines = scope.flowingText(value).split();
    int height = height(Math.min(lines.size(), scope.rows() - row));
    section.check();
    if (section.has("width")) {
      draw(Grid.filled(width, height, Symbol.Code.BLANK));
    } else {
      canvas.claim(row, column, 0, height, section.location());
    }
    List<Line> shown = limited(height > 1 ? wrapped(lines, width) : lines, height);
    for (int i = 0; i < shown.size(); i++) {
      Line line = scope.fitted(shown.get(i), width, "its place");
      canvas.write(row + i, column + align.cellsBefore(width - line.width()), line);
    }
    canvas.settle();
  }

  private static List<Line> wrapped(List<Line> lines, int width) {
    List<Line> wrapped = new ArrayList<>();
    for (Line line : lines) {
      wrapped.addAll(line.wrapped(width));
    }
    return wrapped;
  }

  private List<Line> limited(List<Line> lines, int height) {
    if (lines.size() <= height) {
      return lines;
    }
    scope.reportTooLong(
        () -> lines.get(height).locate(0), lines.size(), height, "row", "its place");
    return lines.subList(0, height);
  }

  private int width(int otherwise) {
    return section.integer("width", otherwise, 1, scope.columns());
  }

  private int height(int otherwise) {
    return section.integer("height", otherwise, 1, scope.rows());
  }
}
