package lcdc.capture.i2c;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import lcdc.capture.i2c.I2cWires.ByteRole;
import lcdc.capture.i2c.I2cWires.I2cByte;
import lcdc.capture.pins.Opening;
import lcdc.capture.pins.Pin;
import lcdc.capture.pins.PinTrace;
import lcdc.capture.pins.PulseDecoder;
import lcdc.display.Bus;
import lcdc.display.Bus.Backpack;
import lcdc.display.Bus.NativeI2c;
import lcdc.display.Display;
import lcdc.display.ExpanderChip;
import lcdc.emulator.LcdModule.Pulse;

/**
 * The ways to take the bytes of one I2C device for a display's. A wrong wiring may well raise no
 * fault, as it may give few pulses. So a reading must first fit the shape of the traffic, by tests
 * that a faulty driver passes too; only among those that fit do the fewest errors decide.
 */
final class BusReadings {
  private static final int DDRAM_BYTES = 80;
  private static final int FIRST_NATIVE_ADDRESS = 0x3C;
  private static final int LAST_NATIVE_ADDRESS = 0x3F;

  /** A display with its bus, and for an MCP23017 which port it is on. */
  record BusReading(Display display, boolean onPortA) {
    Bus.I2c bus() {
      return (Bus.I2c) display.bus();
    }

    boolean isCustom() {
      return bus() instanceof Bus.Expander expander && !Backpack.ALL.contains(expander.backpack());
    }

    /** The option that asks for this reading. */
    String option() {
      if (!(bus() instanceof Bus.Expander expander)) {
        return "--controller " + display.controller().name() + " --bus i2c";
      }
      Backpack backpack = expander.backpack();
      return "--backpack " + (isCustom() ? pins(backpack) : backpack.name());
    }

    String wiring() {
      return bus() instanceof Bus.Expander expander
          ? pins(expander.backpack()) + (onPortA ? ", on port A" : "")
          : "none: the controller speaks I2C itself";
    }

    private static String pins(Backpack backpack) {
      StringJoiner pins = new StringJoiner(",").add("chip=" + backpack.chip());
      List<Pin> lines = List.of(Pin.RS, Pin.RW, Pin.E, Pin.D4, Pin.D5, Pin.D6, Pin.D7);
      for (Pin line : lines) {
        for (int bit = 0; bit < Byte.SIZE; bit++) {
          if (line.isHigh(Pin.levelsOf(1 << bit, backpack))) {
            pins.add(line + "=" + bit);
          }
        }
      }
      return pins.toString();
    }
  }

  /** A reading that fits. The lower its rank, the more telling is the form of its transfers. */
  private record Fit(
      BusReading reading, boolean lacksStartUp, int rank, boolean lacksData, long errors) {}

  /**
   * How often E falls, how often with no other line, and how often the busiest other line falls.
   */
  private record Falls(int enable, int enableAlone, int busiestOther) {
    boolean areClean() {
      return enableAlone >= 2 && 4L * enableAlone >= 3L * enable;
    }
  }

  private final List<I2cByte> bytes;
  private final Display display;

  /** Takes the first bytes of a device, and the display as far as the user has described it. */
  BusReadings(List<I2cByte> bytes, Display display) {
    this.bytes = bytes;
    this.display = display;
  }

  /** Whether a PCF8574, an MCP230xx or a controller can have this address. */
  static boolean mayBeDisplay(int address) {
    return (address & ~7) == 0x20 || (address & ~7) == 0x38;
  }

  /** The built-in backpacks on a PCF8574, which are all that port bytes can be for. */
  List<BusReading> ofPort() {
    return Backpack.ALL.stream()
        .filter(backpack -> backpack.chip() == ExpanderChip.PCF8574)
        .flatMap(backpack -> through(backpack).stream())
        .toList();
  }

