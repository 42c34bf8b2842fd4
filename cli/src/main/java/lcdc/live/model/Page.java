package lcdc.live.model;

import java.util.List;
import lcdc.font.Symbol;
import lcdc.screen.Screen.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * Cells and fields at fixed places: a screen, a page of a message, a frame of an animation, or a
 * piece of a menu's row.
 *
 * @param elements drawn in this order on a blank ground
 * @param width how many columns it takes
 */
public record Page(List<Element> elements, int width, @Nullable Cursor cursor) {
  public static final Page EMPTY = new Page(List.of(), 0, null);

  /** Something on a page. While it blinks, it is blank for half of each second. */
  public sealed interface Element {
    int row();

    int column();

    Condition shown();

    Condition blink();

    default int width(List<LiveField> fields) {
      return this instanceof Variable variable
          ? fields.get(variable.field()).format().width()
          : ((Fixed) this).cells().size();
    }

    default int height(List<LiveField> fields) {
      return this instanceof Variable variable ? fields.get(variable.field()).format().height() : 1;
    }
  }

  /** Cells side by side that never change. */
  public record Fixed(int row, int column, List<Symbol> cells, Condition shown, Condition blink)
      implements Element {}

  /** The value of the field with that number. */
  public record Variable(int row, int column, int field, Condition shown, Condition blink)
      implements Element {}

  /** A page of one row that is just these cells. */
  public static Page of(List<Symbol> cells) {
    return new Page(
        List.of(new Fixed(0, 0, cells, Condition.ALWAYS, Condition.NEVER)), cells.size(), null);
  }

  /** Whether it looks the same at all times and with any values. */
  public boolean isConstant() {
    for (Element element : elements) {
      if (element instanceof Variable
          || !element.shown().isAlways()
          || !element.blink().isNever()) {
        return false;
      }
    }
    return true;
  }
}
