package lcdc.font;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** A rectangle of cells, in reading order. */
public record Grid<T>(int columns, int rows, List<T> cells) {
  public Grid {
    cells = List.copyOf(cells);
    if (cells.size() != columns * rows) {
      throw new IllegalArgumentException(cells.size() + " cells for " + columns + "x" + rows);
    }
  }

  public static <T> Grid<T> filled(int columns, int rows, T cell) {
    return new Grid<>(columns, rows, Collections.nCopies(columns * rows, cell));
  }

  public static <T> Grid<T> ofRow(List<T> cells) {
    return new Grid<>(cells.size(), 1, cells);
  }

  public T at(int row, int column) {
    return cells.get(row * columns + Objects.checkIndex(column, columns));
  }

  public List<T> row(int row) {
    return cells.subList(row * columns, (row + 1) * columns);
  }

  public <R> Grid<R> map(Function<? super T, ? extends R> mapping) {
    List<R> mapped = new ArrayList<>(cells.size());
    for (T cell : cells) {
      mapped.add(mapping.apply(cell));
    }
    return new Grid<>(columns, rows, mapped);
  }

  /** This grid with a smaller one drawn over it, which must fit. */
  public Grid<T> overlaid(int row, int column, Grid<? extends T> patch) {
    Objects.checkFromIndexSize(column, patch.columns, columns);
    List<T> drawn = new ArrayList<>(cells);
    for (int r = 0; r < patch.rows; r++) {
      for (int c = 0; c < patch.columns; c++) {
        drawn.set((row + r) * columns + column + c, patch.at(r, c));
      }
    }
    return new Grid<>(columns, rows, drawn);
  }
}
