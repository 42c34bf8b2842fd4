package lcdc.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import lcdc.diagnostic.Location;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Sequence;
import lcdc.layout.yaml.ShownText;
import org.jspecify.annotations.Nullable;

/** Writes the rows of one screen, from the top down. */
final class RowWriter {
  private final Scope scope;
  private final Canvas canvas;
  private int row;
  private @Nullable Supplier<Location> firstSurplus;

  private RowWriter(Scope scope, Canvas canvas) {
    this.scope = scope;
    this.canvas = canvas;
  }

  /** Writes a block of text, a list of rows, or one aligned row. */
  static void write(Scope scope, Canvas canvas, Node rows) {
    RowWriter writer = new RowWriter(scope, canvas);
    if (rows instanceof Sequence list) {
      ShownText.checkRowsLineUp(list, scope.diagnostics());
      list.items().forEach(writer::writeItem);
    } else if (rows instanceof Mapping) {
      writer.writeItem(rows);
    } else {
      writer.writeLines(scope.screenText(rows));
    }
    writer.finish();
  }

  static void write(Scope scope, Canvas canvas, Line text) {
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
            nextRow(item::location, at -> aligned.write(canvas, at));
          } else {
            writeLine(scope.screenText(item).unbroken(), item::location);
          }
        });
    row = Math.max(row, before + 1);
  }

  private void writeLine(Line line, Supplier<Location> location) {
    for (Line part : scope.options().wrap() ? line.wrapped(scope.columns()) : List.of(line)) {
      nextRow(
          part.width() > 0 ? () -> part.locate(0) : location,
          at -> canvas.write(at, 0, scope.fitted(part, scope.columns(), "a row")));
    }
  }

  private void nextRow(Supplier<Location> location, IntConsumer writing) {
    int at = row++;
    if (at < scope.rows()) {
      scope.attempt(() -> writing.accept(at));
    } else if (firstSurplus == null) {
      firstSurplus = location;
    }
  }

  private void finish() {
    canvas.settle();
    if (firstSurplus != null) {
      scope.reportTooLong(firstSurplus, row, scope.rows(), "row", "the display");
    }
  }
}
