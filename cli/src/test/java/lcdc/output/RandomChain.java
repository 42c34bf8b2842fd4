package lcdc.output;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import lcdc.emulator.Glass;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.run.Seen;
import lcdc.screen.Animation;
import lcdc.screen.Layout;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen;
import lcdc.screen.Screen.Cursor;

/** A random series of calls to a header, and what the display must show after each. */
final class RandomChain {
  record Step(String call, int result, Grid<Symbol> cells, List<Glass.ShownCursor> cursors) {}

  private final Random random;
  private final Layout layout;
  private final List<Step> steps = new ArrayList<>();
  private final Map<PlacedField, Grid<Symbol>> values = new HashMap<>();
  private Screen screen;
  private Cursor cursor;
  private boolean isNamedScreen;

  private RandomChain(Random random, Layout layout) {
    this.random = random;
    this.layout = layout;
  }

  /** The calls may use an lcdc_player called {@code player}; each ends in one mark. */
  static List<Step> of(Random random, Layout layout, int length) {
    RandomChain chain = new RandomChain(random, layout);
    while (chain.steps.size() < length) {
      if (random.nextInt(6) == 0) {
        chain.animate(chain.anyOf(layout.animations()));
      } else {
        chain.show(chain.anyOf(layout.screens()));
      }
    }
    return chain.steps;
  }

  private void show(Screen next) {
    boolean isTransition =
        isNamedScreen
            && layout.transitions().stream()
                .anyMatch(way -> way.from().equals(screen) && way.to().equals(next));
    String from = isNamedScreen ? "UI_SCREEN_" + screen.name() : "UI_NO_SCREEN";
    String screens = (from + ", UI_SCREEN_" + next.name()).toUpperCase(Locale.ROOT);
    enter(next, isTransition);
    isNamedScreen = true;
    add("ui_show(&bus, " + screens + "); mark(0);", 0);
    useFields(next.name());
  }

  /** Breaks off after any frame, of the first lap or a later one. */
  private void animate(Animation animation) {
    List<Animation.Frame> frames = animation.frames();
    int count = 1 + random.nextInt(frames.size() * (animation.loops() ? 3 : 1));
    String start = "ui_start(&player, ui_animation_" + animation.name() + "); ";
    for (int i = 0; i < count; i++) {
      Animation.Frame frame = frames.get(i % frames.size());
      enter(frame.screen(), i > 0);
      String rest = i == count - 1 ? " ui_play(&bus, ui_rest);" : "";
      add((i == 0 ? start : "") + "mark(ui_step(&bus, &player));" + rest, frame.holdMillis());
      useFields(animation.name());
    }
    isNamedScreen = false;
  }

  private void enter(Screen next, boolean keepsSharedFields) {
    values.keySet().retainAll(keepsSharedFields ? next.fields() : List.of());
    screen = next;
    cursor = next.cursor();
  }

  private void useFields(String owner) {
    for (int left = screen.fields().isEmpty() ? 0 : random.nextInt(6); left > 0; left--) {
      PlacedField placed = anyOf(screen.fields());
      String target = "&bus, ui_field_" + owner + "_" + placed.field().name();
      if (cursor != null && random.nextInt(4) == 0) {
        int offset = random.nextInt(placed.field().width());
        cursor =
            new Cursor(placed.row(), placed.column() + offset, cursor.underline(), cursor.blink());
        add("ui_cursor(%s, %d); mark(0);".formatted(target, offset), 0);
      } else {
        RandomPut put = RandomPut.of(random, owner, placed.field());
        values.put(placed, put.cells());
        cursor = screen.cursor();
        add("%s(%s, %s); mark(0);".formatted(put.function(), target, put.arguments()), 0);
      }
    }
  }

  private void add(String call, int result) {
    Grid<Symbol> cells = screen.cells();
    for (Map.Entry<PlacedField, Grid<Symbol>> value : values.entrySet()) {
      cells = cells.overlaid(value.getKey().row(), value.getKey().column(), value.getValue());
    }
    steps.add(new Step(call, result, cells, Seen.cursorsOf(cursor)));
  }

  private <T> T anyOf(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
