package lcdc.display;

import java.util.ArrayList;
import java.util.List;
import lcdc.display.look.Look;
import lcdc.display.look.Looks;
import lcdc.font.FontSize;
import lcdc.font.Rom;
import lcdc.font.Roms;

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

  /** A display of this size with every default: a00, four lines, 5x8 and safe timing. */
  public static Display of(Geometry geometry) {
    return new Display(
        geometry,
        Roms.standard(),
        Bus.Parallel.FOUR_BIT,
        FontSize.DOTS_5X8,
        ControllerProfile.HD44780,
        Timing.SAFE,
        List.of(),
        Looks.standard());
  }

  public Display withGeometry(Geometry geometry) {
    return new Display(geometry, rom, bus, font, controller, timing, reservedSlots, look);
  }

  public Display withRom(Rom rom) {
    return new Display(geometry, rom, bus, font, controller, timing, reservedSlots, look);
  }

  public Display withBus(Bus bus) {
    return new Display(geometry, rom, bus, font, controller, timing, reservedSlots, look);
  }

  public Display withFont(FontSize font) {
    return new Display(geometry, rom, bus, font, controller, timing, reservedSlots, look);
  }

  /** This display with another kind of controller, and with its timing as it was. */
  public Display withController(ControllerProfile controller) {
    return new Display(geometry, rom, bus, font, controller, timing, reservedSlots, look);
  }

  public Display withTiming(Timing timing) {
    return new Display(geometry, rom, bus, font, controller, timing, reservedSlots, look);
  }

  public Display withReservedSlots(List<Integer> reservedSlots) {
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
