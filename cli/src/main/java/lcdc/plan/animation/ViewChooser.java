package lcdc.plan.animation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdc.display.ControllerProfile.Capability;
import lcdc.font.Glyph;
import lcdc.plan.Memory;
import lcdc.plan.Memory.Origin;
import lcdc.plan.Slots;
import lcdc.plan.animation.SlotSchedule.Foresight;
import lcdc.plan.write.Allowance;
import lcdc.plan.write.ControllerArea;
import lcdc.plan.write.ScriptWriter.View;
import lcdc.screen.Animation;
import lcdc.screen.Screen;

/** Turns one controller's share of an animation into views, by choosing shifts and then slots. */
final class ViewChooser {
  /**
   * A loop of up to this many frames is searched over two laps and the second is used, since real
   * laps start with what the one before left.
   */
  private static final int LONGEST_LOOP_TO_DOUBLE = 40;

  private final ControllerArea area;
  private final Origin origin;
  private final boolean loops;
  private final Map<Glyph, Integer> fixed;
  private final Set<Integer> pinned;

  /** The frames, and for a loop the first again. */
  private final List<Screen> screens = new ArrayList<>();

  private final FrameTable table;

  /** How many frames are searched before those that are used: a lap, or none. */
  private final int lead;

  ViewChooser(
      ControllerArea area, Origin origin, Animation animation, Slots fields, Slots lasting) {
    this.area = area;
    this.origin = origin;
    this.loops = animation.loops();
    animation.frames().forEach(frame -> screens.add(frame.screen()));
    if (loops) {
      screens.add(screens.get(0));
    }
    this.table = new FrameTable(area, screens);
    int lap = animation.frames().size();
    this.lead = loops && lap <= LONGEST_LOOP_TO_DOUBLE ? lap : 0;
    Map<Glyph, Integer> fieldSlots = fields.byController().get(area.controller());
    this.fixed = new LinkedHashMap<>(lasting.byController().get(area.controller()));
    this.pinned = new HashSet<>(fixed.values());
    fixed.putAll(fieldSlots);
    pinned.addAll(fieldSlots.values());
  }

  /** The slots that may only ever be given their own glyphs. */
  Set<Integer> pinnedSlots() {
    return pinned;
  }

  int[] noShifts() {
    return new int[table.length()];
  }

  /**
   * The most promising shifts for the frames, the best first. A lap is taken as a cycle.
   *
   * @param width how many paths the search keeps for each shift
   */
  List<int[]> shifts(int width, Allowance allowance) {
    if (!area.has(Capability.SHIFTS_DISPLAY)) {
      return List.of();
    }
    ShiftSearch search = shiftSearch(0, width, allowance);
    return loops ? search.ofLap() : search.from(memory());
  }

  /** For a loop, a second opinion: the shifts that suit its frames played on from the origin. */
  List<int[]> otherShifts(int width, Allowance allowance) {
    List<int[]> found = new ArrayList<>();
    if (loops && area.has(Capability.SHIFTS_DISPLAY)) {
      for (int[] shifts : shiftSearch(lead, width, allowance).from(memory())) {
        found.add(Arrays.copyOfRange(shifts, lead, shifts.length));
      }
    }
    return found;
  }

  /** Over the frames, after a copy of the first so many. */
  private ShiftSearch shiftSearch(int copied, int width, Allowance allowance) {
    FrameTable frames = table.afterItsFirst(copied);
    BitSet unshifted = new BitSet();
    for (int frame = 0; frame < frames.length(); frame++) {
      int original = frame < copied ? frame : frame - copied;
      unshifted.set(frame, (loops && original == 0) || !screens.get(original).fields().isEmpty());
    }
    unshifted.set(frames.length() - 1);
    // A wider search can afford to try turns that may prove impossible.
    boolean bold = width > 1;
    boolean startIsKnown =
        !origin.justReset() && memory().ddram().stream().anyMatch(code -> code != Memory.UNKNOWN);
    if (!bold && area.steady() && startIsKnown) {
      unshifted.set(0);
    }
    return new ShiftSearch(frames, new ShiftRules(frames, unshifted, bold), width, allowance);
  }

  /** The ways of choosing slots that are worth a search of their own. */
  List<Foresight> foresights() {
    if (!table.hasGlyphs()) {
      return List.of(Foresight.NONE);
    }
    return loops ? List.of(Foresight.LAPS, Foresight.FRAMES) : List.of(Foresight.FRAMES);
  }

  List<View> views(int[] shifts, Foresight foresight) {
    List<Map<Glyph, Integer>> scheduled = slots(shifts, foresight);
    List<View> views = new ArrayList<>();
    for (int frame = 0; frame < screens.size(); frame++) {
      boolean isLast = frame == screens.size() - 1;
      Screen screen = screens.get(frame);
      views.add(
          new View(
              screen,
              withFixedGlyphs(scheduled.get(loops && isLast ? 0 : frame), screen),
              shifts[frame],
              frame == 0 ? List.of() : screen.fieldsSharedWith(screens.get(frame - 1)),
              !screen.fields().isEmpty() || (isLast && !loops)));
    }
    return views;
  }

  private List<Map<Glyph, Integer>> slots(int[] shifts, Foresight foresight) {
    int[] studied = new int[lead + shifts.length];
    System.arraycopy(shifts, 0, studied, 0, lead);
    System.arraycopy(shifts, 0, studied, lead, shifts.length);
    return new SlotSchedule(table.afterItsFirst(lead), fixed, pinned, foresight)
        .slots(memory(), studied)
        .subList(lead, studied.length);
  }

  private Memory memory() {
    return origin.controllers().get(area.controller());
  }

  private Map<Glyph, Integer> withFixedGlyphs(Map<Glyph, Integer> scheduled, Screen screen) {
    if (fixed.isEmpty()) {
      return scheduled;
    }
    Map<Glyph, Integer> slots = new LinkedHashMap<>(fixed);
    slots.keySet().retainAll(screen.glyphs(area.display().geometry(), area.controller()));
    slots.putAll(scheduled);
    return slots;
  }
}
