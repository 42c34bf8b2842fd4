package lcdc.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import lcdc.compiler.CompiledStream;
import lcdc.compiler.LayoutCompiler;
import lcdc.diagnostic.Progress;
import lcdc.display.Display;
import lcdc.display.Displays;
import lcdc.display.Geometry;
import lcdc.font.Glyph;
import lcdc.plan.Memory.Origin;
import lcdc.plan.screen.ScreenPlanner;
import lcdc.plan.write.StreamBuilder.PlannedStream;
import lcdc.screen.Layout;
import lcdc.screen.Layout.Transition;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen;
import lcdc.stream.Cost;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Holds the slot plan against every other assignment, each priced by planning its streams. */
class SlotPlanTest {
  private static final int SCREENS = 3;

  @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
  void noAssignmentMakesAHeadersStreamsQuicker(@ForAll long seed) {
    Layout layout = smallLayout(new Random(seed));

    long planned =
        new LayoutCompiler(layout, Goal.DEFAULT, Progress.SILENT)
            .program().streams().stream()
                .filter(stream -> stream.role() != CompiledStream.Fixed.RESET)
                .filter(stream -> stream.role() != CompiledStream.Fixed.REST)
                .mapToLong(stream -> stream.cost().nanos())
                .sum();

    assertThat(planned).isEqualTo(quickest(layout, List.of()));
  }

  /** Three free slots, not all neighbours; some of the transitions; no cursor. */
  private static Layout smallLayout(Random random) {
    Display display =
        Displays.withReservedSlots(
            Displays.of(Geometry.named(random.nextBoolean() ? "8x2" : "16x4").orElseThrow()),
            List.of(0, 3, 5, 6, 7));
    List<Screen> screens =
        new RandomLayouts(random, display)
            .layout(SCREENS, List.of()).screens().stream()
                .map(
                    screen ->
                        new Screen(screen.name(), screen.cells(), screen.fields(), null, null))
                .toList();
    List<Transition> transitions = new ArrayList<>();
    for (Screen from : screens) {
      screens.stream()
          .filter(to -> !to.equals(from) && random.nextInt(3) > 0)
          .forEach(to -> transitions.add(new Transition(from, to, null)));
    }
    return new Layout(display, screens, transitions, List.of(), Map.of(), Map.of());
  }

  /** The least time of all plans that begin with these slots for the first screens. */
  private static long quickest(Layout layout, List<Map<Glyph, Integer>> chosen) {
    if (chosen.size() == SCREENS) {
      return sharedFieldsAgree(layout.screens(), chosen) ? nanos(layout, chosen) : Long.MAX_VALUE;
    }
    Screen screen = layout.screens().get(chosen.size());
    List<Glyph> glyphs = List.copyOf(screen.glyphs(layout.display().geometry(), 0));
    return assignments(glyphs, layout.display().freeSlots()).stream()
        .mapToLong(
            slots -> quickest(layout, Stream.concat(chosen.stream(), Stream.of(slots)).toList()))
        .min()
        .orElseThrow();
  }

  private static List<Map<Glyph, Integer>> assignments(List<Glyph> glyphs, List<Integer> free) {
    if (glyphs.isEmpty()) {
      return List.of(Map.of());
    }
    List<Map<Glyph, Integer>> all = new ArrayList<>();
    for (Map<Glyph, Integer> others : assignments(glyphs.subList(1, glyphs.size()), free)) {
      for (int slot : free.stream().filter(slot -> !others.containsValue(slot)).toList()) {
        Map<Glyph, Integer> slots = new HashMap<>(others);
        slots.put(glyphs.get(0), slot);
        all.add(slots);
      }
    }
    return all;
  }

  private static boolean sharedFieldsAgree(List<Screen> screens, List<Map<Glyph, Integer>> slots) {
    for (int one = 0; one < SCREENS; one++) {
      for (int other = 0; other < one; other++) {
        for (PlacedField placed : screens.get(one).fieldsSharedWith(screens.get(other))) {
          for (Glyph glyph : placed.field().glyphs()) {
            if (!slots.get(one).get(glyph).equals(slots.get(other).get(glyph))) {
              return false;
            }
          }
        }
      }
    }
    return true;
  }

  private static long nanos(Layout layout, List<Map<Glyph, Integer>> chosen) {
    Display display = layout.display();
    Map<Screen, Slots> slots = new HashMap<>();
    for (int i = 0; i < SCREENS; i++) {
      slots.put(layout.screens().get(i), new Slots(display.font(), List.of(chosen.get(i))));
    }
    List<Map.Entry<Glyph, Integer>> lasting = lasting(chosen);
    ScreenPlanner planner = new ScreenPlanner(display, Goal.DEFAULT, Slots.none(display));
    Memory unknown = Memory.filled(display.geometry().ddram(), Memory.UNKNOWN, 0x0C);

    List<PlannedStream> streams = new ArrayList<>();
    for (Screen screen : layout.screens()) {
      streams.add(
          planner.draw(
              afterSetup(unknown, lasting, display), screen, slots.get(screen), List.of()));
    }
    for (Transition change : layout.transitions()) {
      Memory shown = planner.showing(change.from(), slots.get(change.from())).get(0);
      streams.add(
          planner.draw(
              afterSetup(shown, lasting, display),
              change.to(),
              slots.get(change.to()),
              change.to().fieldsSharedWith(change.from())));
    }
    return setupNanos(lasting, display)
        + streams.stream().mapToLong(planned -> Cost.of(planned.stream(), display).nanos()).sum();
  }

  /** The glyphs that have a slot to themselves. */
  private static List<Map.Entry<Glyph, Integer>> lasting(List<Map<Glyph, Integer>> chosen) {
    List<Map.Entry<Glyph, Integer>> tenancies =
        chosen.stream().flatMap(slots -> slots.entrySet().stream()).distinct().toList();
    List<Integer> slots = tenancies.stream().map(Map.Entry::getValue).toList();
    return tenancies.stream()
        .filter(tenancy -> Collections.frequency(slots, tenancy.getValue()) == 1)
        .toList();
  }

  private static Origin afterSetup(
      Memory memory, List<Map.Entry<Glyph, Integer>> lasting, Display display) {
    for (Map.Entry<Glyph, Integer> tenancy : lasting) {
      memory = memory.with(Map.ofEntries(tenancy), display.font());
    }
    return new Origin(List.of(memory), false);
  }

  /** Eight rows for each, and an address for each that does not follow another. */
  private static long setupNanos(List<Map.Entry<Glyph, Integer>> lasting, Display display) {
    List<Integer> slots = lasting.stream().map(Map.Entry::getValue).toList();
    long addresses = slots.stream().filter(slot -> !slots.contains(slot - 1)).count();
    return 1000
        * (8L * slots.size() * display.timing().dataMicros()
            + addresses * display.timing().commandMicros());
  }
}
