package lcdc.output.c;

import static lcdc.output.c.CSource.byteLines;
import static lcdc.output.c.CSource.comment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lcdc.display.Bus;
import lcdc.display.Bus.Backpack;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.Display;
import lcdc.display.ExpanderChip;
import lcdc.output.program.SourceNames;
import lcdc.output.text.HexText;
import lcdc.stream.ControlBytes.Packing;

/** Writes the header's ready bus for a display on I2C: its constants, and then its functions. */
record CI2cBus(Display display, SourceNames names, CSource out) {
  private static final int HALF_BYTES = 16;

  /** Whether the runtime packs several writes into one transfer. */
  static boolean gathers(Display display) {
    return packs(display, Packing.BURSTS) || packs(display, Packing.PAIRS);
  }

  /** What the templates ask about the bus. */
  Map<String, Boolean> settings() {
    ExpanderChip chip =
        display.bus() instanceof Bus.Expander i2c ? i2c.backpack().chip() : ExpanderChip.PCF8574;
    return Map.of(
        "HAS_REGISTERS",
        chip.hasRegisters(),
        "HAS_BURSTS",
        display.bus() instanceof Bus.Expander ? chip.takesBursts() : packs(display, Packing.BURSTS),
        "HAS_GATHERING",
        gathers(display));
  }

  private static boolean packs(Display display, Packing packing) {
    return display.driver() == null
        && display.bus() instanceof Bus.NativeI2c i2c
        && Packing.of(i2c, display.timing()) == packing;
  }

  void writeNative(Bus.NativeI2c i2c, CTemplate template) {
    Timing timing = display.timing();
    out.toHeader(comment("The controller's usual address, and the time of one byte on I2C."));
    define("i2c_address", HexText.literal(i2c.usualAddress()));
    define("byte_ns", i2c.nanosPerByte());
    if (gathers(display)) {
      define("covered_us", Math.max(timing.commandMicros(), timing.dataMicros()));
    }
    out.runtime(template.load("native-i2c.h"));
  }

  void writeBackpack(Bus.Expander i2c, CTemplate template) {
    Backpack backpack = i2c.backpack();
    out.toHeader(comment("The backpack's pins, and the time of one port byte."));
    define("port_rs", HexText.literal(backpack.rs()));
    define("port_enable", HexText.literal(backpack.enable()));
    define("port_light", HexText.literal(backpack.light()));
    define("port_dark", HexText.literal(backpack.lightBits(false)));
    define("port_ns", i2c.nanosPerPortByte());
    if (backpack.chip().hasRegisters()) {
      define("port_register", HexText.literal(backpack.chip().register(ExpanderChip.GPIO)));
      writeStartUp(backpack);
    }
    List<Integer> halves = IntStream.range(0, HALF_BYTES).mapToObj(backpack::portBitsOf).toList();
    out.toImplementation(comment("Each half-byte on the backpack's pins."));
    out.privateArray("uint8_t", names.internal("port_halves"), byteLines(List.of(halves)));
    out.runtime(template.load("i2c.h"));
  }

  private void writeStartUp(Backpack backpack) {
    List<List<Integer>> lit = backpack.startUp(true);
    List<List<Integer>> dark = backpack.startUp(false);
    List<List<Integer>> rows = new ArrayList<>();
    for (int i = 0; i < lit.size(); i++) {
      rows.add(List.of(lit.get(i).get(0), lit.get(i).get(1), dark.get(i).get(1)));
    }
    out.toImplementation(
        comment("Registers of the expander, and their values with the light on and off."));
    out.privateArray("uint8_t", names.internal("port_start_up"), byteLines(rows));
  }

  private void define(String name, Object value) {
    out.define(names.internalConstant(name), value);
  }
}
