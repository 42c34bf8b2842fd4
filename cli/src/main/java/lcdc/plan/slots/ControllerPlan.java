package lcdc.plan.slots;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdc.font.Glyph;
import lcdc.screen.Animation;
import lcdc.screen.Layout;

/** The slots of one controller, for a whole layout. */
final class ControllerPlan {
  private final Layout layout;
  private final int controller;
  private final Tenancies tenancies;
  private final int[] slots;

  ControllerPlan(Layout layout, int controller) {
    this.layout = layout;
    this.controller = controller;
    this.tenancies = new Tenancies(layout, controller);
    this.slots =
        tenancies.count() == 0
            ? new int[0]
            : new SlotSearch(tenancies, new PlanCost(layout, controller, tenancies)).cheapest();
  }

  Map<Glyph, Integer> slotsOf(String name) {
    Map<Glyph, Integer> assigned = new LinkedHashMap<>();
    int host = tenancies.hostNamed(name);
    if (host >= 0) {
      for (int tenancy : tenancies.in(host)) {
        assigned.put(tenancies.glyph(tenancy), slots[tenancy]);
      }
    }
    return assigned;
  }

  /** The glyphs that have a slot to themselves, as many as leave the animations enough room. */
  Map<Glyph, Integer> lasting() {
    Map<Glyph, Integer> lasting = new LinkedHashMap<>();
    int alone = tenancies.slotsWithOneGlyph(slots);
    if (alone == 0) {
      return lasting;
    }
    List<Crowd> crowds = crowds();
    for (int tenancy = 0; tenancy < slots.length; tenancy++) {
      Glyph glyph = tenancies.glyph(tenancy);
      if ((alone >> slots[tenancy] & 1) != 0 && !lasting.containsKey(glyph)) {
        lasting.put(glyph, slots[tenancy]);
        if (!leavesRoom(lasting, crowds)) {
          lasting.remove(glyph);
        }
      }
    }
    return lasting;
  }

  /** The glyphs of a frame, and the slots of its animation's fields. */
  private record Crowd(Set<Glyph> glyphs, Map<Glyph, Integer> fieldSlots) {}

  private List<Crowd> crowds() {
    List<Crowd> crowds = new ArrayList<>();
    for (Animation animation : layout.animations()) {
      Map<Glyph, Integer> fieldSlots = slotsOf(animation.name());
      Set<Set<Glyph>> seen = new HashSet<>();
      for (Animation.Frame frame : animation.frames()) {
        Set<Glyph> glyphs = frame.screen().glyphs(layout.display().geometry(), controller);
        if (seen.add(glyphs)) {
          crowds.add(new Crowd(glyphs, fieldSlots));
        }
      }
    }
    return crowds;
  }

  private boolean leavesRoom(Map<Glyph, Integer> lasting, List<Crowd> crowds) {
    for (Crowd crowd : crowds) {
      Set<Integer> taken = new HashSet<>(lasting.values());
      taken.addAll(crowd.fieldSlots().values());
      int needed = taken.size();
      for (Glyph glyph : crowd.glyphs()) {
        needed += lasting.containsKey(glyph) || crowd.fieldSlots().containsKey(glyph) ? 0 : 1;
      }
      if (needed > tenancies.freeSlots().size()) {
        return false;
      }
    }
    return true;
  }
}
