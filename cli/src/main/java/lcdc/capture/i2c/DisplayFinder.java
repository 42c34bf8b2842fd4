package lcdc.capture.i2c;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcdc.capture.i2c.BusReadings.BusReading;
import lcdc.capture.i2c.I2cTrace.LaterBytes;
import lcdc.capture.i2c.I2cWires.ByteRole;
import lcdc.capture.i2c.I2cWires.I2cByte;
import lcdc.capture.pins.PinTrace;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import lcdc.display.Display;
import lcdc.emulator.Fault;
import lcdc.emulator.FaultKind;
import lcdc.emulator.Numerals;
import org.jspecify.annotations.Nullable;

/** Picks the device that is a display, and how it is wired, from I2C traffic or port bytes. */
public final class DisplayFinder {
  /** For each device. It gets past the idle bytes with which a sender may wait after power-on. */
  private static final int BYTES_AHEAD = 1 << 15;

  private static final int MOST_LISTED = 8;

  /**
   * A display, and its pins.
   *
   * @param addresses its own, and then those of any other displays; none for port bytes
   * @param misfit the one fault to report, if the bus was given and the traffic fits another
   */
  public record FoundDisplay(
      Display display,
      PinTrace pins,
      List<Integer> addresses,
      String wiring,
      @Nullable Fault misfit) {}

  /** How the bytes of a device are taken, and what they fit if they do not fit that. */
  private record Verdict(BusReading used, boolean fits, @Nullable BusReading better) {
    boolean isDisplay() {
      return fits || better != null;
    }
  }

  private record JudgedDevice(int address, List<I2cByte> bytes, Verdict verdict) {}

  private final Location file;
  private final Display display;
  private final boolean wiringGiven;

  /** With {@code wiringGiven}, the display's bus is used whether it fits or not. */
  public DisplayFinder(Location file, Display display, boolean wiringGiven) {
    this.file = file;
    this.display = display;
    this.wiringGiven = wiringGiven;
  }

  /** Addresses as users write them, such as {@code 0x27, 0x3F}. */
  public static String named(Collection<Integer> addresses) {
    String more = addresses.size() > MOST_LISTED ? " and others" : "";
    return addresses.stream()
        .limit(MOST_LISTED)
        .map(address -> "0x" + Numerals.hex(address))
        .collect(joining(", ", "", more));
  }

  /** Whether bytes of unknown kind are plainly those of a backpack's port. */
  public boolean arePortBytes(byte[] bytes) throws IOException {
    BusReadings readings = new BusReadings(new PortFile(bytes, 1).first(), display);
    List<BusReading> tried = new ArrayList<>(readings.ofPort());
    tried.addAll(wiringGiven ? readings.asGiven() : List.of());
    for (BusReading reading : tried) {
      if (readings.hasCleanPulses(reading)) {
        return true;
      }
    }
    return false;
  }

  /** The display behind a PCF8574 that takes these bytes, one after another at this pace. */
  public Optional<FoundDisplay> inPortBytes(byte[] bytes, int nanosPerByte) throws IOException {
    PortFile port = new PortFile(bytes, nanosPerByte);
    List<I2cByte> first = port.first();
    BusReadings readings = new BusReadings(first, display);
    return judge(readings, readings.ofPort())
        .map(verdict -> found(verdict, first, port, List.of()));
  }

  /**
   * The first device on a bus that is written to as a display is, or the one at a given address.
   *
   * @throws BadInputException if there is none
   */
  public FoundDisplay onWires(PinTrace trace, @Nullable Integer address) throws IOException {
    Devices devices = new Devices(new I2cWires(trace), address);
    List<JudgedDevice> judged = devices.gather();
    Comparator<JudgedDevice> bestFirst =
        Comparator.comparing((JudgedDevice device) -> !device.verdict().fits())
            .thenComparing(device -> !device.verdict().isDisplay());
    JudgedDevice chosen = judged.stream().min(bestFirst).orElseThrow(devices::refusal);
    List<Integer> addresses = new ArrayList<>(List.of(chosen.address()));
    for (JudgedDevice other : judged) {
      if (other.address() != chosen.address() && other.verdict().isDisplay()) {
        addresses.add(other.address());
      }
    }
    devices.followed = chosen.address();
    return found(chosen.verdict(), chosen.bytes(), devices, addresses);
  }

  /** There is none if nothing fits, and no given wiring makes even a pulse. */
  private Optional<Verdict> judge(BusReadings readings, List<BusReading> possible)
      throws IOException {
    Optional<BusReading> fitting = readings.best(wiringGiven ? readings.asGiven() : possible);
    if (fitting.isPresent() || !wiringGiven) {
      return fitting.map(reading -> new Verdict(reading, true, null));
    }
    BusReading given = readings.asGiven().get(0);
    BusReading better = readings.best(possible).orElse(null);
    return better != null || readings.hasPulses(given)
        ? Optional.of(new Verdict(given, false, better))
        : Optional.empty();
  }

