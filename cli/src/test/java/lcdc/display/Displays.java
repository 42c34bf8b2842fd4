package lcdc.display;

import java.util.List;
import lcdc.display.ControllerProfile.Timing;
import lcdc.font.FontSize;
import lcdc.font.Rom;
import lcdc.font.Roms;
import lcdc.layout.Reading;

/** Displays for tests. */
public final class Displays {
  private Displays() {}

  /** The display of a layout's {@code display} key, such as {@code 16x2}. */
  public static Display of(String settings) {
    return Reading.of("display: " + settings + "\nscreens: { s: a }").live().display();
  }

  /** One of this size behind the common backpack, at 100 kHz. */
  public static Display onBackpack(String size) {
    return of(size).withBus(Bus.Expander.COMMON);
  }

  /**
   * A display of this size with every default: a00, four lines, 5x8 and safe timing. Only an ST7036
   * has three rows.
   */
  public static Display of(Geometry geometry) {
    return new Display(
        geometry,
        Roms.standard(),
        Bus.Parallel.FOUR_BIT,
        FontSize.DOTS_5X8,
        geometry.rows() == 3 ? ControllerProfile.builtIn("st7036") : ControllerProfile.standard(),
        Timing.SAFE,
        null,
        Display.GlassDrive.USUAL,
        List.of(),
        Look.standard());
  }

  public static Display withRom(Display display, Rom rom) {
    return copy(display, rom, display.controller(), display.driver(), display.reservedSlots());
  }

  public static Display withController(Display display, ControllerProfile controller) {
    return copy(display, display.rom(), controller, display.driver(), display.reservedSlots());
  }

  public static Display withDriver(Display display, Driver driver) {
    return copy(display, display.rom(), display.controller(), driver, display.reservedSlots());
  }

  public static Display withReservedSlots(Display display, List<Integer> reservedSlots) {
    return copy(display, display.rom(), display.controller(), display.driver(), reservedSlots);
  }

  private static Display copy(
      Display display, Rom rom, ControllerProfile controller, Driver driver, List<Integer> slots) {
    return new Display(
        display.geometry(),
        rom,
        display.bus(),
        display.font(),
        controller,
        display.timing(),
        driver,
        display.drive(),
        slots,
        display.look());
  }
}