  /**
   * The built-in backpacks, their wirings on either MCP230xx, and the controllers that can have
   * this address.
   */
  List<BusReading> at(int address) {
    List<BusReading> readings = new ArrayList<>(ofPort());
    for (ExpanderChip chip : List.of(ExpanderChip.MCP23008, ExpanderChip.MCP23017)) {
      Backpack.ALL.forEach(wiring -> readings.addAll(through(onChip(wiring, chip))));
    }
    if (!mayBeDisplay(address)
        || (address >= FIRST_NATIVE_ADDRESS && address <= LAST_NATIVE_ADDRESS)) {
      readings.add(new BusReading(display.withBus(new NativeI2c(address, kilohertz())), false));
    }
    return readings;
  }

  /** The display's own bus, which the user has given. */
  List<BusReading> asGiven() {
    return display.bus() instanceof Bus.Expander expander
        ? through(expander.backpack())
        : List.of(new BusReading(display, false));
  }

  Optional<BusReading> best(List<BusReading> readings) throws IOException {
    List<Fit> fits = new ArrayList<>();
    for (BusReading reading : readings) {
      (reading.bus() instanceof Bus.Expander expander
              ? fitOfExpander(reading, expander.backpack().chip())
              : fitOfController(reading))
          .ifPresent(fits::add);
    }
    return fits.stream()
        .min(
            Comparator.comparing(Fit::lacksStartUp)
                .thenComparingInt(Fit::rank)
                .thenComparing(Fit::lacksData)
                .thenComparingLong(Fit::errors)
                .thenComparing(fit -> fit.reading().isCustom()))
        .map(Fit::reading);
  }

  /** Whether most bytes that raise E are followed by the same byte with E low. */
  boolean hasCleanPulses(BusReading reading) throws IOException {
    return fallsOf(reading).areClean();
  }

  boolean hasPulses(BusReading reading) throws IOException {
    return fallsOf(reading).enable() > 0;
  }

  private Optional<Fit> fitOfExpander(BusReading reading, ExpanderChip chip) throws IOException {
    boolean hasRegisters = chip.hasRegisters();
    if (hasRegisters && !pointsAtRegistersOf(chip)) {
      return Optional.empty();
    }
    // E falls once for each half-byte, and no other line can do so more often.
    Falls falls = fallsOf(reading);
    if (falls.enable() == 0 || falls.enable() < falls.busiestOther()) {
      return Optional.empty();
    }
    Opening opening = openingOf(reading);
    boolean standsOut = falls.areClean() || 4L * falls.enable() >= 5L * falls.busiestOther();
    boolean varies = opening.writes().stream().distinct().count() > 1;
    boolean fits = opening.hasStartUp() || (standsOut && varies && opening.pairsUp());
    return fits && opening.scrambledReset().isEmpty()
        ? Optional.of(fit(reading, opening, opening.hasStartUp(), hasRegisters))
        : Optional.empty();
  }

  private Optional<Fit> fitOfController(BusReading reading) throws IOException {
    if (!hasControlBytes()) {
      return Optional.empty();
    }
    Opening opening = openingOf(reading);
    return opening.isEmpty() || isGraphic(opening.writes())
        ? Optional.empty()
        : Optional.of(fit(reading, opening, false, true));
  }

  private Fit fit(BusReading reading, Opening opening, boolean hasStartUp, boolean hasHeaders) {
    boolean lacksData = opening.writes().stream().noneMatch(Pulse::rs);
    return new Fit(reading, !hasStartUp, rankOfForm(hasHeaders), lacksData, opening.errors());
  }

