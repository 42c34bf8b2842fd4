package lcdc.capture.pins;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdc.diagnostic.Diagnostic.Severity;
import lcdc.display.ControllerProfile;
import lcdc.display.Display;
import lcdc.display.ExtraInstruction.Sequel;
import lcdc.emulator.Fault;
import lcdc.emulator.FaultKind;
import lcdc.emulator.LcdModule;
import lcdc.emulator.LcdModule.Pulse;
import lcdc.stream.Instruction;
import lcdc.stream.Instruction.Clear;
import lcdc.stream.Instruction.DisplayControl;
import org.jspecify.annotations.Nullable;

/**
 * The first pulses of a capture, and the state in which they found the display. Where they allow
 * several readings, each is tried on a module of its own, and the one with the fewest errors is
 * kept. All that is forgiven in a start-up is forgiven here, so the emulator stays strict.
 */
public final class Opening {
  static final int LENGTH = 256;

  /**
   * The start-ups on four lines, with a hex digit for each pulse: the reset; a switch to 4-bit mode
   * and a function set, perhaps after a 3; the reset sent as whole bytes; the WS0010's restart.
   */
  private static final Pattern FOUR_LINE_START_UP =
      Pattern.compile("333|^(.|33)?22[048-c]|^32[048-c]2|^(03)+02|^0{5}2");

  private static final Pattern ZEROS_IN_RESET = Pattern.compile("(03)*02(?=2|0)|0{5}2");
  private static final long LONG_RESET_PAUSE_NANOS = 4_000_000;
  private static final long BUSY_NANOS =
      1000L * ControllerProfile.standard().timings().quickest().commandMicros();
  private static final int NONE = -1;

  /** An enable pulse, at its falling edge. */
  record TimedPulse(long nanos, long place, Pulse pulse) {
    void sendTo(LcdModule module) {
      module.advance(nanos - module.nanos());
      module.at(place);
      module.pulse(pulse);
    }

    Fault fault(FaultKind kind, String cause) {
      return Fault.of(kind, nanos, place, cause).as(Severity.WARNING);
    }
  }

  /**
   * One way to take the pulses.
   *
   * @param leftOut the index of a pulse that does not count, if any
   * @param remark what the user should know of that
   */
  private record StartReading(StartState start, int leftOut, @Nullable Fault remark) {}

  /** What a reading came to on the emulator. */
  private record Trial(StartReading reading, List<Fault> faults, long errors) {}

  private final List<TimedPulse> pulses;
  private final Display display;
  private final @Nullable StartState givenStart;
  private final boolean fourLines;

  /** The writes before the first data that is no argument of an instruction. */
  private final List<TimedPulse> setUp = new ArrayList<>();

  /** Their upper halves as hex digits, with a dash for data that the capture begins in. */
  private final String digits;

  private final Trial best;

  Opening(List<TimedPulse> pulses, Display display, @Nullable StartState givenStart) {
    this.pulses = pulses;
    this.display = display;
    this.givenStart = givenStart;
    fourLines = display.bus().hasFourLines();
    StringBuilder halves = new StringBuilder();
    for (TimedPulse timed : pulses) {
      Pulse pulse = timed.pulse();
      if (pulse.rs() && !pulse.read() && setUp.size() > 1) {
        if (!lastTakesArgument()) {
          break;
        }
        setUp.add(timed);
      } else if (!pulse.read()) {
        setUp.add(timed);
        halves.append(pulse.rs() ? '-' : Character.forDigit(pulse.lines() >> 4, 16));
      }
    }
    digits = halves.toString();
    best = fewestErrors(readings(givenStart));
  }

  /** The same pulses, sent to another display. */
  Opening on(Display other) {
    return new Opening(pulses, other, givenStart);
  }

  public Display display() {
    return display;
  }

  public StartState start() {
    return best.reading().start();
  }

  public boolean isEmpty() {
    return pulses.isEmpty();
  }

  /** How many errors the emulator finds in these pulses. */
  public long errors() {
    return best.errors();
  }

  /** Whether it finds a fault of this kind. */
  public boolean has(FaultKind kind) {
    return best.faults().stream().anyMatch(fault -> fault.kind() == kind);
  }

  /** The pulses that write, in order. */
  public List<Pulse> writes() {
    return pulses.stream().map(TimedPulse::pulse).filter(pulse -> !pulse.read()).toList();
  }

