package lcdc.plan.write;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import lcdc.font.Glyph;
import lcdc.plan.Memory;
import lcdc.plan.Memory.Origin;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen;
import lcdc.stream.Op;
import org.jspecify.annotations.Nullable;

/** Writes the cheapest script that it can find for a series of views on one area. */
public final class ScriptWriter {
  private final ControllerArea area;
  private final Contents memory;
  private final Contents shown;
  private final int counter;
  private final int control;
  private final RequirementAnalysis analysis;

  /**
   * Prepares scripts that start from one origin.
   *
   * @param pinnedSlots slots that may only ever be given their own glyphs
   */
  public ScriptWriter(ControllerArea area, Origin origin, Collection<Integer> pinnedSlots) {
    Memory start = origin.controllers().get(area.controller());
    this.area = area;
    this.memory = Contents.of(start);
    this.shown = origin.justReset() ? new Contents() : memory;
    this.counter = origin.justReset() ? area.counterAfterClear() : Contents.NONE;
    this.control = start.control();
    this.analysis = new RequirementAnalysis(area, pinnedSlots);
  }

  /** What a controller holds once it shows a view, leaving out the fields, which firmware fills. */
  public static Memory memoryOf(ControllerArea area, View view) {
    TargetState target = TargetState.of(area, view);
    return target.afterPause().toMemory(area.ddram(), target.control());
  }

  /** The error for when there is no script. */
  public static BadInputException cannotBeSteady(String name, @Nullable Location location) {
    return new BadInputException(
        location,
        "\""
            + name
            + "\" cannot be shown with --steady: glyphs that stay on the glass must trade"
            + " slots, and no slot is spare; use one glyph fewer, or leave out --steady");
  }

  /** Loads glyphs, and shows nothing. */
  public Script load(Map<Glyph, Integer> slots) {
    Contents contents = new Contents();
    slots.forEach((glyph, slot) -> contents.load(area, slot, glyph));
    return seriesOf(List.of(TargetState.of(contents)), false)
        .flatMap(Series::stepByStep)
        .orElseThrow();
  }

  /**
   * Prepares to show the views in turn. That fails if a steady cell would have to flicker.
   *
   * @param loops whether the last view is the first again
   */
  public Optional<Series> series(List<View> views, boolean loops) {
    List<TargetState> targets = new ArrayList<>(views.size());
    for (View view : views) {
      targets.add(TargetState.of(area, view));
    }
    return seriesOf(targets, loops);
  }

  private Optional<Series> seriesOf(List<TargetState> targets, boolean loops) {
    return analysis
        .requirements(shown, targets, loops)
        .map(requirements -> new Series(area, memory, start(requirements), requirements, loops));
  }

  private SearchState start(List<Requirement> requirements) {
    CellSet ready = requirements.get(0).values().agreement(memory);
    return new SearchState(
        ready, counter, SearchState.AT_REST, control, 0, SearchState.LastWrite.INSTRUCTION);
  }

  /**
   * A screen, with the choices that settle what one controller's memory must hold for it.
   *
   * @param slots the slot of each glyph that must be loaded
   * @param shift how far left the display is shifted; 0 if the view is at rest
   * @param keptFields the fields that are already there, and are left alone
   * @param atRest whether the firmware takes over afterwards
   */
  public record View(
      Screen screen,
      Map<Glyph, Integer> slots,
      int shift,
      List<PlacedField> keptFields,
      boolean atRest) {}

  /**
   * What one controller is sent.
   *
   * @param views the writes that lead to each view
   * @param end what the controller holds after the last
   * @param direct whether no glyph had to be moved to another slot while it showed
   * @param cost in the measure of the goal; for time, that of a loop is its lap's
   */
  public record Script(List<List<Op>> views, Memory end, boolean direct, long cost) {
    /** Whether it has Clear or Home. */
    public boolean clears() {
      for (List<Op> view : views) {
        for (Op op : view) {
          if (op instanceof Op.Command command && command.isSlow()) {
            return true;
          }
        }
      }
      return false;
    }
  }
}