  private static FoundDisplay found(
      Verdict verdict, List<I2cByte> first, LaterBytes later, List<Integer> addresses) {
    BusReading used = verdict.used();
    BusReading better = verdict.better();
    Fault misfit = null;
    if (better != null) {
      String cause =
          "the traffic does not fit "
              + used.option()
              + ", with which it is listed, but it fits "
              + better.option();
      misfit = Fault.of(FaultKind.WRONG_WIRING, first.get(0).nanos(), first.get(0).place(), cause);
    }
    PinTrace pins = new I2cTrace(used, first, later);
    return new FoundDisplay(used.display(), pins, addresses, used.wiring(), misfit);
  }

  /** The devices on a bus, with the first bytes of each that may be a display. */
  private final class Devices implements LaterBytes {
    private final I2cWires wires;
    private final @Nullable Integer wanted;
    private final Map<Integer, List<I2cByte>> gathered = new LinkedHashMap<>();
    private final Set<Integer> ruledOut = new HashSet<>();
    private @Nullable BadInputException damage;
    private boolean hasEnded;
    private int followed;

    Devices(I2cWires wires, @Nullable Integer wanted) {
      this.wires = wires;
      this.wanted = wanted;
    }

    /**
     * Reads until a display has had enough bytes, and judges all devices in the order they came.
     */
    List<JudgedDevice> gather() throws IOException {
      try {
        I2cByte next;
        do {
          next = wires.next();
        } while (next != null && !completesDisplay(next));
        hasEnded = next == null;
      } catch (BadInputException e) {
        damage = e;
      }
      List<JudgedDevice> judged = new ArrayList<>();
      for (Map.Entry<Integer, List<I2cByte>> device : gathered.entrySet()) {
        verdictOn(device.getKey(), device.getValue())
            .ifPresent(
                verdict ->
                    judged.add(new JudgedDevice(device.getKey(), device.getValue(), verdict)));
      }
      return judged;
    }

    BadInputException refusal() {
      return damage != null ? damage : new BadInputException(file, whyNone());
    }

    @Override
    public @Nullable I2cByte next() throws IOException {
      if (damage != null) {
        throw damage;
      }
      I2cByte next;
      do {
        next = hasEnded ? null : wires.next();
      } while (next != null && next.address() != followed);
      return next;
    }

    @Override
    public long endNanos() {
      return wires.nanos();
    }

    private boolean isWatched(int address) {
      return wanted == null ? BusReadings.mayBeDisplay(address) : wanted == address;
    }

    private boolean completesDisplay(I2cByte next) throws IOException {
      int address = next.address();
      if (!isWatched(address) || ruledOut.contains(address)) {
        return false;
      }
      List<I2cByte> bytes = gathered.computeIfAbsent(address, unused -> new ArrayList<>());
      bytes.add(next);
      if (bytes.size() < BYTES_AHEAD) {
        return false;
      } else if (wanted != null
          || verdictOn(address, bytes).filter(Verdict::isDisplay).isPresent()) {
        return true;
      }
      ruledOut.add(address);
      gathered.remove(address);
      return false;
    }

    private Optional<Verdict> verdictOn(int address, List<I2cByte> bytes) throws IOException {
      BusReadings readings = new BusReadings(bytes, display);
      return judge(readings, readings.at(address));
    }

    private String whyNone() {
      Set<Integer> answered = wires.answered();
      List<Integer> silent =
          wires.unanswered().stream()
              .filter(at -> answered.isEmpty() || isWatched(at))
              .filter(at -> !answered.contains(at))
              .toList();
      String others = answered.isEmpty() ? "no device does" : "these do: " + named(answered);
      if (answered.isEmpty() && wires.unanswered().isEmpty()) {
        return "SDA and SCL carry no I2C transfer; check the probes, the sample rate and --pins";
      } else if (wanted != null && !answered.contains(wanted)) {
        return "nothing answers at " + named(List.of(wanted)) + ", and " + others;
      } else if (!silent.isEmpty() && ruledOut.isEmpty() && gathered.isEmpty()) {
        return "the driver calls "
            + named(silent)
            + ", where nothing answers, and "
            + others
            + "; check the display's address and its wires";
      }
      return "nothing that is sent to "
          + named(wanted == null ? answered : List.of(wanted))
          + " fits a display, on any built-in backpack or with I2C of its own, so no fault can be"
          + " told; if one is there, give --i2c-address, and its pins with --backpack"
          + (silent.isEmpty() ? "" : "\nthe driver also calls " + named(silent) + " in vain");
    }
  }

  /** A file of port bytes, as one long transfer. */
  private static final class PortFile implements LaterBytes {
    private final byte[] bytes;
    private final long nanosPerByte;
    private int taken;

    PortFile(byte[] bytes, long nanosPerByte) {
      this.bytes = bytes;
      this.nanosPerByte = nanosPerByte;
    }

    List<I2cByte> first() {
      List<I2cByte> first = new ArrayList<>();
      I2cByte next;
      while (first.size() < BYTES_AHEAD && (next = next()) != null) {
        first.add(next);
      }
      return first;
    }

    @Override
    public @Nullable I2cByte next() {
      if (taken == bytes.length) {
        return null;
      }
      int offset = taken++;
      ByteRole role = offset == 0 ? ByteRole.FIRST_WRITTEN : ByteRole.WRITTEN;
      return new I2cByte(0, role, bytes[offset] & 0xFF, endNanos(), offset);
    }

    @Override
    public long endNanos() {
      return taken * nanosPerByte;
    }
  }
}
