package lcdc.capture.analyser;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import lcdc.capture.analyser.Recording.Probe;
import lcdc.capture.i2c.I2cWires;
import lcdc.capture.pins.Lookahead;
import lcdc.capture.pins.Opening;
import lcdc.capture.pins.Pin;
import lcdc.capture.pins.PinTrace;
import lcdc.capture.pins.PulseDecoder;
import lcdc.capture.pins.StartState;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import lcdc.display.Bus;
import lcdc.display.Display;
import lcdc.emulator.FaultKind;
import lcdc.emulator.LcdModule.Pulse;
import org.jspecify.annotations.Nullable;

/**
 * Finds the display's pins, or SDA and SCL, among the signals of a recording. Where their names
 * leave a choice, the signals in question are recorded in spare bits, and each choice is tried on
 * the first changes.
 */
public final class PinFinder {
  private static final int MOST_SPARE_SIGNALS = 16;
  private static final int TELLING_PULSES = 20;
  private static final int LOWER_LINES_MASK = 0x0F;
  private static final List<Pin> I2C_PINS = List.of(Pin.SDA, Pin.SCL);

  /**
   * The pins of a recording.
   *
   * @param bus none if the trace is of SDA and SCL
   * @param signals which signal is which, in the words of {@code --pins}
   */
  public record FoundPins(PinTrace trace, Bus.@Nullable Parallel bus, String signals) {}

  private final Recording recording;
  private final Location file;
  private final Wiring wiring;
  private final @Nullable Bus givenBus;
  private final boolean isI2c;

  public PinFinder(Recording recording, String pins, @Nullable Bus givenBus) {
    this.recording = recording;
    this.givenBus = givenBus;
    file = new Location.WholeFile(recording.name);
    wiring = new Wiring(file, recording.signals(), pins);
    boolean isParallel = wiring.has(Pin.RS) && wiring.has(Pin.E);
    boolean asksForI2c = I2C_PINS.stream().anyMatch(pin -> wiring.isGiven(pin) && wiring.has(pin));
    boolean asksForParallel = wiring.isGiven(Pin.RS) || wiring.isGiven(Pin.E);
    boolean prefersI2c = givenBus instanceof Bus.I2c && hasI2cNames() && !asksForParallel;
    isI2c = asksForI2c || prefersI2c || (!isParallel && (hasI2cNames() || pins.isBlank()));
  }

  public boolean hasTwoEnables() {
    return !isI2c && wiring.has(Pin.E2);
  }

  /**
   * Reads the first changes. Trials are run on this display, from the start state if one is given.
   *
   * @throws BadInputException if no choice of signals fits
   */
  public FoundPins find(Display display, @Nullable StartState start) throws IOException {
    return isI2c ? findI2c() : new ParallelTrials(display, start).find();
  }

  private boolean hasI2cNames() {
    return I2C_PINS.stream().allMatch(wiring::has);
  }

  /** Named signals may be each other's; with no names, any two may be the ones. */
  private FoundPins findI2c() throws IOException {
    boolean isGiven = I2C_PINS.stream().anyMatch(wiring::isGiven);
    if (isGiven) {
      wiring.require(I2C_PINS);
    }
    List<Signal.Bit> spares =
        hasI2cNames()
            ? I2C_PINS.stream().map(wiring::bitOf).toList()
            : recording.signals().stream()
                .filter(signal -> signal.width() == 1)
                .map(signal -> signal.bit(signal.right()))
                .distinct()
                .limit(MOST_SPARE_SIGNALS)
                .toList();
    Lookahead ahead = lookAhead(Map.of(), spares);
    int data = 0;
    int clock = 1;
    long most = 0;
    for (int sda = 0; sda < spares.size() && !isGiven; sda++) {
      for (int scl = 0; scl < spares.size(); scl++) {
        long evidence = sda == scl ? 0 : I2cWires.evidenceIn(ahead.head(asI2c(sda, scl)));
        if (evidence > most) {
          most = evidence;
          data = sda;
          clock = scl;
        }
      }
    }
    if (most == 0 && !hasI2cNames()) {
      wiring.require(spares.size() == 2 ? I2C_PINS : neededInParallel());
    }
    Map<Pin, Signal.Bit> bits =
        new EnumMap<>(Map.of(Pin.SDA, spares.get(data), Pin.SCL, spares.get(clock)));
    return new FoundPins(ahead.whole(asI2c(data, clock)), null, wiring.describe(bits));
  }

