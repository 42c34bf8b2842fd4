package lcdc.display;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdc.display.ControllerProfile.Capability;
import lcdc.display.ControllerProfile.Timing;
import lcdc.font.FontSize;
import lcdc.font.Rom;
import org.jspecify.annotations.Nullable;

/**
 * One module, and how it is driven.
 *
 * @param driver null where writes go out as fast as the bus and the controller take them
 * @param reservedSlots the CGRAM slots that the firmware keeps for itself
 */
public record Display(
    Geometry geometry,
    Rom rom,
    Bus bus,
    FontSize font,
    ControllerProfile controller,
    Timing timing,
    @Nullable Driver driver,
    GlassDrive drive,
    List<Integer> reservedSlots,
    Look look) {
  public static final List<String> SUPPLIES = List.of("3.3V", "5V");

  /**
   * For a controller that makes the glass's voltage itself. Null stands for its profile's default.
   */
  public record GlassDrive(@Nullable String supply, @Nullable Integer contrast) {
    public static final GlassDrive USUAL = new GlassDrive(null, null);
  }

  /** With another size, which is wired as this display's controller would have it. */
  public Display withGeometry(Geometry size) {
    Geometry wired = Geometry.ALL.contains(size) ? controller.wire(size).orElse(size) : size;
    return new Display(
        wired, rom, bus, font, controller, timing, driver, drive, reservedSlots, look);
  }

  public Display withBus(Bus bus) {
    return new Display(
        geometry, rom, bus, font, controller, timing, driver, drive, reservedSlots, look);
  }

  public Display withFont(FontSize font) {
    return new Display(
        geometry, rom, bus, font, controller, timing, driver, drive, reservedSlots, look);
  }

  public Display withTiming(Timing timing) {
    return new Display(
        geometry, rom, bus, font, controller, timing, driver, drive, reservedSlots, look);
  }

  public Display withDrive(GlassDrive drive) {
    return new Display(
        geometry, rom, bus, font, controller, timing, driver, drive, reservedSlots, look);
  }

  /** One of {@link #SUPPLIES}; empty if it makes no difference to the controller. */
  public String supply() {
    List<String> supplies = controller.startUp().supplies();
    return drive.supply() != null ? drive.supply() : supplies.isEmpty() ? "" : supplies.get(0);
  }

  /** 0 if the controller has no such setting. */
  public int contrast() {
    StartUp.Contrast range = controller.startUp().contrastOf(this);
    return range == null ? 0 : drive.contrast() != null ? drive.contrast() : range.usual();
  }

  /** What the conditions of a profile can test, in a new map. A backpack counts as a 4-bit bus. */
  public Map<String, String> facts() {
    Map<String, String> facts = new HashMap<>();
    facts.put("bus", bus.keywordAtController());
    facts.put("clock", bus instanceof Bus.I2c i2c ? i2c.kilohertz() + "kHz" : "");
    facts.put("lines", Integer.toString(geometry.ddram().lines()));
    facts.put("rows", Integer.toString(geometry.rows()));
    facts.put("font", font.toString());
    facts.put("rom", rom.name());
    facts.put("supply", supply());
    return facts;
  }

  /** The codes below this one are sure to show CGRAM. */
  public int cgramCodes() {
    return controller.has(Capability.MIRRORS_CGRAM) ? Rom.FIRST_CODE : Rom.FIRST_CODE / 2;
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
