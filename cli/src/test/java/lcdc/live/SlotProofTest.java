package lcdc.live;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.layout.Reading;
import lcdc.live.model.Format;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveField.Value;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Place;
import lcdc.screen.Screen;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the proof to a walk through every state of small random layouts. A layout has eight glyphs
 * at most, so it always reads; the proof is then asked about each smaller number of slots.
 */
@Tag("slow")
class SlotProofTest {
  private static final int LAYOUTS = 100;
  private static final Map<String, Display> DISPLAYS = new HashMap<>();

  @ParameterizedTest
  @ValueSource(strings = {"16x1", "16x2", "20x4", "40x4"})
  void findsAMisfitExactlyWhereTheWalkDoes(String size) {
    Set<Integer> needs = new HashSet<>();
    for (int seed = 0; seed < LAYOUTS; seed++) {
      SmallLayout random = new SmallLayout(new Random(seed), Geometry.named(size).orElseThrow());
      String yaml = "display: " + size + "\n" + random.yaml();
      LiveLayout layout = Reading.of(yaml).live();
      for (int place = 0; place < layout.places().size(); place++) {
        int[] walked = new Walk(layout, place).mostGlyphs();
        for (int controller = 0; controller < walked.length; controller++) {
          int proved = slotsProved(layout, size, place, controller);
          needs.add(proved);
          String what =
              "seed %d, %s, controller %d%n%s"
                  .formatted(seed, layout.placeNames().get(place), controller, yaml);
          if (random.mayBeOverCounted()
              && layout.places().get(place).body() instanceof Place.Menu) {

            assertThat(proved).as(what).isGreaterThanOrEqualTo(walked[controller]);
          } else {
            assertThat(proved).as(what).isEqualTo(walked[controller]);
          }
        }
      }
    }
    assertThat(needs).contains(1, 2, 3, 4, 5, 6);
  }

  /** The fewest slots with which the proof finds no misfit. */
  private static int slotsProved(LiveLayout layout, String size, int place, int controller) {
    for (int slots = 0; ; slots++) {
      String display =
          "display: { size: "
              + size
              + ", reserve: "
              + IntStream.range(slots, 8).boxed().toList()
              + " }\nscreens: { s: x }";
      Display fewer =
          DISPLAYS.computeIfAbsent(display, yaml -> Reading.of(yaml).layout().display());
      LiveLayout tight =
          new LiveLayout(
              fewer,
              layout.languages(),
              layout.actions(),
              layout.start(),
              layout.repertoire(),
              layout.glyphNames());
      if (SlotProof.misfits(tight).stream()
          .noneMatch(misfit -> misfit.place() == place && misfit.controller() == controller)) {
        return slots;
      }
    }
  }

  /** A screen with items that overlap, and a menu. They show a choice and perhaps a bar. */
  private static final class SmallLayout {
    private final Random random;
    private final Geometry geometry;
    private final boolean hasBar;
    private final boolean scrolls;
    private final Set<String> itemConditions = new HashSet<>();
    private boolean hasFieldValue;

    SmallLayout(Random random, Geometry geometry) {
      this.random = random;
      this.geometry = geometry;
      this.hasBar = random.nextInt(3) == 0;
      this.scrolls = random.nextInt(4) == 0;
    }

    /** The two cases in which, as the manual says, the proof for a menu errs on the safe side. */
    boolean mayBeOverCounted() {
      boolean hasOpposites =
          itemConditions.stream()
              .anyMatch(
                  test ->
                      test.contains("if") && itemConditions.contains(test.replace("if", "unless")));
      return (scrolls && hasFieldValue) || (geometry.controllers() > 1 && hasOpposites);
    }

    String yaml() {
      return """
          live: true
          glyphs: { %s }
          fields:
            a: { flag: true }
            b: { flag: true }
            c: { choices: ["%s", "%s", "%s"], width: 3 }
            d: %s
          screens:
            s: { rows: [%s], place: [%s] }
          menus:
            m: { %s items: [%s] }
          """
          .formatted(
              IntStream.range(0, 8)
                  .mapToObj(i -> "g" + i + ": [" + (i + 1) + ", 21, 9]")
                  .collect(joining(", ")),
              text(3),
              text(3),
              text(3),
              hasBar ? "{ bar: true, width: 1, max: 5 }" : "{ pattern: \"0" + text(1) + "\" }",
              several(geometry.rows(), () -> "\"" + text(3) + "\""),
              several(4, this::placed) + ", " + placedField("c", 6) + ", " + placedField("d", 10),
              pick("", "marker: \"" + glyph() + "\",")
                  + (geometry.rows() > 1 ? pick("", "title: \"" + text(2) + "\",") : "")
                  + (scrolls ? "overflow: scroll, scroll-step: 1ms," : ""),
              several(5, this::item));
    }

    private String placed() {
      return "{ row: %d, col: %d, text: \"%s\"%s%s }"
          .formatted(row(), random.nextInt(3), text(3), condition(), pick("", "", ", blink: a"));
    }

    private String placedField(String name, int column) {
      return "{ row: %d, col: %d, field: %s%s }".formatted(row(), column, name, condition());
    }

