package lcdc.layout.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Plural;
import lcdc.display.Geometry;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.layout.screen.Drawing.Overlay;
import lcdc.layout.text.Line;
import lcdc.layout.text.Line.Cell;
import lcdc.layout.text.Namespace.Meaning;
import lcdc.layout.text.Scope;
import lcdc.live.model.Condition;
import lcdc.screen.Field;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen;
import lcdc.screen.Screen.Cursor;
import org.jspecify.annotations.Nullable;

/** A screen that is being drawn. It refuses what leaves the display or covers a field. */
public final class Canvas {
  /**
   * A field or a tall glyph in a text, which is drawn last so that text below it can be noticed.
   */
  private record Waiting(Meaning meaning, int row, int column, Location location) {}

  private final Scope scope;
  private final Symbol[] cells;
  private final List<PlacedField> fields = new ArrayList<>();
  private final List<Waiting> waiting = new ArrayList<>();
  private final List<Overlay> overlays = new ArrayList<>();
  private final Layers layers;
  private @Nullable Cursor cursor;
  private @Nullable FontText fontText;

  /** The overlay that is being drawn, if any. */
  private @Nullable Overlay open;

  public Canvas(Scope scope, @Nullable Drawing background) {
    this.scope = scope;
    this.cells = new Symbol[scope.columns() * scope.rows()];
    this.layers = (background == null ? Layers.NONE : background.layers()).next(scope);
    Arrays.fill(cells, Symbol.Code.BLANK);
    if (background != null) {
      background.screen().cells().cells().toArray(cells);
      fields.addAll(background.screen().fields());
      overlays.addAll(background.overlays());
      cursor = background.screen().cursor();
    }
  }

  /** Runs a step that draws, of which all shows and blinks under the given conditions. */
  void drawWhile(Condition shown, Condition blink, Runnable step) {
    if (shown.isAlways() && blink.isNever()) {
      step.run();
      return;
    }
    Overlay overlay = new Overlay(new HashMap<>(), new ArrayList<>(), shown, blink);
    overlays.add(overlay);
    open = overlay;
    try {
      step.run();
    } finally {
      open = null;
    }
  }

  /** Writes a line that fits. Its fields and tall glyphs appear at the next {@link #settle}. */
  public void write(int row, int column, Line text) {
    Line line = text.fromTheLeft();
    for (int i = 0; i < line.width(); i++) {
      Cell cell = line.cells().get(i);
      PlacedField covered = fieldIn(row, column + i, 1, 1);
      if (covered != null) {
        List<Line> lines = new ArrayList<>(List.of(line));
        lines.addAll(layers.textAt(covered.row(), covered.column()));
        throw covers(line.locate(i), covered, lines);
      }
      if (cell.complaint() != null) {
        scope.diagnostics().add(cell.complaint());
      }
      if (cell.anchored() != null) {
        waiting.add(new Waiting(cell.anchored(), row, column + i, line.locate(i)));
      }
      set(row, column + i, cell.symbol());
    }
    layers.addText(row, column, line, shown());
  }

  /** Says that a line starts at a cell whatever its length, and so has room up to its neighbour. */
  void growsRightwards(int row, int column, Line line) {
    if (row < scope.rows()) {
      layers.growsRightwards(
          row, column, line.width(), shown(), room -> scope.translator().fit(line, room));
    }
  }

  /** Draws the fields and tall glyphs of the lines written so far. */
  public void settle() {
    for (Waiting next : waiting) {
      scope.attempt(() -> settle(next));
    }
    waiting.clear();
  }

  public void draw(int row, int column, Grid<Symbol> picture, Location location) {
    paint(row, column, picture, location);
    layers.addPicture(row, column, picture, new Layers.Item(location, shown(), null, null));
  }

  /** Places a field that stands by itself, and not in a text. */
  void place(int row, int column, Meaning.Fillable fillable, Location location) {
    String name = fillable.field().name();
    try {
      keepCells(row, column, fillable, location);
    } catch (BadInputException e) {
      // Unless a translation has been blamed already, this field's choices may be the cause.
      Diagnostic cause = e.diagnostics().get(0);
      throw location.equals(cause.location())
          ? scope.translator().tooLarge(location, cause.message(), List.of(), name)
          : e;
    }
    layers.addPicture(
        row, column, fillable.field().example(), new Layers.Item(location, shown(), null, name));
    layers.growsRightwards(
        row,
        column,
        fillable.field().width(),
        shown(),
        room -> scope.translator().fitField(name, room));
  }

  private void paint(int row, int column, Grid<Symbol> picture, Location location) {
    claim(row, column, picture.columns(), picture.rows(), location);
    for (int r = 0; r < picture.rows(); r++) {
      for (int c = 0; c < picture.columns(); c++) {
        set(row + r, column + c, picture.at(r, c));
      }
    }
  }

  private void keepCells(int row, int column, Meaning.Fillable fillable, Location location) {
    Field field = fillable.field();
    for (PlacedField other : fields) {
      if (!scope.live() && other.field().name().equals(field.name())) {
        throw new BadInputException(
            location,
            "the field \""
                + field.name()
                + "\" already stands on this screen, at "
                + positionOf(other)
                + "; define a second field for this place");
      }
    }
    paint(row, column, Grid.filled(field.width(), field.height(), Symbol.Code.BLANK), location);
    (open == null ? fields : open.fields())
        .add(new PlacedField(field, row, column, fillable.value()));
  }

  /** Makes sure that a rectangle lies on the display and clear of all fields. */
  public void claim(int row, int column, int width, int height, Location location) {
    checkFits(column, width, scope.columns(), "column", location);
    checkFits(row, height, scope.rows(), "row", location);
    PlacedField covered = fieldIn(row, column, width, height);
    if (covered != null) {
      // The field is in the way because of its own width, or of the text before it.
      throw covers(location, covered, layers.textAt(covered.row(), covered.column()));
    }
  }

