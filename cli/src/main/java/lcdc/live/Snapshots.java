package lcdc.live;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lcdc.live.MenuWindow.Position;
import lcdc.live.model.Condition;
import lcdc.live.model.Format;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveField.Value;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Page;
import lcdc.live.model.Place;
import lcdc.live.model.Place.Item;
import lcdc.live.model.Place.Menu;
import lcdc.screen.Animation;
import lcdc.screen.Layout;
import lcdc.screen.Screen;
import org.jspecify.annotations.Nullable;

/**
 * The places of a live layout as ordinary screens and animations, which can be compiled to streams.
 * Each is drawn by itself, whether or not any keys lead to it, and no timeout leaves it.
 */
public final class Snapshots {
  /**
   * One look at a place.
   *
   * @param part such as {@code page 2} or {@code item 3}; empty for the place as it opens
   * @param condition such as {@code if service}, where the values had to change for an item to be
   *     there; else empty
   * @param marker in a menu that has any item, where the marker is
   */
  public record Snapshot(String part, String condition, Screen screen, @Nullable Marker marker) {
    /** As in: setup, item 3 (if service). */
    public String label() {
      return screen.name()
          + (part.isEmpty() ? "" : ", " + part)
          + (condition.isEmpty() ? "" : " (" + condition + ")");
    }
  }

  /**
   * The item that is chosen, its entry if it is a list, and the row of the display that shows it.
   */
  public record Marker(int item, int entry, int row) {}

  private final LiveLayout layout;
  private final List<Value> values = new ArrayList<>();
  private final int language;

  /** With the values that a state has now, and so in its language. */
  public Snapshots(LiveLayout layout, LiveState state) {
    this.layout = layout;
    for (int field = 0; field < layout.fields().size(); field++) {
      values.add(state.get(field));
    }
    this.language = ((Value.Whole) values.get(LiveLayout.LANGUAGE_FIELD)).number();
  }

  public static Snapshots ofExamples(LiveLayout layout) {
    LiveState state = new LiveState(layout);
    state.setExamples();
    return new Snapshots(layout, state);
  }

  public List<Place> places() {
    return layout.languages().get(language).places();
  }

  /** A layout of some places: each as it opens, and an animation with all its frames. */
  public Layout layoutOf(List<Place> places) {
    List<Screen> screens = new ArrayList<>();
    List<Animation> animations = new ArrayList<>();
    for (Place place : places) {
      if (place.body() instanceof Place.Frames body) {
        List<Animation.Frame> frames = new ArrayList<>();
        for (int i = 0; i < body.pages().size(); i++) {
          frames.add(new Animation.Frame(draw(place, body.pages().get(i), 0), body.holds().get(i)));
        }
        animations.add(new Animation(place.name(), frames, body.loops(), place.location()));
      } else if (place.body() instanceof Menu menu) {
        screens.add(draw(place, menu, windowOn(menu), 0));
      } else {
        screens.add(draw(place, place.pages().get(0), 0));
      }
    }
    return layoutOf(screens, animations);
  }

  public Layout layoutOf(Screen screen) {
    return layoutOf(List.of(screen), List.of());
  }

  private Layout layoutOf(List<Screen> screens, List<Animation> animations) {
    return new Layout(
        layout.display(), screens, List.of(), animations, Map.of(), layout.glyphNames());
  }

  /**
   * Each page of a message, a menu with the marker on each item, a screen, or one frame of an
   * animation; all as they look when they have shown for so long.
   */
  public List<Snapshot> allOf(Place place, long millis) {
    if (place.body() instanceof Menu menu) {
      return itemsOf(place, menu, millis);
    }
    List<Page> pages =
        place.body() instanceof Place.Frames frames
            ? List.of(frameAt(frames, millis))
            : place.pages();
    List<Snapshot> snapshots = new ArrayList<>();
    for (Page page : pages) {
      String part = snapshots.isEmpty() ? "" : "page " + (snapshots.size() + 1);
      snapshots.add(new Snapshot(part, "", draw(place, page, millis), null));
    }
    return snapshots;
  }

  /**
   * As {@link #allOf}, and after each look the same with every other choice of its fields, and with
   * whatever a condition hides. Only one value changes at a time.
   */
  public List<Snapshot> variantsOf(Place place) {
    Map<String, Snapshot> variants = new LinkedHashMap<>();
    int page = 0;
    for (Snapshot base : allOf(place, 0)) {
      variants.put(base.label(), base);
      if (!(place.body() instanceof Menu menu)) {
        Page shown = place.pages().get(page++);
        vary(shown, base, () -> draw(place, shown, 0), variants);
        continue;
      }
      Marker marker = base.marker();
      if (menu.title() != null && variants.size() == 1) {
        vary(menu.title(), base, () -> draw(place, menu, windowOn(menu), 0), variants);
      }
      if (marker != null) {
        Item item = menu.items().get(marker.item());
        Supplier<Screen> drawing =
            () -> {
              MenuWindow window = windowOn(menu);
              if (marker.entry() < item.rows(values)) {
                moveTo(new Position(marker.item(), marker.entry()), window);
              }
              return draw(place, menu, window, 0);
            };
        whileHolds(
            item.shown(),
            () -> {
              vary(item.label(), base, drawing, variants);
              vary(item.value(), base, drawing, variants);
            });
      }
    }
    return List.copyOf(variants.values());
  }

