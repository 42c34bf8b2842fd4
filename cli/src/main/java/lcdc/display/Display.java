package lcdc.display;

import java.util.ArrayList;
import java.util.List;
import lcdc.font.FontSize;
import lcdc.font.Rom;

/**
 * One module, and how it is driven.
 *
 * @param reservedSlots the CGRAM slots that the firmware keeps for itself
 */
public record Display(
    Geometry geometry,
    Rom rom,
    Bus bus,
    FontSize font,
    ControllerKind controller,
    Timing timing,
    List<Integer> reservedSlots) {

  /** The CGRAM slots that streams may load, in rising order. */
  public List<Integer> freeSlots() {
    List<Integer> free = new ArrayList<>();
    for (int slot = 0; slot < font.slots(); slot++) {
      if (!reservedSlots.contains(slot)) {
        free.add(slot);
      }
    }
    return free;
  }
}
