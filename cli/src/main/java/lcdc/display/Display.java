package lcdc.display;

import java.util.ArrayList;
import java.util.List;
import lcdc.display.ControllerProfile.Timing;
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
    ControllerProfile controller,
    Timing timing,
    List<Integer> reservedSlots,
    Look look) {

  public Display withGeometry(Geometry geometry) {
    return new Display(geometry, rom, bus, font, controller, timing, reservedSlots, look);
  }

  public Display withBus(Bus bus) {
    return new Display(geometry, rom, bus, font, controller, timing, reservedSlots, look);
  }

  public Display withFont(FontSize font) {
    return new Display(geometry, rom, bus, font, controller, timing, reservedSlots, look);
  }

  public Display withTiming(Timing timing) {
    return new Display(geometry, rom, bus, font, controller, timing, reservedSlots, look);
  }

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