  private void vary(
      Page page, Snapshot base, Supplier<Screen> drawing, Map<String, Snapshot> variants) {
    Consumer<String> add =
        change -> {
          String condition = base.condition() + (base.condition().isEmpty() ? "" : ", ") + change;
          Snapshot variant = new Snapshot(base.part(), condition, drawing.get(), base.marker());
          variants.putIfAbsent(variant.label(), variant);
        };
    for (Page.Element element : page.elements()) {
      boolean hidden = !element.shown().holds(values);
      whileHolds(
          element.shown(),
          () -> {
            if (hidden) {
              add.accept(describe(element.shown()));
            }
            if (element instanceof Page.Variable variable
                && variable.field() != LiveLayout.LANGUAGE_FIELD) {
              String prefix = hidden ? describe(element.shown()) + ", " : "";
              withOtherChoices(variable.field(), change -> add.accept(prefix + change));
            }
          });
    }
  }

  private void withOtherChoices(int number, Consumer<String> action) {
    LiveField field = layout.fields().get(number);
    Value before = values.get(number);
    int count = field.format() instanceof Format.Choices choices ? choices.texts().size() : 0;
    for (int choice = 0; choice < count; choice++) {
      values.set(number, new Value.Whole(choice));
      if (!values.get(number).equals(before)) {
        action.accept(field.name() + "=" + choice);
      }
    }
    values.set(number, before);
  }

  /** Does something with the values changed so that a condition holds, unless it never can. */
  private void whileHolds(Condition condition, Runnable action) {
    if (condition.holds(values)) {
      action.run();
    } else if (!condition.isNever()) {
      Value before = satisfy(condition);
      action.run();
      values.set(condition.field(), before);
    }
  }

  private List<Snapshot> itemsOf(Place place, Menu menu, long millis) {
    MenuWindow window = windowOn(menu);
    Position first = window.chosen();
    List<Snapshot> snapshots = new ArrayList<>();
    snapshots.add(new Snapshot("", "", draw(place, menu, window, millis), markerOf(menu, window)));
    for (int number = 0; number < menu.items().size(); number++) {
      int index = number;
      Item item = menu.items().get(number);
      String condition =
          item.shown().holds(values) || item.shown().isNever() ? "" : describe(item.shown());
      whileHolds(
          item.shown(),
          () -> {
            for (int entry = 0; entry < item.rows(values); entry++) {
              Position position = new Position(index, entry);
              if (!position.equals(first)) {
                moveTo(position, window);
                String part = "item " + (index + 1) + (entry == 0 ? "" : " entry " + (entry + 1));
                snapshots.add(
                    new Snapshot(
                        part,
                        condition,
                        draw(place, menu, window, millis),
                        markerOf(menu, window)));
              }
            }
          });
    }
    return snapshots;
  }

  private static @Nullable Marker markerOf(Menu menu, MenuWindow window) {
    Position chosen = window.chosen();
    return chosen == null
        ? null
        : new Marker(
            chosen.item(), chosen.entry(), menu.firstRow() + window.shown().indexOf(chosen));
  }

  /** Changes the tested field so that a condition holds, and gives the value that it had. */
  private Value satisfy(Condition condition) {
    LiveField field = layout.fields().get(condition.field());
    Value value =
        field.type() == LiveField.Type.LIST
            ? new Value.Entries(condition.whenSet() ? List.of(Value.Bytes.of("...")) : List.of())
            : new Value.Whole(condition.whenSet() ? Math.max(1, field.range().min()) : 0);
    return values.set(condition.field(), value);
  }

  /** As in: if service. */
  public String describe(Condition condition) {
    return (condition.whenSet() ? "if " : "unless ")
        + layout.fields().get(condition.field()).name();
  }

  /** Step by step, so that the window ends where keys would leave it. */
  private static void moveTo(Position position, MenuWindow window) {
    window.settle();
    while (!position.equals(window.chosen())) {
      window.move(position.isAfter(Objects.requireNonNull(window.chosen())));
    }
  }

  private MenuWindow windowOn(Menu menu) {
    MenuWindow window = new MenuWindow(menu, layout.display().geometry().rows(), values);
    window.settle();
    return window;
  }

  private static Page frameAt(Place.Frames frames, long millis) {
    long lap = frames.lapMillis();
    long left = frames.loops() ? millis % lap : Math.min(millis, lap - 1);
    int number = 0;
    while (left >= frames.holds().get(number)) {
      left -= frames.holds().get(number++);
    }
    return frames.pages().get(number);
  }

  private Screen draw(Place place, Page page, long millis) {
    return draw(place, frame -> frame.draw(page), millis);
  }

  private Screen draw(Place place, Menu menu, MenuWindow window, long millis) {
    return draw(place, frame -> frame.draw(menu, window, false), millis);
  }

  /** A text starts to scroll when it is first drawn, so a later look takes two frames. */
  private Screen draw(Place place, Consumer<Compositor> drawing, long millis) {
    Scrolls scrolls = new Scrolls();
    if (millis > 0) {
      drawing.accept(new Compositor(layout, language, values, scrolls, false));
      scrolls.advance(millis);
    }
    Compositor frame = new Compositor(layout, language, values, scrolls, LiveState.isDark(millis));
    drawing.accept(frame);
    return frame.toScreen(place);
  }
}
