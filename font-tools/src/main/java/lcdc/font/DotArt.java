package lcdc.font;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import org.jspecify.annotations.Nullable;

/**
 * Glyphs drawn as text, a character a dot. Cells may touch, or stand apart with a space between
 * columns of cells and an empty line between rows of them.
 */
public final class DotArt {
  private static final String LIT = "#*Xx1█";
  private static final String DARK = ".0_";

  /** Finds a dot in the user's input. */
  @FunctionalInterface
  public interface Locator {
    /** Both indices count from 0 in the lines of the art, the column in code points. */
    @Nullable Location locate(int line, int column);
  }

  private final List<String> lines;
  private final FontSize size;
  private final Locator locator;
  private final Diagnostics diagnostics = new Diagnostics();

  private DotArt(List<String> lines, FontSize size, Locator locator) {
    this.lines = lines;
    this.size = size;
    this.locator = locator;
  }

  /**
   * Reads art of one or more cells. Rows left out at the bottom of a cell are dark.
   *
   * @throws BadInputException with every row that is wrong
   */
  public static Grid<Glyph> parse(List<String> lines, FontSize size, Locator locator) {
    return new DotArt(lines, size, locator).read();
  }

  /** Draws cells with a space between columns and an empty line between rows. */
  public static String format(Grid<Glyph> glyphs, FontSize size) {
    StringBuilder art = new StringBuilder();
    for (int row = 0; row < glyphs.rows(); row++) {
      art.append(row > 0 ? "\n" : "");
      for (int y = 0; y < size.rows(); y++) {
        for (int column = 0; column < glyphs.columns(); column++) {
          art.append(column > 0 ? " " : "").append(glyphs.at(row, column).art(y));
        }
        art.append('\n');
      }
    }
    return art.toString();
  }

  /** Whether a character stands for a dot, lit or dark. */
  public static boolean isDot(int character) {
    return isLit(character) || DARK.indexOf(character) >= 0;
  }

  private static boolean isLit(int character) {
    return LIT.indexOf(character) >= 0;
  }

  private Grid<Glyph> read() {
    List<List<Integer>> cellRows = linesOfEachCellRow();
    if (cellRows.isEmpty()) {
      throw new BadInputException(
          locator.locate(0, 0), "the glyph has no dots; draw it in rows like .###.");
    }
    int columns = commonestWidth();
    List<Glyph> cells = new ArrayList<>();
    for (List<Integer> cellRow : cellRows) {
      cells.addAll(readCellRow(cellRow, columns));
    }
    diagnostics.throwIfErrors();
    return new Grid<>(columns, cellRows.size(), cells);
  }

  /** A row of cells ends at an empty line, or when it is full. */
  private List<List<Integer>> linesOfEachCellRow() {
    List<List<Integer>> cellRows = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= lines.size(); end++) {
      if (end == lines.size() || lines.get(end).isBlank()) {
        checkHeight(start, end);
        for (int top = start; top < end; top += size.rows()) {
          cellRows.add(IntStream.range(top, Math.min(end, top + size.rows())).boxed().toList());
        }
        start = end + 1;
      }
    }
    return cellRows;
  }

  /** A row or two beyond a full cell is far more often a slip than a second cell. */
  private void checkHeight(int start, int end) {
    int height = end - start;
    int beyond = height % size.rows();
    if (height > size.rows() && beyond != 0 && beyond != size.rows() - 1) {
      diagnostics.error(
          locator.locate(end - beyond, 0),
          "the glyph has "
              + height
              + " rows, and a cell has "
              + size.rows()
              + "; remove rows, or add "
              + (size.rows() - beyond)
              + " to fill the cell below");
    }
  }

  /** The width in cells that most rows agree on, so that errors point at the odd ones. */
  private int commonestWidth() {
    Map<Integer, Integer> votes = new HashMap<>();
    int commonest = 1;
    for (String line : lines) {
      int dots = dotsIn(line);
      int cells = Math.max(1, (dots + Glyph.WIDTH / 2) / Glyph.WIDTH);
      if (dots > 0 && votes.merge(cells, 1, Integer::sum) > votes.getOrDefault(commonest, 0)) {
        commonest = cells;
      }
    }
    return commonest;
  }

  private List<Glyph> readCellRow(List<Integer> cellRow, int columns) {
    List<String> rows = new ArrayList<>();
    for (int line : cellRow) {
      if (isWellFormed(line, columns)) {
        rows.add(lines.get(line).replace(" ", ""));
      }
    }
    List<Glyph> cells = new ArrayList<>();
    for (int column = 0; column < columns && !diagnostics.hasErrors(); column++) {
      int left = column * Glyph.WIDTH;
      cells.add(Glyph.drawn(rows.size(), (x, y) -> isLit(rows.get(y).charAt(left + x))));
    }
    return cells;
  }

  private boolean isWellFormed(int line, int columns) {
    int[] characters = lines.get(line).stripTrailing().codePoints().toArray();
    int dots = 0;
    for (int i = 0; i < characters.length; i++) {
      boolean betweenCells = characters[i] == ' ' && dots % Glyph.WIDTH == 0;
      if (isDot(characters[i])) {
        dots++;
      } else if (!betweenCells) {
        String what =
            characters[i] == ' ' ? "a space" : '"' + Character.toString(characters[i]) + '"';
        diagnostics.error(
            locator.locate(line, i),
            what + " is not a dot; write # * X 1 or █ for lit, and . 0 or _ for dark");
        return false;
      }
    }
    int expected = columns * Glyph.WIDTH;
    if (dots != expected) {
      diagnostics.error(
          locator.locate(line, 0),
          "this row has " + dots + " dots and needs " + expected + ", five for each cell");
    }
    return dots == expected;
  }

  private static int dotsIn(String line) {
    return (int) line.codePoints().filter(character -> !Character.isWhitespace(character)).count();
  }
}
