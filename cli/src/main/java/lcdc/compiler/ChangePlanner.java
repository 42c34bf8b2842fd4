package lcdc.compiler;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdc.display.Display;
import lcdc.font.Glyph;
import lcdc.plan.FixedStreams;
import lcdc.plan.Goal;
import lcdc.plan.Memory;
import lcdc.plan.Memory.Origin;
import lcdc.plan.Slots;
import lcdc.plan.screen.ScreenPlanner;
import lcdc.plan.write.StreamBuilder.PlannedStream;
import lcdc.screen.Screen;
import lcdc.stream.InstructionStream;

/**
 * Takes one display from screen to screen, where the next is not known in advance. Each change is
 * the cheapest that makes no cell flicker, and has been replayed in the emulator.
 *
 * <p>A glyph keeps its slot until that is needed, and the one unused for longest goes first. So the
 * pieces of a moving bar are loaded once, and no glyph that stays on the glass ever has to move.
 */
public final class ChangePlanner {
  private static final Goal STEADY = new Goal(Goal.Measure.TIME, true);

  private final Display display;
  private final Slots none;
  private final ScreenPlanner planner;

  /** For each controller, the slots of its glyphs, from the one unused for longest. */
  private final List<Map<Glyph, Integer>> loaded = new ArrayList<>();

  private Origin origin;

  /** The first change is from power-on. */
  public ChangePlanner(Display display) {
    this.display = display;
    this.none = Slots.none(display);
    this.planner = new ScreenPlanner(display, STEADY, none);
    this.origin = Origins.powerOn(display);
    for (int i = 0; i < display.geometry().controllers(); i++) {
      loaded.add(new LinkedHashMap<>());
    }
  }

  public Display display() {
    return display;
  }

  /** Makes the next change repeat Display Control, so that it sends something in any case. */
  public void forgetControl() {
    if (!origin.justReset()) {
      List<Memory> memories = new ArrayList<>();
      for (Memory memory : origin.controllers()) {
        memories.add(new Memory(memory.ddram(), memory.cgram(), Memory.UNKNOWN));
      }
      origin = new Origin(memories, false);
    }
  }

  /** The change to a screen that has no fields. The next counts on its having been sent. */
  public ScreenChange changeTo(Screen screen) {
    Slots slots = slotsFor(screen);
    PlannedStream planned = planner.draw(origin, screen, slots, List.of());
    InstructionStream stream =
        origin.justReset() ? FixedStreams.reset(display).then(planned.stream()) : planned.stream();
    new ReplayCheck(new CompiledStream.Draws(screen), display, origin, none, true)
        .checkScreen(stream, screen, slots, List.of());
    ScreenChange change = new ScreenChange(display, origin, stream, planned.end(), screen.cursor());
    origin = new Origin(planned.end(), false);
    return change;
  }

  private Slots slotsFor(Screen screen) {
    List<Map<Glyph, Integer>> byController = new ArrayList<>();
    for (Map<Glyph, Integer> slots : loaded) {
      Set<Glyph> shown = screen.glyphs(display.geometry(), byController.size());
      Map<Glyph, Integer> used = new LinkedHashMap<>();
      for (Glyph glyph : shown) {
        Integer slot = slots.remove(glyph);
        if (slot != null) {
          used.put(glyph, slot);
        }
      }
      for (Glyph glyph : shown) {
        if (!used.containsKey(glyph)) {
          used.put(glyph, takeSlot(slots, used));
        }
      }
      slots.putAll(used);
      byController.add(used);
    }
    return new Slots(display.font(), byController);
  }

  /** An empty slot, or else that of the first idle glyph, which loses it. */
  private int takeSlot(Map<Glyph, Integer> idle, Map<Glyph, Integer> used) {
    for (int slot : display.freeSlots()) {
      if (!idle.containsValue(slot) && !used.containsValue(slot)) {
        return slot;
      }
    }
    return requireNonNull(idle.remove(idle.keySet().iterator().next()));
  }
}