    private String item() {
      String value = pick("", "", text(1), "{c}", "{d}");
      hasFieldValue |= value.equals("{c}") || value.equals("{d}");
      String middle = scrolls ? pick("", "-".repeat(geometry.columns() - 4)) : "";
      String label =
          random.nextInt(8) == 0 ? "each: files" : "label: \"" + text(2) + middle + text(2) + "\"";
      String condition = condition();
      itemConditions.add(condition);
      return "{ " + label + ", value: \"" + value + "\"" + condition + " }";
    }

    private String condition() {
      return pick("", ", " + pick("if", "unless") + ": " + pick("a", "a", "b", "c", "d"));
    }

    private String text(int most) {
      return IntStream.rangeClosed(0, random.nextInt(most))
          .mapToObj(i -> pick("x", glyph(), glyph()))
          .collect(joining());
    }

    /** A bar has four glyphs of its own. */
    private String glyph() {
      return "{g" + random.nextInt(hasBar ? 4 : 8) + "}";
    }

    private int row() {
      return random.nextInt(geometry.rows());
    }

    private String several(int most, Supplier<String> part) {
      return IntStream.rangeClosed(0, random.nextInt(most))
          .mapToObj(i -> part.get())
          .collect(joining(", "));
    }

    private String pick(String... options) {
      return options[random.nextInt(options.length)];
    }
  }

  /** Visits every state of one place that values, keys and time can reach. */
  private static final class Walk {
    private static final int SCROLL_STEPS = 9;

    /** New values, and then a step up, none, or a step down. */
    private record Move(List<Value> values, int step) {}

    private final LiveLayout layout;
    private final Geometry geometry;
    private final int place;
    private final int[] most;
    private final List<List<Value>> allValues;

    Walk(LiveLayout layout, int place) {
      this.layout = layout;
      this.geometry = layout.display().geometry();
      this.place = place;
      this.most = new int[geometry.controllers()];
      List<List<Value>> combinations = List.of(List.of());
      for (LiveField field : layout.fields()) {
        combinations =
            combinations.stream()
                .flatMap(
                    start ->
                        valuesOf(field).stream()
                            .map(value -> Stream.concat(start.stream(), Stream.of(value)).toList()))
                .toList();
      }
      this.allValues = combinations;
    }

    /** For each controller. */
    int[] mostGlyphs() {
      if (layout.places().get(place).body() instanceof Place.Menu menu) {
        walk(menu);
      } else {
        LiveState state = new LiveState(layout);
        for (List<Value> values : allValues) {
          IntStream.range(0, values.size()).forEach(field -> state.set(field, values.get(field)));
          count(state.update(0));
          count(state.update(LiveState.BLINK_MILLIS));
        }
      }
      return most;
    }

    /**
     * Breadth first. A window outlasts changes of the values, so each is tried with all of them.
     */
    private void walk(Place.Menu menu) {
      Set<List<Object>> windows = new HashSet<>();
      Set<List<Object>> frames = new HashSet<>();
      Deque<List<Move>> open = new ArrayDeque<>(List.of(List.of()));
      while (!open.isEmpty()) {
        List<Move> way = open.remove();
        for (List<Value> values : allValues) {
          for (int step = -1; step <= 1; step++) {
            List<Move> longer = new ArrayList<>(way);
            longer.add(new Move(values, step));
            MenuWindow window = windowAfter(menu, longer);
            List<MenuWindow.Position> shown = window.shown();
            List<Object> position =
                Arrays.asList(shown.isEmpty() ? null : shown.get(0), window.chosen());
            if (windows.add(position)) {
              open.add(longer);
            }
            if (frames.add(List.of(position, values))) {
              draw(menu, window, values);
            }
          }
        }
      }
    }

    private MenuWindow windowAfter(Place.Menu menu, List<Move> moves) {
      List<Value> values = new ArrayList<>(allValues.get(0));
      MenuWindow window = new MenuWindow(menu, geometry.rows(), values);
      for (Move move : moves) {
        Collections.copy(values, move.values());
        window.settle();
        if (move.step() != 0 && window.chosen() != null) {
          window.move(move.step() > 0);
        }
      }
      return window;
    }

    private void draw(Place.Menu menu, MenuWindow window, List<Value> values) {
      Scrolls scrolls = new Scrolls();
      for (int step = 0; step <= (menu.scrollMillis() > 0 ? SCROLL_STEPS : 0); step++) {
        scrolls.advance(1);
        Compositor frame = new Compositor(layout, 0, values, scrolls, false);
        frame.draw(menu, window, false);
        count(frame.toScreen(layout.places().get(place)));
      }
    }

    private void count(Screen screen) {
      for (int controller = 0; controller < most.length; controller++) {
        most[controller] = Math.max(most[controller], screen.glyphs(geometry, controller).size());
      }
    }

    private static List<Value> valuesOf(LiveField field) {
      if (field.type() == LiveField.Type.LIST) {
        return IntStream.rangeClosed(0, 3)
            .<Value>mapToObj(
                count -> new Value.Entries(Collections.nCopies(count, Value.Bytes.of("f"))))
            .toList();
      }
      int count =
          switch (field.name()) {
            case "language" -> 1;
            case "c" -> 4;
            case "d" -> field.format() instanceof Format.Gauge ? 6 : 2;
            default -> 2;
          };
      return IntStream.range(0, count).<Value>mapToObj(Value.Whole::new).toList();
    }
  }
}
