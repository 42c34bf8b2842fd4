package lcdc.live;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveField.Value;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Place;
import lcdc.live.model.Place.Item;
import lcdc.live.model.Place.Link;
import lcdc.live.model.Place.Menu;
import lcdc.screen.Screen;
import org.jspecify.annotations.Nullable;

/**
 * A live layout at work: its values, the place that shows, the way back, and the clocks. It is to
 * Java what {@code ui_state} and its functions are to C.
 *
 * <p>Keys carry no time. The clocks that a key restarts begin at the next {@link #update}.
 */
public final class LiveState {
  /** What blinks shows for so long, and is then blank for as long. */
  public static final int BLINK_MILLIS = 500;

  /** What a key reports to the program. */
  public sealed interface Event {
    /** The word that a program hears first: {@code action} or {@code changed}. */
    default String kind() {
      return this instanceof Action ? "action" : "changed";
    }

    /** The name of the action or of the field. */
    default String nameIn(LiveLayout layout) {
      return this instanceof Changed changed
          ? layout.fields().get(changed.field()).name()
          : layout.actions().get(((Action) this).action());
    }

    /** The action with that number was chosen. */
    record Action(int action) implements Event {}

    /** An edit of the field with that number has ended. */
    record Changed(int field) implements Event {}
  }

  /** A place on the way back, with its window if it is a menu. */
  private record Visit(int place, @Nullable MenuWindow window) {}

  /** An edit under way, and the value that breaking it off restores. */
  private record Edit(int item, int field, int before) {}

  private final LiveLayout layout;
  private final List<Value> values = new ArrayList<>();
  private final Map<Integer, Integer> chosenEntries = new HashMap<>();
  private final List<Visit> way = new ArrayList<>();
  private final Scrolls scrolls = new Scrolls();
  private @Nullable Edit edit;
  private int page;
  private long idleMillis;
  private long heldMillis;

  /** Whether a key or a link has come since the last update, so that the timeout starts again. */
  private boolean touched;

  /** Whether another place has been entered since then, so that its first frame has had no time. */
  private boolean arrived;

  private boolean blinks;

  /** At the first place, with the defaults. */
  public LiveState(LiveLayout layout) {
    this.layout = layout;
    for (LiveField field : layout.fields()) {
      values.add(field.initialValue());
    }
    open(layout.start());
  }

  public Value get(int field) {
    return values.get(field);
  }

  /** Any value of the field's kind will do, whatever its limits. */
  public void set(int field, Value value) {
    values.set(field, value);
  }

  /** Sets the fields that have a default. */
  public void setDefaults() {
    for (int field = 0; field < values.size(); field++) {
      if (layout.fields().get(field).hasDefault()) {
        set(field, layout.fields().get(field).initialValue());
      }
    }
  }

  /** Gives every field its example, as previews do. */
  public void setExamples() {
    for (int field = 0; field < values.size(); field++) {
      set(field, layout.fields().get(field).example());
    }
  }

  /** The entry of a list on which OK was last pressed. */
  public int chosenEntry(int list) {
    return chosenEntries.getOrDefault(list, 0);
  }

  /** The number of the list on one of whose entries the marker stands, if it does. */
  public OptionalInt markedList() {
    settle();
    MenuWindow window = window();
    MenuWindow.Position chosen = window == null ? null : window.chosen();
    int list = chosen == null ? Link.NONE : menu().items().get(chosen.item()).list();
    return list == Link.NONE ? OptionalInt.empty() : OptionalInt.of(list);
  }

  /** The number of the place that shows. */
  public int showing() {
    return way.get(way.size() - 1).place();
  }

  /** Goes to a place. If it is on the way back, that is a return to it. */
  public void open(int place) {
    follow(new Link(Link.NONE, false, place));
  }

  public Optional<Event> key(Place.Key key) {
    settle();
    touched = true;
    if (edit != null) {
      return keyInEdit(edit, key);
    }
    Place.Key plain = key.plain();
    if (window() != null) {
      return keyInMenu(requireNonNull(window()), plain);
    }
    if (place().body() instanceof Place.Message message && plain != Place.Key.BACK) {
      int last = message.pages().size() - 1;
      if (plain == Place.Key.OK && page == last) {
        return follow(Link.BACK);
      }
      page = Math.max(0, Math.min(last, page + (plain == Place.Key.UP ? -1 : 1)));
      return Optional.empty();
    }
    return follow(place().linkOf(plain));
  }

