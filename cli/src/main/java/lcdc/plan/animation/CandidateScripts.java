package lcdc.plan.animation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import lcdc.display.ControllerProfile.Capability;
import lcdc.font.Glyph;
import lcdc.plan.Memory;
import lcdc.plan.Memory.Origin;
import lcdc.plan.Slots;
import lcdc.plan.animation.ShiftSearch.ShiftRules;
import lcdc.plan.write.ControllerArea;
import lcdc.plan.write.ScriptWriter;
import lcdc.plan.write.ScriptWriter.Script;
import lcdc.plan.write.ScriptWriter.View;
import lcdc.screen.Animation;
import lcdc.screen.Screen;

/** Plans an animation for one controller: tries the shifts that were searched for, and none. */
final class CandidateScripts {
  /**
   * A loop of up to this many frames is searched over two laps and the second is used, since real
   * laps start with what the one before left.
   */
  private static final int LONGEST_LOOP_TO_DOUBLE = 40;

  private final ControllerArea area;
  private final Origin origin;
  private final boolean loops;
  private final List<Screen> screens = new ArrayList<>();
  private final Map<Glyph, Integer> fieldSlots;
  private final Map<Glyph, Integer> fixed;
  private final Set<Integer> pinned;

  /** The frames as the shift and slot searches see them: {@code screens}, perhaps after a lap. */
  private final FrameTable table;

  CandidateScripts(
      ControllerArea area, Origin origin, Animation animation, Slots fields, Slots lasting) {
    this.area = area;
    this.origin = origin;
    this.loops = animation.loops();
    animation.frames().forEach(frame -> screens.add(frame.screen()));
    List<Screen> studied = new ArrayList<>();
    if (loops) {
      if (screens.size() <= LONGEST_LOOP_TO_DOUBLE) {
        studied.addAll(screens);
      }
      screens.add(screens.get(0));
    }
    studied.addAll(screens);
    this.table = new FrameTable(area, studied);
    this.fieldSlots = fields.byController().get(area.controller());
    this.fixed = new LinkedHashMap<>(lasting.byController().get(area.controller()));
    this.pinned = new HashSet<>(fixed.values());
    fixed.putAll(fieldSlots);
    pinned.addAll(fieldSlots.values());
  }

  /** The scripts worth comparing. The first takes each frame by itself. */
  List<Script> candidates(IntConsumer stepsDone) {
    ScriptWriter writer = new ScriptWriter(area, origin, pinned);
    List<Script> scripts = new ArrayList<>();
    int[] noShifts = new int[table.length()];
    List<View> oneByOne = views(noShifts, false);
    write(writer, oneByOne, false, step -> {}).ifPresent(scripts::add);
    List<View> unshifted = table.hasGlyphs() ? views(noShifts, true) : oneByOne;
    write(writer, unshifted, true, stepsDone).ifPresent(scripts::add);
    if (area.has(Capability.SHIFTS_DISPLAY)) {
      int[] shifts =
          new ShiftSearch(table, new ShiftRules(table, unshiftedFrames())).shifts(memory());
      if (Arrays.stream(shifts).anyMatch(shift -> shift != 0)) {
        write(writer, views(shifts, true), true, step -> stepsDone.accept(screens.size() + step))
            .ifPresent(scripts::add);
      }
    }
    return scripts;
  }

  /** The slots that suit a lone screen best, given what the controller holds. */
  Map<Glyph, Integer> firstSlots() {
    return views(new int[table.length()], false).get(0).slots();
  }

  private Optional<Script> write(
      ScriptWriter writer, List<View> views, boolean looksAhead, IntConsumer stepsDone) {
    return loops
        ? writer.loop(views, looksAhead, stepsDone)
        : writer.play(views, looksAhead, stepsDone);
  }

  private int skipped() {
    return table.length() - screens.size();
  }

  private BitSet unshiftedFrames() {
    BitSet unshifted = new BitSet();
    for (int frame = 0; frame < screens.size(); frame++) {
      if (!screens.get(frame).fields().isEmpty()) {
        unshifted.set(skipped() + frame);
        unshifted.set(skipped() == 0 ? frame : frame % skipped());
      }
    }
    boolean startIsKnown =
        !origin.justReset() && memory().ddram().stream().anyMatch(code -> code != Memory.UNKNOWN);
    if (loops || (area.steady() && startIsKnown)) {
      unshifted.set(0);
      unshifted.set(skipped());
    }
    unshifted.set(table.length() - 1);
    return unshifted;
  }

  private Memory memory() {
    return origin.controllers().get(area.controller());
  }

  private List<View> views(int[] shifts, boolean looksAhead) {
    List<Map<Glyph, Integer>> scheduled =
        new SlotSchedule(table, fixed, pinned, looksAhead).slots(memory(), shifts);
    List<View> views = new ArrayList<>();
    for (int frame = 0; frame < screens.size(); frame++) {
      boolean isLast = frame == screens.size() - 1;
      Screen screen = screens.get(frame);
      Map<Glyph, Integer> slots = scheduled.get(skipped() + (loops && isLast ? 0 : frame));
      views.add(
          new View(
              screen,
              withFixedGlyphs(slots, screen),
              shifts[skipped() + frame],
              frame == 0 ? List.of() : screen.fieldsSharedWith(screens.get(frame - 1)),
              !screen.fields().isEmpty() || (isLast && !loops)));
    }
    return views;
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