  /**
   * The SSD1306 and its like have the same addresses and control bytes. They show by the
   * instruction that sets 32 or 64 rows, by many instructions of 00, or by more data in a row than
   * DDRAM holds, little of it text.
   */
  private static boolean isGraphic(List<Pulse> writes) {
    int instructions = 0;
    int zeros = 0;
    int previous = 0;
    int dotsInRun = 0;
    for (Pulse pulse : writes) {
      int value = pulse.lines();
      if (pulse.rs()) {
        dotsInRun += value < ' ' || value > '~' ? 1 : 0;
      } else {
        instructions++;
        zeros += value == 0 ? 1 : 0;
        dotsInRun = 0;
      }
      boolean setsRows = !pulse.rs() && previous == 0xA8 && (value == 0x1F || value == 0x3F);
      if (setsRows || dotsInRun > DDRAM_BYTES) {
        return true;
      }
      previous = pulse.rs() ? 0 : value;
    }
    return zeros >= 2 && 8 * zeros >= instructions;
  }

  /** One transfer may open with a register or a control byte by chance; several do not. */
  private int rankOfForm(boolean hasHeaders) {
    long transfers = bytes.stream().filter(next -> next.role() == ByteRole.FIRST_WRITTEN).count();
    return hasHeaders == (transfers > 1) ? 0 : 1;
  }

  private boolean pointsAtRegistersOf(ExpanderChip chip) {
    return bytes.stream()
        .filter(next -> next.role() == ByteRole.FIRST_WRITTEN)
        .allMatch(first -> first.value() <= chip.register(ExpanderChip.OLAT));
  }

  /** Whether nearly all transfers open with a control byte, and go on after it. */
  private boolean hasControlBytes() {
    int transfers = 0;
    int controlled = 0;
    for (int i = 0; i < bytes.size(); i++) {
      if (bytes.get(i).role() == ByteRole.FIRST_WRITTEN) {
        boolean goesOn = i + 1 < bytes.size() && bytes.get(i + 1).role() == ByteRole.WRITTEN;
        int spareBits = bytes.get(i).value() & ~NativeI2c.CONTINUES & ~NativeI2c.DATA;
        transfers += goesOn || spareBits != 0 ? 1 : 0;
        controlled += goesOn && spareBits == 0 ? 1 : 0;
      }
    }
    return 10L * controlled >= 9L * transfers;
  }

  private Opening openingOf(BusReading reading) throws IOException {
    return new PulseDecoder(new I2cTrace(reading, bytes, null), reading.display(), null).opening();
  }

  private Falls fallsOf(BusReading reading) throws IOException {
    PinTrace trace = new I2cTrace(reading, bytes, null);
    int[] byBit = new int[Pin.FIRST_SPARE_BIT];
    int alone = 0;
    for (int before = 0; trace.next(); before = trace.levels()) {
      boolean isAnswer = ((before ^ trace.levels()) & Pin.ANSWER_UNSEEN) != 0;
      int fallen = before & ~trace.levels() & (isAnswer ? Pin.E.mask() : -1);
      for (int bit = 0; bit < byBit.length; bit++) {
        byBit[bit] += fallen >> bit & 1;
      }
      alone += fallen == Pin.E.mask() && (isAnswer || (trace.levels() & ~before) == 0) ? 1 : 0;
    }
    int enableBit = Integer.numberOfTrailingZeros(Pin.E.mask());
    int enable = byBit[enableBit];
    byBit[enableBit] = 0;
    return new Falls(enable, alone, Arrays.stream(byBit).max().orElseThrow());
  }

  private List<BusReading> through(Backpack backpack) {
    Display wired = display.withBus(new Bus.Expander(backpack, kilohertz()));
    return backpack.chip() == ExpanderChip.MCP23017
        ? List.of(new BusReading(wired, false), new BusReading(wired, true))
        : List.of(new BusReading(wired, false));
  }

  private int kilohertz() {
    return display.bus() instanceof Bus.I2c given ? given.kilohertz() : Bus.I2c.STANDARD_KILOHERTZ;
  }

  private static Backpack onChip(Backpack wiring, ExpanderChip chip) {
    return wiring.chip() == chip
        ? wiring
        : new Backpack(
            "custom",
            chip,
            wiring.rs(),
            wiring.rw(),
            wiring.enable(),
            wiring.data(),
            wiring.light(),
            0,
            wiring.lightWhenLow());
  }
}
