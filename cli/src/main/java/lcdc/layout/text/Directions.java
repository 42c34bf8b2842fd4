package lcdc.layout.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lcdc.font.Symbol;
import lcdc.font.TextOrder;
import lcdc.layout.text.Line.Cell;
import lcdc.layout.text.Namespace.Meaning;

/** Gives the cells of a text with Hebrew in it their levels, which say which way each runs. */
final class Directions {
  private Directions() {}

  /**
   * The same cells in the same order, with their levels and with brackets turned where they must
   * be.
   *
   * @param marks the characters that have no cell, by the cell that they stand before
   */
  static List<Cell> resolved(Scope scope, Line line, Map<Integer, List<String>> marks) {
    Alphabet alphabet = scope.alphabet();
    List<Cell> cells = line.cells();
    List<String> characters = new ArrayList<>();
    List<Integer> positions = new ArrayList<>(cells.size());
    for (int i = 0; i < cells.size(); i++) {
      characters.addAll(marks.getOrDefault(i, List.of()));
      if (cells.get(i).role() != Cell.Role.JOINED) {
        characters.add(standInFor(cells.get(i)));
      }
      positions.add(characters.size() - 1);
    }
    characters.addAll(marks.getOrDefault(cells.size(), List.of()));
    alphabet
        .doubtOfOrder(characters, position -> line.locate(positions.indexOf(position)))
        .ifPresent(scope.diagnostics()::add);
    byte[] levels = alphabet.order().levels(characters);
    List<Cell> resolved = new ArrayList<>(cells.size());
    for (int i = 0; i < cells.size(); i++) {
      resolved.add(turned(alphabet, cells.get(i).atLevel(levels[positions.get(i)])));
    }
    return resolved;
  }

  /** A field counts as a number, so that "{hours}:{minutes}" and "{room}°C" hold together. */
  private static String standInFor(Cell cell) {
    if (cell.anchored() instanceof Meaning.Fillable) {
      return TextOrder.NUMBER;
    }
    // An Arabic letter without a glyph has its message already.
    boolean isMissing = cell.complaint() != null && TextOrder.needsJoining(cell.origin());
    return cell.isCharacter() && !isMissing ? cell.origin() : TextOrder.OBJECT;
  }

  private static Cell turned(Alphabet alphabet, Cell cell) {
    String shape = TextOrder.shapeOf(cell.origin(), cell.level());
    List<Symbol> symbols =
        shape.equals(cell.origin()) || !cell.isCharacter()
            ? List.of()
            : alphabet.symbolsOf(shape).orElse(List.of());
    return symbols.size() == 1 ? cell.showing(symbols.get(0)) : cell;
  }
}