  private List<Pin> neededInParallel() {
    List<Pin> needed = new ArrayList<>(List.of(Pin.RS, Pin.E));
    needed.addAll(givenBus == Bus.Parallel.EIGHT_BIT ? Pin.DATA : Wiring.UPPER_LINES);
    return needed;
  }

  private Lookahead lookAhead(Map<Pin, Signal.Bit> pins, List<Signal.Bit> spares)
      throws IOException {
    List<Probe> probes = new ArrayList<>();
    pins.forEach((pin, bit) -> probes.add(new Probe(bit, pin.mask())));
    for (int i = 0; i < spares.size(); i++) {
      probes.add(new Probe(spares.get(i), 1 << (Pin.FIRST_SPARE_BIT + i)));
    }
    return new Lookahead(recording.trace(probes));
  }

  private static IntUnaryOperator asI2c(int sda, int scl) {
    return levels -> spareAs(Pin.SDA, sda, levels) | spareAs(Pin.SCL, scl, levels);
  }

  private static int spareAs(Pin pin, int spare, int levels) {
    return (levels >> (Pin.FIRST_SPARE_BIT + spare) & 1) * pin.mask();
  }

  /** The choices on a parallel bus: which signal is E, and whether D0 to D3 count. */
  private final class ParallelTrials {
    private final Display display;
    private final @Nullable StartState start;
    private final Map<Pin, Signal.Bit> bits = new EnumMap<>(Pin.class);
    private final List<Signal.Bit> enables;
    private final Lookahead ahead;
    private int enable;

    ParallelTrials(Display display, @Nullable StartState start) throws IOException {
      this.display = display;
      this.start = start;
      wiring.require(neededInParallel());
      List<Pin> pins = new ArrayList<>(List.of(Pin.RS, Pin.RW, Pin.E2));
      // An analyser's spare channels are often called D0 to D3 too.
      boolean onlyUpperGiven = wiring.isGiven(Pin.D4) && !wiring.isGiven(Pin.D0);
      boolean fourLines = givenBus == null ? onlyUpperGiven : givenBus.hasFourLines();
      pins.addAll(fourLines ? Wiring.UPPER_LINES : Pin.DATA);
      pins.stream().filter(wiring::has).forEach(pin -> bits.put(pin, wiring.bitOf(pin)));
      enables = wiring.choicesFor(Pin.E).stream().limit(MOST_SPARE_SIGNALS).toList();
      bits.put(Pin.E, enables.get(0));
      ahead = lookAhead(bits, enables.subList(1, enables.size()));
    }

    FoundPins find() throws IOException {
      chooseEnable();
      Bus.Parallel bus = givenBus instanceof Bus.Parallel given ? given : chooseWidth();
      if (bus.hasFourLines()) {
        Wiring.LOWER_LINES.forEach(bits::remove);
        if (start == null) {
          checkFit(opening(bus));
        }
      }
      return new FoundPins(ahead.whole(reading(bus)), bus, wiring.describe(bits));
    }

    /** Probes on the wrong pins must not be held against the driver. */
    private void checkFit(Opening opening) {
      Optional<String> scrambled = opening.scrambledReset();
      if (scrambled.isPresent()) {
        throw new BadInputException(
            file,
            "the reset reads "
                + String.join(" ", scrambled.get().toUpperCase(Locale.ROOT).split(""))
                + " and not 3 3 3 2, so D4 to D7 are in another order, on the analyser or on the"
                + " board; name them with --pins, or list it as it is with --from power-on");
      } else if (!opening.hasStartUp() && !opening.pairsUp()) {
        throw new BadInputException(
            file,
            "these pulses have no start-up and do not come in pairs, so no fault can be told; check"
                + " the probes, the sample rate and whether the bus has eight lines, or list them"
                + " as they are with --from ready");
      }
    }