  /** Lets some time pass, and gives what the display is then to show. */
  public Screen update(long elapsedMillis) {
    settle();
    idleMillis += elapsedMillis;
    if (!touched && place().timeoutMillis() > 0 && idleMillis >= place().timeoutMillis()) {
      follow(place().then());
    }
    if (!arrived && place().body() instanceof Place.Frames frames) {
      play(frames, elapsedMillis);
    }
    scrolls.advance(elapsedMillis);
    if (touched) {
      idleMillis = 0;
      scrolls.restartLabel();
    }
    touched = false;
    arrived = false;
    settle();

    Compositor frame = new Compositor(layout, language(), values, scrolls, isDark(idleMillis));
    MenuWindow window = window();
    if (window != null) {
      frame.draw(menu(), window, edit != null);
    } else {
      frame.draw(place().pages().get(page));
    }
    blinks = frame.hasBlinking();
    return frame.toScreen(place());
  }

  /**
   * As {@link #update} would if it were called all the time: the clocks of keys begin at once, and
   * each timeout and each end of an animation is followed at its own moment.
   */
  public Screen advance(long millis) {
    Screen frame = touched || millis == 0 ? update(0) : null;
    long left = millis;
    while (frame == null || left > 0) {
      if (isStuckAtEnd() && heldMillis == 0 && idleMillis == 0) {
        // The last frame is held again and again, and each time leaves the state as it is now.
        left %= millisToNextMove().orElseThrow();
      }
      long step = Math.min(left, Math.max(1, millisToNextMove().orElse(left)));
      frame = update(step);
      left -= step;
    }
    return frame;
  }

  /**
   * How long the frame of the last update is sure to stay, unless it stays until a key or a value.
   */
  public OptionalLong millisToNextChange() {
    if (isStuckAtEnd()) {
      return OptionalLong.empty();
    }
    long next = Math.min(scrolls.millisToNextStep(), millisToNextMove().orElse(Long.MAX_VALUE));
    next = blinks ? Math.min(next, BLINK_MILLIS - idleMillis % BLINK_MILLIS) : next;
    return next == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(Math.max(1, next));
  }

  /** Whether an animation has come to a last frame in which nothing moves, and cannot go back. */
  private boolean isStuckAtEnd() {
    return place().body() instanceof Place.Frames frames
        && !frames.loops()
        && page == frames.holds().size() - 1
        && place().then().open() == Link.NONE
        && place().timeoutMillis() == 0
        && way.size() == 1
        && !blinks
        && scrolls.millisToNextStep() == Long.MAX_VALUE;
  }

  /** Whether what blinks is blank so long after the last key. */
  static boolean isDark(long idleMillis) {
    return idleMillis / BLINK_MILLIS % 2 == 1;
  }

  /** How long it is until the timeout or the next frame of an animation, if either is to come. */
  OptionalLong millisToNextMove() {
    long next = Long.MAX_VALUE;
    if (place().timeoutMillis() > 0) {
      next = place().timeoutMillis() - idleMillis;
    }
    if (place().body() instanceof Place.Frames frames) {
      next = Math.min(next, frames.holds().get(page) - heldMillis);
    }
    return next == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(next);
  }

  /** How long it is until the timeout or the end of an animation, if either is to come. */
  OptionalLong millisToLeave() {
    long left = place().timeoutMillis() > 0 ? place().timeoutMillis() - idleMillis : Long.MAX_VALUE;
    if (place().body() instanceof Place.Frames frames && !frames.loops()) {
      long holds = 0;
      for (int hold : frames.holds().subList(page, frames.holds().size())) {
        holds += hold;
      }
      left = Math.min(left, holds - heldMillis);
    }
    return left == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(left);
  }