  void showCursor(Cursor visible) {
    cursor = visible;
  }

  FontText fontText() {
    if (fontText == null) {
      fontText = new FontText(scope);
    }
    return fontText;
  }

  public Drawing finish(String name, Location location) {
    for (int i = 0; fontText != null && i < scope.display().geometry().controllers(); i++) {
      IdentityHashMap<Symbol, Symbol> shown = fontText.fit(symbolsOn(i), fieldsOn(i));
      Arrays.asList(cells).replaceAll(cell -> shown.getOrDefault(cell, cell));
      for (Overlay overlay : overlays) {
        overlay.cells().replaceAll((index, cell) -> shown.getOrDefault(cell, cell));
      }
    }
    layers.measureRooms();
    Grid<Symbol> grid = new Grid<>(scope.columns(), scope.rows(), Arrays.asList(cells));
    return new Drawing(
        new Screen(name, grid, List.copyOf(fields), cursor, location),
        List.copyOf(overlays),
        layers);
  }

  public static String positionOf(PlacedField placed) {
    return "row " + placed.row() + ", col " + placed.column();
  }

  /** All cells that one controller may have to show, under any conditions. */
  private List<Symbol> symbolsOn(int controller) {
    Geometry geometry = scope.display().geometry();
    List<Symbol> symbols = new ArrayList<>(geometry.shareOf(controller, Arrays.asList(cells)));
    for (Overlay overlay : overlays) {
      for (Map.Entry<Integer, Symbol> cell : overlay.cells().entrySet()) {
        if (geometry.controllerOf(cell.getKey() / scope.columns()) == controller) {
          symbols.add(cell.getValue());
        }
      }
    }
    return symbols;
  }

  private List<Field> fieldsOn(int controller) {
    Geometry geometry = scope.display().geometry();
    List<PlacedField> all = new ArrayList<>(fields);
    overlays.forEach(overlay -> all.addAll(overlay.fields()));
    all.removeIf(
        placed ->
            geometry.controllerOf(placed.row()) != controller
                && geometry.controllerOf(placed.row() + placed.field().height() - 1) != controller);
    return all.stream().map(PlacedField::field).toList();
  }

  /** What always shows hides the overlays beneath it for good, so they lose that cell. */
  private void set(int row, int column, Symbol symbol) {
    int index = row * scope.columns() + column;
    if (open != null) {
      open.cells().put(index, symbol);
      return;
    }
    cells[index] = symbol;
    for (int i = 0; i < overlays.size(); i++) {
      overlays.set(i, overlays.get(i).without(index));
    }
  }

  private Condition shown() {
    return open == null ? Condition.ALWAYS : open.shown();
  }

  private boolean isBlank(int row, int column) {
    int index = row * scope.columns() + column;
    return Symbol.Code.BLANK.equals(
        open == null ? cells[index] : open.cells().getOrDefault(index, Symbol.Code.BLANK));
  }

  private void settle(Waiting next) {
    if (next.meaning() instanceof Meaning.Fillable fillable) {
      checkRoomBelow(next, fillable.field().example());
      keepCells(next.row(), next.column(), fillable, next.location());
    } else if (next.meaning() instanceof Meaning.Picture picture) {
      checkRoomBelow(next, picture.cells());
      paint(next.row(), next.column(), picture.cells(), next.location());
    }
  }

  private void checkRoomBelow(Waiting tall, Grid<Symbol> size) {
    claim(tall.row(), tall.column(), size.columns(), size.rows(), tall.location());
    for (int row = tall.row() + 1; row < tall.row() + size.rows(); row++) {
      for (int column = tall.column(); column < tall.column() + size.columns(); column++) {
        if (!isBlank(row, column)) {
          throw new BadInputException(
              tall.location(),
              "this is "
                  + size.rows()
                  + " rows high, and would hide the text at row "
                  + row
                  + ", col "
                  + column
                  + "; leave spaces there");
        }
      }
    }
  }

  private static void checkFits(int start, int size, int available, String unit, Location at) {
    if (start + size > available) {
      throw new BadInputException(
          at,
          "this reaches "
              + Plural.count(start + size - available, unit)
              + " past the display's edge: it takes "
              + size
              + " from "
              + unit
              + " "
              + start
              + ", and the display has "
              + available);
    }
  }

  /** A field in a rectangle that can show together with what is being drawn. */
  private @Nullable PlacedField fieldIn(int row, int column, int width, int height) {
    PlacedField found = fieldIn(fields, row, column, width, height);
    for (int i = 0; i < overlays.size() && found == null; i++) {
      if (open == null || !open.shown().excludes(overlays.get(i).shown())) {
        found = fieldIn(overlays.get(i).fields(), row, column, width, height);
      }
    }
    return found;
  }

  private static @Nullable PlacedField fieldIn(
      List<PlacedField> fields, int row, int column, int width, int height) {
    for (PlacedField placed : fields) {
      if (row < placed.row() + placed.field().height()
          && placed.row() < row + height
          && column < placed.column() + placed.field().width()
          && placed.column() < column + width) {
        return placed;
      }
    }
    return null;
  }

  /** The {@code lines} are those that a translation may have made too long. */
  private BadInputException covers(Location location, PlacedField placed, List<Line> lines) {
    String message =
        "this would cover the field \""
            + placed.field().name()
            + "\" at "
            + positionOf(placed)
            + ", whose cells belong to the firmware; move one of the two";
    return scope.translator().tooLarge(location, message, lines, placed.field().name());
  }
}
