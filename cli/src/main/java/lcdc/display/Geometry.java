package lcdc.display;

import java.util.List;
import java.util.Optional;

/**
 * A size of display, and how its cells are wired to memory. The cells, in reading order, fall into
 * equal stretches that each show consecutive addresses; {@code starts} has the first address of
 * each stretch of one controller.
 */
public record Geometry(
    String name,
    int columns,
    int rows,
    int controllers,
    Geometry.Ddram ddram,
    List<Integer> starts) {
  /** As they are wired to an HD44780 or, for the 16x3, to an ST7036. */
  public static final List<Geometry> ALL =
      List.of(
          oneLine("8x1", 8),
          twoLines(16, 1, 0x00, 0x40),
          oneLine("16x1-linear", 16),
          oneLine("20x1", 20),
          oneLine("40x1", 40),
          twoLines(8, 2, 0x00, 0x40),
          twoLines(12, 2, 0x00, 0x40),
          twoLines(16, 2, 0x00, 0x40),
          twoLines(20, 2, 0x00, 0x40),
          twoLines(24, 2, 0x00, 0x40),
          twoLines(40, 2, 0x00, 0x40),
          new Geometry("16x3", 16, 3, 1, new Ddram(3, 16, 0x10), List.of(0x00, 0x10, 0x20)),
          twoLines(16, 4, 0x00, 0x40, 0x10, 0x50),
          twoLines(20, 4, 0x00, 0x40, 0x14, 0x54),
          new Geometry("40x4", 40, 4, 2, Ddram.TWO_LINES, List.of(0x00, 0x40)));

  /** The size with exactly this name. */
  public static Optional<Geometry> named(String name) {
    return ALL.stream().filter(geometry -> geometry.name.equals(name)).findFirst();
  }

  Geometry wiredTo(Ddram otherDdram, List<Integer> otherStarts) {
    return new Geometry(name, columns, rows, controllers, otherDdram, List.copyOf(otherStarts));
  }

  public int rowsPerController() {
    return rows / controllers;
  }

  /** Whether the third and fourth rows go on in the lines of the first and second. */
  public boolean isFolded() {
    return rowsPerController() > ddram.lines();
  }

  /** Which controller drives a row, counting from 0. */
  public int controllerOf(int row) {
    return row / rowsPerController();
  }

  /** A view of one controller's part of all the cells, which are in reading order. */
  public <T> List<T> shareOf(int controller, List<T> cells) {
    int each = rowsPerController() * columns;
    return cells.subList(controller * each, (controller + 1) * each);
  }

  /** The address that a cell shows, in its own controller, while the display is not shifted. */
  public int addressOf(int row, int column) {
    int stretch = rowsPerController() * columns / starts.size();
    int cell = row % rowsPerController() * columns + column;
    return starts.get(cell / stretch) + cell % stretch;
  }

  /** As {@link #addressOf}, but as an index of {@link Ddram}. */
  public int indexOf(int row, int column) {
    return ddram.indexOf(addressOf(row, column));
  }

  @Override
  public String toString() {
    return name;
  }

  private static Geometry oneLine(String name, int columns) {
    return new Geometry(name, columns, 1, 1, Ddram.ONE_LINE, List.of(0x00));
  }

  private static Geometry twoLines(int columns, int rows, Integer... starts) {
    return new Geometry(columns + "x" + rows, columns, rows, 1, Ddram.TWO_LINES, List.of(starts));
  }

  /**
   * The shape of a controller's display memory. An <i>index</i> numbers its cells without gaps,
   * line after line; an <i>address</i> is what the address counter holds.
   *
   * @param stride from the address of one line to that of the next
   */
  public record Ddram(int lines, int lineLength, int stride) {
    public static final Ddram ONE_LINE = new Ddram(1, 80);
    public static final Ddram TWO_LINES = new Ddram(2, 40);
    public static final int SECOND_LINE = 0x40;

    /** With the lines where an HD44780 has them. */
    public Ddram(int lines, int lineLength) {
      this(lines, lineLength, SECOND_LINE);
    }

    public int size() {
      return lines * lineLength;
    }

    public int addressOf(int index) {
      return index / lineLength * stride + index % lineLength;
    }

    public boolean hasAddress(int address) {
      return address < lineLength || (address / stride < lines && address % stride < lineLength);
    }

    public int indexOf(int address) {
      return address < lineLength ? address : address / stride * lineLength + address % stride;
    }

    /** The cell that shows in place of {@code index} once the display has shifted that far left. */
    public int shifted(int index, int shift) {
      int lineStart = index - index % lineLength;
      return lineStart + Math.floorMod(index - lineStart + shift, lineLength);
    }
  }
}
