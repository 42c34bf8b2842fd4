package lcdc.layout.screen;

import java.util.ArrayList;
import java.util.List;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.layout.field.BarField;
import lcdc.layout.field.BigField;
import lcdc.layout.text.Line;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.Namespace.Meaning;
import lcdc.layout.text.Room;
import lcdc.layout.text.Scope;
import lcdc.layout.value.Keys;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.yaml.Node;
import lcdc.screen.Bar;
import lcdc.screen.Field.Align;

/** One item of {@code place:}, which is drawn over what is already there. */
public final class Placement {
  public static final Keys KEYS =
      Keys.of(
              "an item of \"place\"",
              "row col text glyph field big bar width height align font max-glyphs")
          .andIfLive("if unless blink");

  private final Scope scope;
  private final Canvas canvas;
  private final KeywordMap map;
  private final int row;
  private final int column;

  private Placement(Scope scope, Canvas canvas, KeywordMap map) {
    this.scope = scope;
    this.canvas = canvas;
    this.map = map;
    this.row = scope.row(map);
    this.column = scope.column(map);
  }

  public static void draw(Scope scope, Canvas canvas, Node item) {
    KeywordMap map = scope.keysOf(item, KEYS);
    Placement placement = new Placement(scope, canvas, map);
    canvas.drawWhile(scope.numbers().shown(map), scope.numbers().blink(map), placement::drawItem);
  }

  private void drawItem() {
    String kind = map.oneOf("text", "glyph", "field", "big", "bar");
    Node value = map.require(kind);
    if (map.has("font") && (kind.equals("text") || kind.equals("big"))) {
      inFont(value);
      return;
    }
    map.refuse("a " + kind, "font");
    map.refuse("an item without \"font\"", "max-glyphs");
    switch (kind) {
      case "text" -> text(value);
      case "glyph" -> glyph(value);
      case "field" -> field(value);
      case "big" -> big(value);
      default -> bar(value);
    }
  }

  private void glyph(Node name) {
    map.refuse("a glyph, which has its own size", "width", "height", "align");
    draw(scope.glyph(name).cells());
  }

  private void field(Node name) {
    map.refuse("a placed field, which is described under \"fields\"", "width", "height", "align");
    Meaning.Fillable fillable = scope.names().lookUp(name, "field", Meaning.Fillable.class);
    map.check();
    canvas.place(row, column, fillable, map.location());
  }

  private void big(Node value) {
    int height = BigField.bigHeight(map, "height");
    LocatedText text =
        scope.largeText(
            value, Room.box(width(scope.columns() - column), height).forLarge("big letters"));
    Grid<Symbol> drawn = BigField.bigText(scope, text, height);
    int spare = Math.max(0, width(scope.columns() - column) - drawn.columns());
    int before = map.align().cellsBefore(spare);
    if (drawn.columns() > width(drawn.columns())) {
      throw text.error(
          "these big characters take " + drawn.columns() + " cells, more than \"width\" gives");
    }
    map.check();
    canvas.draw(row, column + before, drawn, map.location());
  }

  private void inFont(Node value) {
    int width = width(scope.columns() - column);
    Room room = Room.box(width, height(scope.rows() - row)).forLarge("letters of a font");
    Grid<Symbol> drawn =
        canvas.fontText().set(scope.largeText(value, room), map, width, scope.rows() - row);
    int before = map.align().cellsBefore(width - drawn.columns());
    if (map.has("width")) {
      draw(Grid.filled(width, drawn.rows(), Symbol.Code.BLANK));
    }
    canvas.draw(row, column + before, drawn, map.location());
  }

  private void bar(Node value) {
    map.refuse("a bar", "align");
    boolean upright = map.has("height");
    int width = width(upright ? 1 : scope.columns() - column);
    Bar bar = BarField.bar(scope, width, height(1), upright);
    draw(BarField.filled(bar, scope.valueOf(value)));
  }

  private void draw(Grid<Symbol> picture) {
    map.check();
    canvas.draw(row, column, picture, map.location());
  }

  /** Text in a box. Its lines wrap if the box has a height, and a box with a width is opaque. */
  private void text(Node value) {
    int width = width(scope.columns() - column);
    Align align = map.align();
    Line whole = scope.flowingText(value);
    List<Line> lines = whole.split();
    int height = height(Math.min(lines.size(), scope.rows() - row));
    map.check();
    scope.translator().fit(whole, Room.box(width, height));
    if (height == 1 && !map.has("width") && align == Align.LEFT) {
      canvas.growsRightwards(row, column, whole);
    }
    if (map.has("width")) {
      draw(Grid.filled(width, height, Symbol.Code.BLANK));
    } else {
      canvas.claim(row, column, 0, height, map.location());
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
        () -> lines.get(height).locate(0),
        lines.size(),
        height,
        "row",
        "its place",
        lines,
        lines.subList(height, lines.size()));
    return lines.subList(0, height);
  }

  private int width(int otherwise) {
    return map.integer("width", otherwise, 1, scope.columns());
  }

  private int height(int otherwise) {
    return map.integer("height", otherwise, 1, scope.rows());
  }
}
