package lcdc.plan.slots;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.plan.Slots;
import lcdc.screen.Animation;
import lcdc.screen.Layout;

/**
 * The slots of a whole layout.
 *
 * @param byName the slots of each screen, and those of each animation's fields
 * @param lasting the glyphs that never give up their slots
 */
public record SlotPlan(Map<String, Slots> byName, Slots lasting) {
  /** It depends on nothing that a compiler's options or a field's value can change. */
  public static SlotPlan of(Layout layout) {
    FontSize font = layout.display().font();
    List<ControllerPlan> plans = new ArrayList<>();
    List<Map<Glyph, Integer>> lasting = new ArrayList<>();
    for (int controller = 0; controller < layout.display().geometry().controllers(); controller++) {
      ControllerPlan plan = new ControllerPlan(layout, controller);
      plans.add(plan);
      lasting.add(plan.lasting());
    }
    Map<String, Slots> byName = new HashMap<>();
    for (String name : layout.names()) {
      List<Map<Glyph, Integer>> slots = new ArrayList<>();
      for (ControllerPlan plan : plans) {
        slots.add(plan.slotsOf(name));
      }
      byName.put(name, new Slots(font, slots));
    }
    return new SlotPlan(byName, new Slots(font, lasting));
  }

  public Slots slotsOf(String name) {
    return requireNonNull(byName.get(name));
  }

  /** The slots of one controller, for a whole layout. */
  private static final class ControllerPlan {
    private final Layout layout;
    private final int controller;
    private final LiveRanges ranges;
    private final int[] slots;

    ControllerPlan(Layout layout, int controller) {
      this.layout = layout;
      this.controller = controller;
      this.ranges = new LiveRanges(layout, controller);
      this.slots =
          ranges.count() == 0
              ? new int[0]
              : new SlotSearch(ranges, new PlanCost(layout, controller, ranges)).cheapest();
    }

    Map<Glyph, Integer> slotsOf(String name) {
      Map<Glyph, Integer> assigned = new LinkedHashMap<>();
      int owner = ranges.ownerNamed(name);
      if (owner >= 0) {
        for (int range : ranges.in(owner)) {
          assigned.put(ranges.glyph(range), slots[range]);
        }
      }
      return assigned;
    }

    /** The glyphs that have a slot to themselves, as many as leave the animations enough room. */
    Map<Glyph, Integer> lasting() {
      Map<Glyph, Integer> lasting = new LinkedHashMap<>();
      int alone = ranges.slotsWithOneGlyph(slots);
      if (alone == 0) {
        return lasting;
      }
      List<FrameGlyphs> frames = frames();
      for (int range = 0; range < slots.length; range++) {
        Glyph glyph = ranges.glyph(range);
        if ((alone >> slots[range] & 1) != 0 && !lasting.containsKey(glyph)) {
          lasting.put(glyph, slots[range]);
          if (!leavesRoom(lasting, frames)) {
            lasting.remove(glyph);
          }
        }
      }
      return lasting;
    }

    /** The glyphs of a frame, and the slots of its animation's fields. */
    private record FrameGlyphs(Set<Glyph> glyphs, Map<Glyph, Integer> fieldSlots) {}

    private List<FrameGlyphs> frames() {
      List<FrameGlyphs> frames = new ArrayList<>();
      for (Animation animation : layout.animations()) {
        Map<Glyph, Integer> fieldSlots = slotsOf(animation.name());
        Set<Set<Glyph>> seen = new HashSet<>();
        for (Animation.Frame frame : animation.frames()) {
          Set<Glyph> glyphs = frame.screen().glyphs(layout.display().geometry(), controller);
          if (seen.add(glyphs)) {
            frames.add(new FrameGlyphs(glyphs, fieldSlots));
          }
        }
      }
      return frames;
    }

    private boolean leavesRoom(Map<Glyph, Integer> lasting, List<FrameGlyphs> frames) {
      for (FrameGlyphs frame : frames) {
        Set<Integer> taken = new HashSet<>(lasting.values());
        taken.addAll(frame.fieldSlots().values());
        int needed = taken.size();
        for (Glyph glyph : frame.glyphs()) {
          needed += lasting.containsKey(glyph) || frame.fieldSlots().containsKey(glyph) ? 0 : 1;
        }
        if (needed > ranges.freeSlots().size()) {
          return false;
        }
      }
      return true;
    }
  }
}
