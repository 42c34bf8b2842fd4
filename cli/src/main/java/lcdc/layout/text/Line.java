package lcdc.layout.text;

import java.util.ArrayList;
import java.util.List;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.font.Characters;
import lcdc.font.Symbol;
import lcdc.font.TextOrder;
import lcdc.layout.text.Namespace.Meaning;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a text, or of a part of it. They are in the order of reading, in which a line is cut
 * and wrapped. Whatever draws it takes them {@link #fromTheLeft}.
 */
public record Line(LocatedText text, List<Cell> cells) {
  /**
   * One cell of a text.
   *
   * @param origin the character, or the name of the glyph or field, that it shows
   * @param index the char of the text that it came from
   * @param anchored the field, or the glyph of several rows, whose top left corner it is
   * @param complaint what to report if the cell is shown, and not cut off
   * @param level its level in the {@link TextOrder}; 0 for a cell that stands where it shows
   */
  public record Cell(
      Symbol symbol,
      Role role,
      String origin,
      int index,
      @Nullable Meaning anchored,
      @Nullable Diagnostic complaint,
      int level) {

    /** What a cell means to the breaking of lines. */
    public enum Role {
      LETTER,
      /** Belongs with the cell before it, as the second cell of a field does. */
      JOINED,
      SPACE,
      LINE_END
    }

    static Cell of(Symbol symbol, Role role, String origin, int index) {
      return new Cell(symbol, role, origin, index, null, null, 0);
    }

    /** Whether it shows a character, and not something that has a longer name. */
    boolean isCharacter() {
      return anchored == null && Characters.split(origin).size() == 1;
    }

    Cell showing(Symbol other) {
      return new Cell(other, role, origin, index, anchored, complaint, level);
    }

    Cell complaining(Diagnostic message) {
      return new Cell(symbol, role, origin, index, anchored, message, level);
    }

    Cell atLevel(int other) {
      return new Cell(symbol, role, origin, index, anchored, complaint, other);
    }
  }

  public int width() {
    return cells.size();
  }

  public Location locate(int cell) {
    return text.locate(cell < cells.size() ? cells.get(cell).index() : 0);
  }

  /** Its characters, with vars expanded and with glyphs as their names. */
  public String characters() {
    StringBuilder characters = new StringBuilder();
    for (Cell cell : cells) {
      characters.append(cell.role() == Cell.Role.JOINED ? "" : cell.origin());
    }
    return characters.toString();
  }

  /** Its cells as they stand on the display. Those have no level, so asking twice does no harm. */
  public Line fromTheLeft() {
    if (!hasLevels()) {
      return this;
    }
    List<Cell> arranged = new ArrayList<>(width());
    for (List<Cell> unit : TextOrder.arranged(unitsOf(cells), unit -> unit.get(0).level())) {
      unit.forEach(cell -> arranged.add(cell.atLevel(0)));
    }
    return new Line(text, arranged);
  }

  /** Whether a reader begins it at its right end. */
  public boolean startsAtTheRight() {
    for (Cell cell : cells) {
      if (cell.role() != Cell.Role.SPACE && cell.level() == 0) {
        return false;
      }
    }
    return hasLevels();
  }

  /** Cells in their groups: each with those that are joined to it. */
  public static List<List<Cell>> unitsOf(List<Cell> cells) {
    List<List<Cell>> units = new ArrayList<>();
    for (int start = 0, end = 1; start < cells.size(); start = end++) {
      while (end < cells.size() && cells.get(end).role() == Cell.Role.JOINED) {
        end++;
      }
      units.add(cells.subList(start, end));
    }
    return units;
  }

  public Line slice(int from, int to) {
    return new Line(text, cells.subList(from, to));
  }

  /** Its first cells, up to some width, without half a field or half a character at the end. */
  public Line cutTo(int most) {
    int end = Math.min(most, width());
    while (end > 0 && end < width() && is(end, Cell.Role.JOINED)) {
      end--;
    }
    return slice(0, end);
  }

  /** What {@link #cutTo} leaves out. */
  public Line after(int most) {
    return slice(cutTo(most).width(), width());
  }

  /** The name of the first field that starts in it. */
  public @Nullable String firstField() {
    for (Cell cell : cells) {
      if (cell.anchored() instanceof Meaning.Fillable fillable) {
        return fillable.field().name();
      }
    }
    return null;
  }

  /** The parts between its line ends. */
  public List<Line> split() {
    List<Line> lines = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= width(); end++) {
      if (end == width() || is(end, Cell.Role.LINE_END)) {
        lines.add(slice(start, end));
        start = end + 1;
      }
    }
    return lines;
  }

  /** This line. It is an error if it holds a line break. */
  public Line unbroken() {
    for (int i = 0; i < width(); i++) {
      if (is(i, Cell.Role.LINE_END)) {
        throw new BadInputException(
            locate(i),
            "a line break cannot stand here; remove it or, if \\n is meant as two characters, use"
                + " single quotes");
      }
    }
    return this;
  }

  public Line withoutTrailingSpaces() {
    int end = width();
    while (end > 0 && is(end - 1, Cell.Role.SPACE)) {
      end--;
    }
    return slice(0, end);
  }

  /** Breaks it at spaces into lines of at most some width. A longer word breaks where it must. */
  public List<Line> wrapped(int most) {
    List<Line> lines = new ArrayList<>();
    Line rest = this;
    do {
      lines.add(rest.firstRow(most));
      rest = rest.afterFirstRow(most);
    } while (rest.width() > 0);
    return lines;
  }

  /** The first of the lines that {@link #wrapped} gives. */
  public Line firstRow(int most) {
    return width() <= most ? this : slice(0, breakBefore(most)).withoutTrailingSpaces();
  }

  /** What is left after {@link #firstRow}, without the spaces at the break. */
  public Line afterFirstRow(int most) {
    int start = width() <= most ? width() : breakBefore(most);
    while (start < width() && is(start, Cell.Role.SPACE)) {
      start++;
    }
    return slice(start, width());
  }

  /** This line. Anything of several rows in it is an error, which names the {@code place}. */
  public Line oneRowHigh(String place) {
    for (Cell cell : cells) {
      if (cell.anchored() instanceof Meaning.Picture
          || (cell.anchored() instanceof Meaning.Fillable tall && tall.field().height() > 1)) {
        throw new BadInputException(
            text.locate(cell.index()),
            "\"" + cell.origin() + "\" is several rows high, and cannot stand in " + place);
      }
    }
    return this;
  }

  /** Its symbols, from the left. A field or a tall glyph is an error, which names the place. */
  public List<Symbol> symbols(String place, Diagnostics diagnostics) {
    List<Symbol> symbols = new ArrayList<>(width());
    for (Cell cell : unbroken().fromTheLeft().cells) {
      if (cell.anchored() != null) {
        String what =
            cell.anchored() instanceof Meaning.Fillable ? "a field" : "a glyph of several rows";
        throw new BadInputException(text.locate(cell.index()), what + " cannot stand in " + place);
      }
      if (cell.complaint() != null) {
        diagnostics.add(cell.complaint());
      }
      symbols.add(cell.symbol());
    }
    return symbols;
  }

  private boolean hasLevels() {
    for (Cell cell : cells) {
      if (cell.level() > 0) {
        return true;
      }
    }
    return false;
  }

  private int breakBefore(int limit) {
    for (int end = limit; end > 0; end--) {
      if (is(end, Cell.Role.SPACE) && !is(end - 1, Cell.Role.SPACE)) {
        return end;
      }
    }
    int whole = cutTo(limit).width();
    return whole > 0 ? whole : limit;
  }

  private boolean is(int cell, Cell.Role role) {
    return cells.get(cell).role() == role;
  }
}
