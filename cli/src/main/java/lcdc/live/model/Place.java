package lcdc.live.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import lcdc.diagnostic.Location;
import lcdc.font.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A screen, menu, message or animation.
 *
 * @param keys where the keys of a screen or an animation lead
 * @param timeoutMillis how long it stays without a key; 0 for no limit
 * @param then where the timeout and the end of an animation lead
 */
public record Place(
    String name,
    Body body,
    Map<Key, Link> keys,
    int timeoutMillis,
    Link then,
    @Nullable Location location) {

  /** The keys, in the order of their numbers in C, which start at 1. */
  public enum Key {
    UP,
    DOWN,
    OK,
    BACK,
    /** A knob's way of saying up in an edit, and down everywhere else. */
    NEXT,
    PREVIOUS;

    /** What it means outside an edit. */
    public Key plain() {
      return this == NEXT ? DOWN : this == PREVIOUS ? UP : this;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * What a key or a menu item does.
   *
   * @param action the number of the action that it reports, or {@link #NONE}
   * @param back whether it leaves this place. If it also opens one, that takes this one's position
   *     on the way back
   * @param open the number of the place that it opens, or {@link #NONE}
   */
  public record Link(int action, boolean back, int open) {
    public static final int NONE = -1;
    public static final Link STAY = new Link(NONE, false, NONE);
    public static final Link BACK = new Link(NONE, true, NONE);
  }

  /** What a place shows. */
  public sealed interface Body {}

  /** A screen. */
  public record Still(Page page) implements Body {}

  /** A text in pages, of which there may be more in one language than in another. */
  public record Message(List<Page> pages) implements Body {}

  /** An animation: frames, and the milliseconds that each is held. */
  public record Frames(List<Page> pages, List<Integer> holds, boolean loops) implements Body {
    /** How long all frames take, once through. */
    public long lapMillis() {
      long lap = 0;
      for (int hold : holds) {
        lap += hold;
      }
      return lap;
    }
  }

  /**
   * A list of items, of which a window shows.
   *
   * @param title the top row, if the menu has one
   * @param scrollMillis how long a chosen label that is too long takes to move a cell; or 0
   */
  public record Menu(
      List<Item> items, @Nullable Page title, Symbol marker, boolean wraps, int scrollMillis)
      implements Body {
    public int firstRow() {
      return title == null ? 0 : 1;
    }
  }

  /**
   * An item of a menu.
   *
   * @param value what stands at the right edge
   * @param edit the number of the field that OK edits, or {@link Link#NONE}
   * @param list the number of the list whose entries stand in its place, or {@link Link#NONE}
   */
  public record Item(Page label, Page value, Link link, int edit, int list, Condition shown) {
    /** How many rows it takes with these values. */
    public int rows(List<LiveField.Value> values) {
      if (!shown.holds(values)) {
        return 0;
      }
      return list == Link.NONE ? 1 : ((LiveField.Value.Entries) values.get(list)).labels().size();
    }
  }

  /** Where a key leads, other than those of a knob. */
  public Link linkOf(Key key) {
    return keys.getOrDefault(key, key == Key.BACK ? Link.BACK : Link.STAY);
  }

  /** The pages of a screen, a message or an animation. A menu has none. */
  public List<Page> pages() {
    if (body instanceof Still still) {
      return List.of(still.page());
    } else if (body instanceof Message message) {
      return message.pages();
    }
    return body instanceof Frames frames ? frames.pages() : List.of();
  }

  /** What a diagnostic calls it. */
  public String kind() {
    if (body instanceof Still) {
      return "screen";
    } else if (body instanceof Message) {
      return "message";
    }
    return body instanceof Menu ? "menu" : "animation";
  }
}
