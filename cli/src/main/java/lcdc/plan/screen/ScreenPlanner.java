package lcdc.plan.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdc.display.Display;
import lcdc.font.Glyph;
import lcdc.plan.Goal;
import lcdc.plan.Memory;
import lcdc.plan.Memory.Origin;
import lcdc.plan.Slots;
import lcdc.plan.write.ControllerArea;
import lcdc.plan.write.ScriptWriter;
import lcdc.plan.write.ScriptWriter.Script;
import lcdc.plan.write.ScriptWriter.StreamBuilder;
import lcdc.plan.write.ScriptWriter.StreamBuilder.PlannedStream;
import lcdc.plan.write.ScriptWriter.View;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen;

/** Plans the stream that shows one screen, from whatever is known of the display. */
public final class ScreenPlanner {
  private final List<ControllerArea> areas;
  private final Slots lasting;

  /**
   * Prepares for the screens of one layout.
   *
   * @param lasting the glyphs whose slots no stream may give to another
   */
  public ScreenPlanner(Display display, Goal goal, Slots lasting) {
    this.areas = ControllerArea.of(display, goal);
    this.lasting = lasting;
  }

  /** What is known of each controller while it shows a screen. */
  public List<Memory> showing(Screen screen, Slots slots) {
    List<Memory> memories = new ArrayList<>();
    for (ControllerArea area : areas) {
      memories.add(ScriptWriter.memoryOf(area, viewOf(area, screen, slots, List.of())));
    }
    return memories;
  }

  /** Loads the lasting glyphs. */
  public PlannedStream setup(Origin origin) {
    List<Script> scripts = new ArrayList<>();
    for (ControllerArea area : areas) {
      Map<Glyph, Integer> slots = lasting.byController().get(area.controller());
      scripts.add(
          slots.isEmpty()
              ? new Script(List.of(List.of()), origin.controllers().get(area.controller()), true)
              : writerFor(area, origin, List.of()).load(slots));
    }
    return joined(origin, scripts);
  }

  /**
   * Shows a screen.
   *
   * @param kept the fields that are already there, and are left alone
   */
  public PlannedStream draw(Origin origin, Screen screen, Slots slots, List<PlacedField> kept) {
    List<Script> scripts = new ArrayList<>();
    for (ControllerArea area : areas) {
      View view = viewOf(area, screen, slots, kept);
      Optional<Script> script =
          writerFor(area, origin, slotsOfFields(view)).play(List.of(view), false, step -> {});
      if (script.isEmpty()) {
        throw ScriptWriter.cannotBeSteady(screen.name(), screen.location());
      }
      scripts.add(script.get());
    }
    return joined(origin, scripts);
  }

  private static View viewOf(
      ControllerArea area, Screen screen, Slots slots, List<PlacedField> kept) {
    return new View(screen, slots.byController().get(area.controller()), 0, kept, true);
  }

  private static List<Integer> slotsOfFields(View view) {
    List<Integer> slots = new ArrayList<>();
    for (PlacedField placed : view.keptFields()) {
      for (Glyph glyph : placed.field().glyphs()) {
        Integer slot = view.slots().get(glyph);
        if (slot != null) {
          slots.add(slot);
        }
      }
    }
    return slots;
  }

  private ScriptWriter writerFor(ControllerArea area, Origin origin, List<Integer> fieldSlots) {
    List<Integer> pinned = new ArrayList<>(fieldSlots);
    pinned.addAll(lasting.byController().get(area.controller()).values());
    return new ScriptWriter(area, origin, pinned);
  }

  private static PlannedStream joined(Origin origin, List<Script> scripts) {
    StreamBuilder builder = new StreamBuilder(origin);
    builder.addView(scripts, 0);
    List<Memory> end = new ArrayList<>();
    boolean direct = true;
    for (Script script : scripts) {
      end.add(script.end());
      direct &= script.direct();
    }
    return new PlannedStream(builder.build(), end, direct);
  }
}
