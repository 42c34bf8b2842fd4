package lcdc.layout.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import lcdc.font.Symbol;
import lcdc.layout.screen.Drawing;
import lcdc.layout.text.Line;
import lcdc.layout.text.Namespace.Meaning;
import lcdc.layout.text.Scope;
import lcdc.live.model.Condition;
import lcdc.live.model.Page;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen;
import org.jspecify.annotations.Nullable;

/** Turns drawings and lines into pages. One instance serves all languages. */
final class Pages {
  private final Map<Page.Element, Page.Element> known = new HashMap<>();

  /** What always shows comes first, in reading order. The overlays follow. */
  static Page of(Scope scope, Drawing drawing) {
    Screen screen = drawing.screen();
    List<Page.Element> elements = new ArrayList<>();
    new Layer(
            scope, screen.cells().cells()::get, screen.fields(), Condition.ALWAYS, Condition.NEVER)
        .addTo(elements);
    for (Drawing.Overlay overlay : drawing.overlays()) {
      new Layer(scope, overlay.cells()::get, overlay.fields(), overlay.shown(), overlay.blink())
          .addTo(elements);
    }

    return new Page(List.copyOf(elements), scope.columns(), screen.cursor());
  }

  /** The same for a frame, which shares its elements with the equal ones of all other frames. */
  Page ofFrame(Scope scope, Drawing drawing) {
    Page page = of(scope, drawing);
    List<Page.Element> elements = new ArrayList<>(page.elements());
    elements.replaceAll(element -> known.computeIfAbsent(element, same -> same));
    return new Page(List.copyOf(elements), page.width(), page.cursor());
  }

  /** A piece of a menu's row, in which every cell belongs to an element. */
  static Page ofRow(Scope scope, Line text) {
    Line line = text.fromTheLeft();
    List<Page.Element> elements = new ArrayList<>();
    int start = 0;
    while (start < line.width()) {
      int end = start + 1;
      if (line.cells().get(start).anchored() instanceof Meaning.Fillable fillable) {
        end = start + fillable.field().width();
        elements.add(variable(0, start, scope.numbers().of(fillable.field().name())));
      } else {
        while (end < line.width() && line.cells().get(end).anchored() == null) {
          end++;
        }
        List<Symbol> cells = line.slice(start, end).symbols("a menu", scope.diagnostics());
        elements.add(
            new Page.Fixed(0, start, List.copyOf(cells), Condition.ALWAYS, Condition.NEVER));
      }
      start = end;
    }
    return new Page(List.copyOf(elements), line.width(), null);
  }

  static Page.Variable variable(int row, int column, int field) {
    return new Page.Variable(row, column, field, Condition.ALWAYS, Condition.NEVER);
  }

  /**
   * Cells and fields under the same conditions. {@code cells} gives null where it covers nothing.
   */
  private record Layer(
      Scope scope,
      IntFunction<@Nullable Symbol> cells,
      List<PlacedField> fields,
      Condition shown,
      Condition blink) {
    void addTo(List<Page.Element> elements) {
      for (int row = 0; row < scope.rows(); row++) {
        List<Symbol> run = new ArrayList<>();
        for (int column = 0; column <= scope.columns(); column++) {
          Symbol cell =
              column == scope.columns() || PlacedField.anyCovers(fields, row, column)
                  ? null
                  : cells.apply(row * scope.columns() + column);
          if (cell != null) {
            run.add(cell);
            continue;
          }
          addRun(row, column - run.size(), run, elements);
          run.clear();
          for (PlacedField placed : fields) {
            if (placed.row() == row && placed.column() == column) {
              elements.add(
                  new Page.Variable(
                      row, column, scope.numbers().of(placed.field().name()), shown, blink));
            }
          }
        }
      }
    }

    /** The bottom layer lies on a blank ground, so it needs no blanks at the ends of a run. */
    private void addRun(int row, int column, List<Symbol> run, List<Page.Element> elements) {
      boolean isBottom = shown.isAlways() && blink.isNever();
      int start = 0;
      int end = run.size();
      while (isBottom && start < end && run.get(start).equals(Symbol.Code.BLANK)) {
        start++;
      }
      while (isBottom && start < end && run.get(end - 1).equals(Symbol.Code.BLANK)) {
        end--;
      }
      if (start < end) {
        elements.add(
            new Page.Fixed(
                row, column + start, List.copyOf(run.subList(start, end)), shown, blink));
      }
    }
  }
}