  /** Whether the driver plainly initialises the display before it writes to it. */
  public boolean hasStartUp() {
    if (fourLines) {
      return FOUR_LINE_START_UP.matcher(digits).find();
    }
    // A function set alone proves nothing: some firmware sends one before each screen.
    boolean clearsOrSwitches =
        setUp.stream()
            .filter(timed -> !timed.pulse().rs())
            .map(timed -> Instruction.decode(timed.pulse().lines()))
            .anyMatch(sent -> sent instanceof Clear || sent instanceof DisplayControl);
    return digits.contains("33")
        || (clearsOrSwitches && (digits.contains("2") || digits.contains("3")));
  }

  /** Whether a start-up on four lines comes to the 2 that selects 4-bit mode. */
  public boolean selectsFourBitMode() {
    return hasStartUp() && digits.contains("2");
  }

  /**
   * Whether the pulses come in twos, as the halves of bytes do. A lost half makes one run of equal
   * RS and RW odd, however much it garbles; a line that is not really RS makes half of them odd.
   */
  public boolean pairsUp() {
    int runs = 0;
    int oddRuns = 0;
    int start = 0;
    for (int i = 1; i < pulses.size(); i++) {
      if (!areAlike(i - 1, i)) {
        runs++;
        oddRuns += start > 0 ? (i - start) % 2 : 0;
        start = i;
      }
    }
    return oddRuns <= Math.max(2, runs / 5);
  }

  /**
   * The first four half-bytes, if they are a reset whose data lines are in another order: three
   * equal ones with two lines high and the reset's long pause, and then one of those lines alone.
   */
  public Optional<String> scrambledReset() {
    if (!fourLines || digits.length() < 4 || digits.contains("-") || digits.startsWith("3332")) {
      return Optional.empty();
    }
    int first = Character.digit(digits.charAt(0), 16);
    int fourth = Character.digit(digits.charAt(3), 16);
    boolean isScrambled =
        digits.startsWith(digits.substring(0, 1).repeat(3))
            && Integer.bitCount(first) == 2
            && Integer.bitCount(fourth) == 1
            && (first & fourth) != 0
            && setUp.get(1).nanos() - setUp.get(0).nanos() >= LONG_RESET_PAUSE_NANOS;
    return isScrambled ? Optional.of(digits.substring(0, 4)) : Optional.empty();
  }

  /**
   * A fault as the user should see it. Some start-ups have pulses of 0 on purpose, which the
   * emulator can only take for strays.
   */
  public Fault explain(Fault fault) {
    if (fault.kind() != FaultKind.STRAY_PULSE) {
      return fault;
    }
    Matcher reset = ZEROS_IN_RESET.matcher(digits);
    if (!reset.lookingAt() || reset.group().replaceAll("[^0]", "").length() < fault.count()) {
      return fault;
    }
    String cause =
        reset.group().startsWith("00")
            ? "the start-up opens with five pulses of 0, which restart only a WS0010"
            : "the reset is sent as whole bytes ("
                + reset.group().replaceAll("..(?=.)", "$0 ")
                + "), which works from power-on, but is only Home to a controller that is already"
                + " in 4-bit mode";
    return setUp.get(0).fault(FaultKind.ODD_RESET, cause);
  }

  Optional<Fault> remark() {
    return Optional.ofNullable(best.reading().remark());
  }

  void playOn(LcdModule module) {
    play(best.reading(), module);
  }

  /** Whether the set-up so far ends in an instruction whose argument goes as data. */
  private boolean lastTakesArgument() {
    Pulse last = setUp.get(setUp.size() - 1).pulse();
    return !fourLines
        && !last.rs()
        && display.controller().extras().instructions().stream()
            .map(line -> line.value())
            .anyMatch(extra -> extra.sequel() == Sequel.DATA && extra.bits().matches(last.lines()));
  }

  private void play(StartReading reading, LcdModule module) {
    for (int i = 0; i < pulses.size(); i++) {
      if (i != reading.leftOut()) {
        pulses.get(i).sendTo(module);
      }
    }
  }

