package lcdc.layout.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import lcdc.diagnostic.Location;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.layout.text.Line;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.Room;
import lcdc.layout.text.Scope;
import lcdc.layout.value.Keys;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Scalar;
import lcdc.layout.yaml.Sequence;
import lcdc.layout.yaml.ShownText;
import lcdc.screen.Field.Align;
import org.jspecify.annotations.Nullable;

/** Writes the rows of one screen, from the top down. */
public final class RowWriter {
  public static final Keys ALIGNED_KEYS = Keys.of("an aligned row", "left center right fill");

  private final Scope scope;
  private final Canvas canvas;
  private final List<Line> surplusFields = new ArrayList<>();
  private final List<Line> written = new ArrayList<>();
  private int row;
  private @Nullable Supplier<Location> firstSurplus;

  private RowWriter(Scope scope, Canvas canvas) {
    this.scope = scope;
    this.canvas = canvas;
  }

  /** Writes a block of text, a list of rows, or one aligned row. */
  public static void write(Scope scope, Canvas canvas, Node rows) {
    RowWriter writer = new RowWriter(scope, canvas);
    if (rows instanceof Sequence list) {
      ShownText.checkRowsLineUp(list, scope.diagnostics());
      list.items().forEach(writer::writeItem);
    } else if (rows instanceof Mapping) {
      writer.writeItem(rows);
    } else {
      Line text = scope.screenText(rows);
      scope.translator().fit(text, Room.box(scope.columns(), scope.rows()));
      writer.writeLines(text);
    }
    writer.finish();
  }

  public static void write(Scope scope, Canvas canvas, Line text) {
    RowWriter writer = new RowWriter(scope, canvas);
    writer.writeLines(text);
    writer.finish();
  }

  /** Blanks at the end of a line or of the whole text cannot be seen, and need not fit. */
  private void writeLines(Line text) {
    List<Line> lines = new ArrayList<>();
    int shown = 0;
    for (Line line : text.split()) {
      lines.add(line.withoutTrailingSpaces());
      shown = lines.get(lines.size() - 1).width() > 0 ? lines.size() : shown;
    }
    if (lines.size() == 1) {
      canvas.growsRightwards(row, 0, lines.get(0));
    }
    for (Line line : lines.subList(0, shown)) {
      writeLine(line, () -> line.locate(0));
    }
  }

  private void writeItem(Node item) {
    int before = row;
    scope.attempt(
        () -> {
          if (item instanceof Mapping mapping) {
            AlignedRow aligned = AlignedRow.read(scope, mapping);
            nextRow(
                item::location,
                List.of(aligned.left, aligned.center, aligned.right),
                at -> aligned.write(canvas, at));
          } else {
            Line line = scope.screenText(item).unbroken();
            canvas.growsRightwards(row, 0, line);
            writeLine(line, item::location);
          }
        });
    row = Math.max(row, before + 1);
  }

  private void writeLine(Line line, Supplier<Location> location) {
    for (Line part : scope.wrap() ? line.wrapped(scope.columns()) : List.of(line)) {
      nextRow(
          part.width() > 0 ? () -> part.locate(0) : location,
          List.of(part),
          at -> canvas.write(at, 0, scope.fitted(part, scope.columns(), "a row")));
    }
  }

  private void nextRow(Supplier<Location> location, List<Line> texts, IntConsumer writing) {
    int at = row++;
    written.addAll(scope.translator().isActive() ? texts : List.of());
    if (at < scope.rows()) {
      scope.attempt(() -> writing.accept(at));
    } else {
      firstSurplus = firstSurplus == null ? location : firstSurplus;
      texts.stream().filter(text -> text.firstField() != null).forEach(surplusFields::add);
    }
  }

  private void finish() {
    canvas.settle();
    if (firstSurplus != null) {
      scope.reportTooLong(
          firstSurplus, row, scope.rows(), "row", "the display", written, surplusFields);
    }
  }

  /**
   * A row with text at its left, in its centre or at its right, and a character that fills the
   * rest.
   */
  private static final class AlignedRow {
    private final Scope scope;
    private final Location location;
    private final Line left;
    private final Line center;
    private final Line right;
    private final @Nullable Symbol fill;

    private AlignedRow(Scope scope, KeywordMap map) {
      this.scope = scope;
      this.location = map.location();
      Line none = new Line(LocatedText.at(location, ""), List.of());
      Function<Node, Line> text = node -> scope.screenText(node).unbroken();
      this.left = map.read("left", none, text);
      this.center = map.read("center", none, text);
      this.right = map.read("right", none, text);
      this.fill =
          map.has("fill")
              ? map.read("fill", Symbol.Code.BLANK, node -> scope.oneCell(node, "fill"))
              : null;
      map.check();
    }

    static AlignedRow read(Scope scope, Mapping row) {
      KeywordMap.refuseText(row, ALIGNED_KEYS);
      Scalar key = row.entries().get(0).key();
      if (!row.isInBraces() && row.isOneLine() && !ALIGNED_KEYS.names().contains(key.text())) {
        scope
            .diagnostics()
            .warning(
                key.location(),
                "\""
                    + key.text()
                    + ":\" is taken for a key of an aligned row, and is not shown; to show it, "
                    + row.retypedInQuotes());
      }
      return new AlignedRow(scope, KeywordMap.of(row, ALIGNED_KEYS, scope.diagnostics()));
    }

    /** The centre gives way to the sides where they would meet. */
    void write(Canvas canvas, int row) {
      int columns = scope.columns();
      int needed = left.width() + center.width() + right.width();

      for (Line part : List.of(left, center, right)) {
        scope.translator().fit(part, Room.cells(columns - needed + part.width()));
      }
      Line atRight = right.cutTo(columns);
      Line atLeft = left.cutTo(columns - atRight.width());
      Line between = center.cutTo(columns - atRight.width() - atLeft.width());
      if (needed > columns) {
        List<Line> lost =
            List.of(
                left.after(atLeft.width()), center.after(between.width()), right.after(columns));
        scope.reportTooLong(
            () -> location, needed, columns, "cell", "a row", List.of(left, center, right), lost);
      }
      if (fill != null) {
        canvas.draw(row, 0, Grid.filled(columns, 1, fill), location);
      }
      int middle = Align.CENTER.cellsBefore(columns - between.width());
      int last = columns - atRight.width() - between.width();
      canvas.write(row, 0, atLeft);
      canvas.write(row, Math.max(atLeft.width(), Math.min(middle, last)), between);
      canvas.write(row, columns - atRight.width(), atRight);
    }
  }
}
