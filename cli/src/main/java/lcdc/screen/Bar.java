package lcdc.screen;

import java.util.List;
import lcdc.font.Symbol;

/**
 * A bar that grows dot by dot, to the right or, if it is upright, from the bottom.
 *
 * @param pieces a cell with no, one, two and so on up to all of its columns (or rows) lit
 */
public record Bar(int width, int height, boolean upright, List<Symbol> pieces)
    implements Field.Content {
  @Override
  public List<Symbol> symbols() {
    return pieces;
  }
}
