package lcdc.plan.slots;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.plan.Slots;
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
}
