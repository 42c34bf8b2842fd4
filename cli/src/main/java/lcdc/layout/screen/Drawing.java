package lcdc.layout.screen;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdc.diagnostic.Location;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.live.model.Condition;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen;

/**
 * A screen as it was drawn.
 *
 * @param screen all that always shows
 * @param overlays the items of a live layout that come and go or blink, from the bottom up
 * @param layers what drew each cell, for the frames that are drawn over it
 */
public record Drawing(Screen screen, List<Overlay> overlays, Layers layers) {
  /**
   * A placed item with a condition.
   *
   * @param cells those that it covers, by their indexes in reading order
   */
  public record Overlay(
      Map<Integer, Symbol> cells, List<PlacedField> fields, Condition shown, Condition blink) {
    /** A copy that lacks one cell, since the frames of an animation share their overlays. */
    Overlay without(int index) {
      if (!cells.containsKey(index)) {
        return this;
      }
      Map<Integer, Symbol> rest = new HashMap<>(cells);
      rest.remove(index);
      return new Overlay(rest, fields, shown, blink);
    }
  }

  /** This drawing with other cells beneath its fields and overlays. */
  public Drawing withCells(List<Symbol> cells, Location location) {
    Grid<Symbol> grid = new Grid<>(screen.cells().columns(), screen.cells().rows(), cells);
    return new Drawing(
        new Screen(screen.name(), grid, screen.fields(), screen.cursor(), location),
        overlays,
        layers);
  }
}
