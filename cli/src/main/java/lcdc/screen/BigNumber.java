package lcdc.screen;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lcdc.font.Grid;
import lcdc.font.Symbol;

/**
 * A number in big digits, whose places are fixed.
 *
 * @param wideShapes the cells of each character that a digit's place can show
 * @param narrowShapes the cells of each character that a place one cell wide can show
 */
public record BigNumber(
    List<Place> places,
    int decimals,
    boolean zeroPadded,
    Map<Character, Grid<Symbol>> wideShapes,
    Map<Character, Grid<Symbol>> narrowShapes)
    implements Field.Content {
  /** Where one character stands, counted from the number's left edge. */
  public record Place(int column, boolean wide) {}

  @Override
  public List<Symbol> symbols() {
    return Stream.concat(wideShapes.values().stream(), narrowShapes.values().stream())
        .flatMap(shape -> shape.cells().stream())
        .toList();
  }
}
