package lcdc.live;

import java.util.ArrayList;
import java.util.List;
import lcdc.live.model.LiveField.Value;
import lcdc.live.model.Place.Menu;
import org.jspecify.annotations.Nullable;

/**
 * Where the marker and the top row stand in one menu. Items come and go with the values, so both
 * are kept as positions among all items, and {@link #settle} finds the nearest that are there.
 */
final class MenuWindow {
  /** An item, and for {@code each} one entry of its list. */
  record Position(int item, int entry) {

    boolean isAfter(Position other) {
      return item > other.item || (item == other.item && entry > other.entry);
    }
  }

  private static final Position FIRST = new Position(0, 0);

  private final Menu menu;
  private final int rows;
  private final List<Value> values;
  private Position chosen = FIRST;
  private Position top = FIRST;

  /** It reads the values whenever it needs them. */
  MenuWindow(Menu menu, int displayRows, List<Value> values) {
    this.menu = menu;
    this.rows = displayRows - menu.firstRow();
    this.values = values;
  }

  /** What the marker is on; nothing if no item is there. */
  @Nullable Position chosen() {
    return isThere(chosen) ? chosen : null;
  }

  /** The positions in the window, from its top. */
  List<Position> shown() {
    List<Position> shown = new ArrayList<>();
    for (Position at = isThere(top) ? top : null;
        at != null && shown.size() < rows;
        at = after(at)) {
      shown.add(at);
    }
    return shown;
  }

  void move(boolean down) {
    Position next = down ? after(chosen) : before(chosen);
    if (next == null && menu.wraps()) {
      next = down ? after(new Position(-1, 0)) : before(new Position(menu.items().size(), 0));
    }
    chosen = next == null ? chosen : next;
    settle();
  }

  /** Puts the marker on an item that is there, and moves the window as little as will show it. */
  void settle() {
    if (!isThere(chosen)) {
      // In a list that has shrunk, the marker stays with the list.
      Position near = count(chosen.item()) > 0 ? null : after(chosen);
      near = near == null ? before(chosen) : near;
      chosen = near == null ? FIRST : near;
    }
    Position highest = chosen;
    for (int row = 1; row < rows; row++) {
      Position above = before(highest);
      if (above == null || top.isAfter(above)) {
        break;
      }
      highest = above;
    }
    top = highest;
  }

  private boolean isThere(Position position) {
    return position.entry() < count(position.item());
  }

  private @Nullable Position after(Position from) {
    if (from.item() >= 0 && from.entry() + 1 < count(from.item())) {
      return new Position(from.item(), from.entry() + 1);
    }
    for (int item = from.item() + 1; item < menu.items().size(); item++) {
      if (count(item) > 0) {
        return new Position(item, 0);
      }
    }
    return null;
  }

  private @Nullable Position before(Position from) {
    if (from.entry() > 0 && count(from.item()) > 0) {
      return new Position(from.item(), Math.min(from.entry(), count(from.item())) - 1);
    }
    for (int item = from.item() - 1; item >= 0; item--) {
      if (count(item) > 0) {
        return new Position(item, count(item) - 1);
      }
    }
    return null;
  }

  /** How many rows an item takes now. */
  private int count(int index) {
    return menu.items().get(index).rows(values);
  }
}