  private Optional<Event> keyInEdit(Edit current, Place.Key key) {
    if (key == Place.Key.OK) {
      edit = null;
      return Optional.of(new Event.Changed(current.field()));
    } else if (key == Place.Key.BACK) {
      breakOffEdit();
    } else {
      boolean up = key == Place.Key.UP || key == Place.Key.NEXT;
      boolean wraps = menu().wraps();
      LiveField.Range range = layout.fields().get(current.field()).range();
      set(current.field(), new Value.Whole(range.stepped(number(current.field()), up, wraps)));
    }
    return Optional.empty();
  }

  private Optional<Event> keyInMenu(MenuWindow window, Place.Key key) {
    MenuWindow.Position chosen = window.chosen();
    if (key == Place.Key.BACK) {
      return follow(Link.BACK);
    } else if (chosen == null) {
      return Optional.empty();
    } else if (key != Place.Key.OK) {
      window.move(key == Place.Key.DOWN);
      return Optional.empty();
    }
    Item item = menu().items().get(chosen.item());
    if (item.list() != Link.NONE) {
      chosenEntries.put(item.list(), chosen.entry());
    }
    if (item.edit() == Link.NONE) {
      return follow(item.link());
    }
    LiveField field = layout.fields().get(item.edit());
    int before = number(item.edit());
    if (field.isSwitch()) {
      set(item.edit(), new Value.Whole(before == 0 ? 1 : 0));
      return Optional.of(new Event.Changed(item.edit()));
    }
    edit = new Edit(chosen.item(), item.edit(), before);
    set(item.edit(), new Value.Whole(field.range().clamp(before)));
    return Optional.empty();
  }

  private Optional<Event> follow(Link link) {
    if (link.back() || link.open() != Link.NONE) {
      breakOffEdit();
      touched = true;
    }
    if (link.open() != Link.NONE || (link.back() && way.size() > 1)) {
      if (link.back() && link.open() != showing()) {
        way.remove(way.size() - 1);
      }
      if (link.open() != Link.NONE) {
        arriveAt(link.open());
      }
      page = 0;
      heldMillis = 0;
      arrived = true;
    }
    return link.action() == Link.NONE
        ? Optional.empty()
        : Optional.of(new Event.Action(link.action()));
  }

  private void arriveAt(int place) {
    for (int i = 0; i < way.size(); i++) {
      if (way.get(i).place() == place) {
        way.subList(i + 1, way.size()).clear();
        return;
      }
    }
    int rows = layout.display().geometry().rows();
    Place.Body body = layout.places().get(place).body();
    way.add(
        new Visit(place, body instanceof Menu menu ? new MenuWindow(menu, rows, values) : null));
  }

  /** An animation with nowhere to go at its end stays at its last frame. */
  private void play(Place.Frames frames, long elapsedMillis) {
    heldMillis += elapsedMillis;
    while (heldMillis >= frames.holds().get(page)) {
      if (page == frames.holds().size() - 1 && !frames.loops()) {
        heldMillis = 0;
        follow(place().then());
        return;
      }
      heldMillis -= frames.holds().get(page);
      page = (page + 1) % frames.holds().size();
    }
  }

  /** Catches up with whatever the program has done to the values. */
  private void settle() {
    MenuWindow window = window();
    if (window != null) {
      if (edit != null && !menu().items().get(edit.item()).shown().holds(values)) {
        breakOffEdit();
      }
      window.settle();
    }
    if (layout.languages().size() > 1) {
      set(LiveLayout.LANGUAGE_FIELD, new Value.Whole(language()));
    }
    page = Math.max(0, Math.min(page, place().pages().size() - 1));
  }

  private void breakOffEdit() {
    if (edit != null) {
      set(edit.field(), new Value.Whole(edit.before()));
      edit = null;
    }
  }

  /** A language that does not exist is the first. */
  private int language() {
    int language = number(LiveLayout.LANGUAGE_FIELD);
    return language >= 0 && language < layout.languages().size() ? language : 0;
  }

  private int number(int field) {
    return ((Value.Whole) values.get(field)).number();
  }

  /** The place that shows, in the present language. */
  public Place place() {
    return layout.languages().get(language()).places().get(showing());
  }

  private Menu menu() {
    return (Menu) place().body();
  }

  private @Nullable MenuWindow window() {
    return way.get(way.size() - 1).window();
  }
}