    /** The best name stands, unless it brings no sound start-up and just one other signal does. */
    private void chooseEnable() throws IOException {
      boolean hasEight = Pin.DATA.stream().allMatch(bits::containsKey);
      List<Integer> sound = new ArrayList<>();
      for (enable = 0; enable < enables.size() && enables.size() > 1; enable++) {
        Opening opening = opening(hasEight ? Bus.Parallel.EIGHT_BIT : Bus.Parallel.FOUR_BIT);
        if (opening.hasStartUp() && (enable == 0 || opening.errors() == 0)) {
          sound.add(enable);
        }
      }
      enable = sound.size() == 1 ? sound.get(0) : 0;
      bits.put(Pin.E, sound.size() == 1 ? enables.get(enable) : wiring.bitOf(Pin.E));
    }

    private Bus.Parallel chooseWidth() throws IOException {
      Opening four = opening(Bus.Parallel.FOUR_BIT);
      Opening eight = opening(Bus.Parallel.EIGHT_BIT);
      List<Pulse> writes = eight.writes();
      int lowerChanges = 0;
      for (int i = 1; i < writes.size(); i++) {
        int changed = writes.get(i - 1).lines() ^ writes.get(i).lines();
        lowerChanges += (changed & LOWER_LINES_MASK) == 0 ? 0 : 1;
      }
      List<Pin> missing =
          Wiring.LOWER_LINES.stream().filter(pin -> !bits.containsKey(pin)).toList();
      if (missing.isEmpty()) {
        boolean mayBeFour = four.selectsFourBitMode() || (lowerChanges == 0 && writes.size() >= 4);
        return mayBeFour && four.errors() <= eight.errors()
            ? Bus.Parallel.FOUR_BIT
            : Bus.Parallel.EIGHT_BIT;
      }
      boolean staysWide =
          start == null && eight.start() == StartState.POWER_ON && four.has(FaultKind.BUS_WIDTH);
      boolean carriesData = lowerChanges >= 2 && 8 * lowerChanges >= writes.size();
      if (givenBus == null
          && !four.selectsFourBitMode()
          && (staysWide || carriesData || (four.errors() > 0 && hasOnlyUpperHalves(writes)))) {
        throw new BadInputException(
            file,
            "this looks like the traffic of an 8-bit bus, but "
                + namesOf(missing)
                + " missing; record all eight lines, or name them with --pins"
                + "\nif the display has only four, the driver must select 4-bit mode; --bus 4bit"
                + " lists it so");
      }
      return Bus.Parallel.FOUR_BIT;
    }

    /** In ASCII text D7 is low in every upper half, but high in nearly half of the lower ones. */
    private boolean hasOnlyUpperHalves(List<Pulse> writes) {
      List<Pulse> data = writes.stream().filter(Pulse::rs).toList();
      return data.size() >= TELLING_PULSES
          && data.stream().noneMatch(pulse -> Pin.D7.isHigh(pulse.lines()));
    }

    private String namesOf(List<Pin> lines) {
      Pin first = lines.get(0);
      Pin last = lines.get(lines.size() - 1);
      if (lines.size() > 2 && Pin.DATA.indexOf(last) - Pin.DATA.indexOf(first) < lines.size()) {
        return first.name() + " to " + last.name() + " are";
      }
      List<String> names = lines.stream().map(Pin::name).toList();
      return String.join(" and ", names) + (names.size() == 1 ? " is" : " are");
    }

    private Opening opening(Bus.Parallel bus) throws IOException {
      return new PulseDecoder(ahead.head(reading(bus)), display.withBus(bus), start).opening();
    }

    private IntUnaryOperator reading(Bus.Parallel bus) {
      int kept = (1 << Pin.FIRST_SPARE_BIT) - 1 & ~(bus.hasFourLines() ? LOWER_LINES_MASK : 0);
      int spare = enable - 1;
      return spare < 0
          ? levels -> levels & kept
          : levels -> (levels & kept & ~Pin.E.mask()) | spareAs(Pin.E, spare, levels);
    }
  }
}
