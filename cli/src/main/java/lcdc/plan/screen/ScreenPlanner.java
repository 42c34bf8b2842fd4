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
import lcdc.plan.Score;
import lcdc.plan.Slots;
import lcdc.plan.write.ControllerArea;
import lcdc.plan.write.ScriptWriter;
import lcdc.plan.write.ScriptWriter.Script;
import lcdc.plan.write.ScriptWriter.View;
import lcdc.plan.write.Series;
import lcdc.plan.write.StreamBuilder;
import lcdc.plan.write.StreamBuilder.PlannedStream;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen;

/** Plans the stream that shows one screen, from whatever is known of the display. */
public final class ScreenPlanner {
  private final List<ControllerArea> areas;

  /** With two controllers, the same areas for a stream that clears both at once. */
  private final List<ControllerArea> joiningAreas = new ArrayList<>();

  private final Slots lasting;

  /**
   * Prepares for the screens of one layout.
   *
   * @param lasting the glyphs whose slots no stream may give to another
   */
  public ScreenPlanner(Display display, Goal goal, Slots lasting) {
    this.areas = ControllerArea.of(display, goal);
    this.lasting = lasting;
    for (int i = 0; areas.size() > 1 && i < areas.size(); i++) {
      joiningAreas.add(areas.get(i).joiningClear());
    }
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
              ? new Script(List.of(List.of()), origin.controllers().get(area.controller()), true, 0)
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
    List<Script> scripts = scripts(areas, origin, screen, slots, kept);
    PlannedStream planned = joined(origin, scripts);
    if (planned.optimal() || joiningAreas.isEmpty()) {
      return planned;
    }
    List<Script> clearing = scripts(joiningAreas, origin, screen, slots, kept);
    if (!clearing.get(0).clears() || !clearing.get(1).clears()) {
      return planned;
    }
    PlannedStream other = joined(origin, clearing);
    return scoreOf(other).beats(scoreOf(planned))
        ? new PlannedStream(other.stream(), other.end(), false)
        : planned;
  }

  private List<Script> scripts(
      List<ControllerArea> priced,
      Origin origin,
      Screen screen,
      Slots slots,
      List<PlacedField> kept) {
    List<Script> scripts = new ArrayList<>();
    for (ControllerArea area : priced) {
      View view = viewOf(area, screen, slots, kept);
      Optional<Series> series =
          writerFor(area, origin, slotsOfFields(view)).series(List.of(view), false);
      Optional<Script> script = series.isEmpty() ? Optional.empty() : series.get().stepByStep();
      if (script.isEmpty()) {
        throw ScriptWriter.cannotBeSteady(screen.name(), screen.location());
      }
      scripts.add(script.get());
    }
    return scripts;
  }

  private Score scoreOf(PlannedStream planned) {
    return Score.of(planned.stream(), areas.get(0).display(), areas.get(0).measure());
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

  /** Each script is the cheapest for its controller, but two might have been made more alike. */
  private PlannedStream joined(Origin origin, List<Script> scripts) {
    StreamBuilder builder = new StreamBuilder(areas.get(0), origin);
    builder.addView(scripts, 0);
    List<Memory> end = new ArrayList<>();
    boolean direct = true;
    int busy = 0;
    for (Script script : scripts) {
      end.add(script.end());
      direct &= script.direct();
      busy += script.views().get(0).isEmpty() ? 0 : 1;
    }
    return new PlannedStream(builder.build(), end, direct && busy <= 1);
  }
}