  /** The likeliest comes first. A plain start-up rules out a ready display, which would hide it. */
  private List<StartReading> readings(@Nullable StartState given) {
    List<StartReading> readings = new ArrayList<>();
    if (given != StartState.READY) {
      readings.add(new StartReading(StartState.POWER_ON, NONE, null));
      withoutBusyHalf().ifPresent(readings::add);
    }
    if (given == StartState.READY || (given == null && !hasStartUp())) {
      // A first 3 may begin a reset, or be the lower half of any instruction.
      readings.add(digits.startsWith("3") ? readings.size() : 0, fromReady());
    }
    return readings;
  }

  private Trial fewestErrors(List<StartReading> readings) {
    Trial fewest = trial(readings.get(0));
    for (int i = 1; i < readings.size() && fewest.errors() > 0; i++) {
      Trial trial = trial(readings.get(i));
      fewest = trial.errors() < fewest.errors() ? trial : fewest;
    }
    return fewest;
  }

  private Trial trial(StartReading reading) {
    LcdModule module = reading.start().moduleOf(display);
    play(reading, module);
    boolean hasData = pulses.size() > setUp.size();
    long errors = hasData && !module.glass().on() ? 1 : 0;
    for (Fault fault : module.faults()) {
      errors += fault.severity() == Severity.ERROR ? fault.count() : 0;
    }
    return new Trial(reading, module.faults(), errors);
  }

  /**
   * Winstar's and Sitronix's sheets send the switch to 4-bit mode as a whole byte. Its upper half
   * is executed at once, so that works only because the lower half finds the controller busy.
   */
  private Optional<StartReading> withoutBusyHalf() {
    int at = digits.indexOf('2');
    if (!fourLines || at < 0 || !digits.startsWith("2", at + 2)) {
      return Optional.empty();
    }
    TimedPulse lowerHalf = setUp.get(at + 1);
    if (lowerHalf.nanos() - setUp.get(at).nanos() >= BUSY_NANOS) {
      return Optional.empty();
    }
    String cause =
        "the start-up relies on the controller dropping this half-byte while it is busy, which works"
            + " from power-on, but may fail on a warm restart";
    Fault remark = lowerHalf.fault(FaultKind.ODD_RESET, cause);
    return Optional.of(new StartReading(StartState.POWER_ON, pulses.indexOf(lowerHalf), remark));
  }

  /**
   * A recording may begin between the halves of a byte. Then the first pulse has no partner of its
   * kind. If the driver sends its halves close together, that rhythm settles it. Where there is
   * only text, it shows which halves are the upper ones.
   */
  private StartReading fromReady() {
    if (!fourLines || pulses.size() < 4) {
      return new StartReading(StartState.READY, NONE, null);
    }
    int alike = 1;
    while (alike < pulses.size() && areAlike(0, alike)) {
      alike++;
    }
    boolean allAlike = alike == pulses.size();
    boolean oneIsOver = !allAlike && alike % 2 == 1;
    if ((oneIsOver || allAlike) && 2 * gapAfter(1) < Math.min(gapAfter(0), gapAfter(2))) {
      return new StartReading(StartState.READY, 0, null);
    }
    boolean startsWithPair = alike > 1 && 2 * gapAfter(0) < gapAfter(1);
    boolean readsBetter = allAlike && pulses.get(0).pulse().rs() && lettersFrom(1) > lettersFrom(0);
    if (!(oneIsOver || readsBetter) || startsWithPair) {
      return new StartReading(StartState.READY, NONE, null);
    }
    String cause =
        "the first pulse has no partner, and is left out: the capture starts half-way through a"
            + " byte, or a half-byte was lost";
    return new StartReading(
        StartState.READY, 0, pulses.get(0).fault(FaultKind.LOST_HALF_BYTE, cause));
  }

  /** How many bytes are printable ASCII, if the pulses pair up from this one on. */
  private int lettersFrom(int first) {
    int letters = 0;
    for (int i = first; i < first + (pulses.size() - 1) / 2 * 2; i += 2) {
      int upperHalf = pulses.get(i).pulse().lines() >> 4;
      letters += upperHalf >= 2 && upperHalf <= 7 ? 1 : 0;
    }
    return letters;
  }

  private boolean areAlike(int index, int otherIndex) {
    Pulse pulse = pulses.get(index).pulse();
    Pulse other = pulses.get(otherIndex).pulse();
    return pulse.rs() == other.rs() && pulse.read() == other.read();
  }

  private long gapAfter(int index) {
    return pulses.get(index + 1).nanos() - pulses.get(index).nanos();
  }
}
