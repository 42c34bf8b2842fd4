package lcdc.layout.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import lcdc.diagnostic.Location;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.layout.text.Line;
import lcdc.layout.text.Line.Cell;
import lcdc.layout.text.Room;
import lcdc.layout.text.Scope;
import lcdc.layout.text.Translator;
import lcdc.layout.text.Translator.Overlap;
import lcdc.live.model.Condition;
import org.jspecify.annotations.Nullable;

/**
 * What has been drawn in each cell of a screen, kept only while translating. A later item hides an
 * earlier one without a word, as a layout may mean it to. So these tell when a translation has
 * grown into a neighbour, and how much room a text has before it does.
 */
public final class Layers {
  static final Layers NONE = new Layers(Translator.NONE, 0, new Layer[0]);

  /**
   * Something that is drawn.
   *
   * @param location where the layout has it
   * @param line its text; or null
   * @param field the name of the field that it is; or null
   */
  record Item(Location location, Condition shown, @Nullable Line line, @Nullable String field) {}

  /** An item's part in a cell, and the lower items that may show there too. */
  private record Layer(Item item, boolean blank, int offset, @Nullable Layer below) {}

  /** An item that grows to the right, and the cells that it takes now. */
  private record Growing(int row, int column, int width, Condition shown, Consumer<Room> fit) {}

  private final Translator translator;
  private final int columns;
  private final @Nullable Layer[] cells;
  private final List<Growing> growing = new ArrayList<>(0);

  private Layers(Translator translator, int columns, @Nullable Layer[] cells) {
    this.translator = translator;
    this.columns = columns;
    this.cells = cells;
  }

  /** Layers to draw on, over these. */
  Layers next(Scope scope) {
    if (!scope.translator().isActive()) {
      return NONE;
    }
    Layers next =
        new Layers(
            scope.translator(),
            scope.columns(),
            Arrays.copyOf(cells, scope.columns() * scope.rows()));
    next.growing.addAll(growing);
    return next;
  }

  void addText(int row, int column, Line line, Condition shown) {
    translator
        .useOf(line)
        .ifPresent(
            use -> {
              Item item = new Item(use.location(), shown, line, null);
              for (int i = 0; i < line.width(); i++) {
                add(row, column + i, item, line.cells().get(i).role() == Cell.Role.SPACE, i);
              }
            });
  }

  void addPicture(int row, int column, Grid<Symbol> picture, Item item) {
    for (int r = 0; r < picture.rows() && translator.isActive(); r++) {
      for (int c = 0; c < picture.columns(); c++) {
        boolean blank = item.field() == null && picture.at(r, c).equals(Symbol.Code.BLANK);
        add(row + r, column + c, item, blank, c);
      }
    }
  }

  /** Once the screen is drawn, {@code fit} is given the room up to the next item on the right. */
  void growsRightwards(int row, int column, int width, Condition shown, Consumer<Room> fit) {
    if (translator.isActive()) {
      growing.add(new Growing(row, column, width, shown, fit));
    }
  }

  /** The text that was last written to a cell, if any. */
  List<Line> textAt(int row, int column) {
    Layer top = translator.isActive() ? cells[row * columns + column] : null;
    return top == null || top.item().line() == null ? List.of() : List.of(top.item().line());
  }

  void measureRooms() {
    for (Growing item : growing) {
      int end = Math.min(columns, item.column() + item.width());
      while (end < columns && isFree(cells[item.row() * columns + end], item.shown())) {
        end++;
      }
      item.fit().accept(Room.cells(end - item.column()));
    }
  }

  private static boolean isFree(@Nullable Layer top, Condition shown) {
    for (Layer layer = top; layer != null; layer = layer.below()) {
      if (!layer.blank() && !shown.excludes(layer.item().shown())) {
        return false;
      }
    }
    return true;
  }

  private void add(int row, int column, Item item, boolean blank, int offset) {
    int index = row * columns + column;
    Layer added = new Layer(item, blank, offset, item.shown().isAlways() ? null : cells[index]);
    for (Layer layer = cells[index]; layer != null; layer = layer.below()) {
      if (!layer.blank() && !item.shown().excludes(layer.item().shown())) {
        report(layer, added, row, column);
      }
    }
    cells[index] = added;
  }

  private void report(Layer below, Layer above, int row, int column) {
    List<Line> lines = new ArrayList<>();
    Location at = above.item().location();
    for (Layer layer : List.of(above, below)) {
      Line line = layer.item().line();
      if (line != null) {
        lines.add(line);
        at = line.locate(layer.offset());
      }
    }
    translator.noteOverlap(
        new Overlap(below.item().location(), above.item().location(), row),
        at,
        "a text runs into its neighbour at row "
            + row
            + ", col "
            + column
            + ", so part of one is hidden; shorten it",
        lines,
        above.item().field());
  }
}
