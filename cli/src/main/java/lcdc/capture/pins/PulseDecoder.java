package lcdc.capture.pins;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Diagnostic.Severity;
import lcdc.display.Bus;
import lcdc.emulator.Fault;
import lcdc.emulator.FaultKind;
import lcdc.emulator.LcdModule;
import lcdc.emulator.LcdModule.Pulse;
import org.jspecify.annotations.Nullable;

/** Finds the enable pulses in a trace, and plays each on a module as it is read. */
public final class PulseDecoder {
  private final PinTrace trace;
  private final boolean seesAnswers;
  private final EdgeTimes edges;
  private final FirstPulses firstPulses;
  private final StartState start;
  private List<Diagnostic> damage = List.of();
  private boolean begun;
  private int levels;

  /** Reads the first pulses, from which the start state is guessed unless it is given. */
  public PulseDecoder(PinTrace trace, Bus bus, @Nullable StartState givenStart) throws IOException {
    this.trace = trace;
    seesAnswers = bus instanceof Bus.Parallel;
    edges = new EdgeTimes(trace);
    List<TimedPulse> first = new ArrayList<>();
    TimedPulse pulse;
    while (first.size() < FirstPulses.LENGTH && (pulse = nextPulse()) != null) {
      first.add(pulse);
    }
    firstPulses = new FirstPulses(first, bus.hasFourLines());
    start = Objects.requireNonNullElseGet(givenStart, firstPulses::likelyStart);
  }

  public StartState start() {
    return start;
  }

  public boolean isEmpty() {
    return firstPulses.pulses().isEmpty();
  }

  public List<Diagnostic> damage() {
    return damage;
  }

  /** Plays every pulse, and gives the faults that the module cannot see. */
  public List<Fault> play(LcdModule module) throws IOException {
    List<TimedPulse> first = firstPulses.pulses();
    FirstPulses.FirstHalf firstHalf =
        start == StartState.READY ? firstPulses.firstHalf() : FirstPulses.FirstHalf.UPPER;
    int skipped = firstHalf == FirstPulses.FirstHalf.UPPER ? 0 : 1;
    for (TimedPulse pulse : first.subList(skipped, first.size())) {
      send(pulse, module);
    }
    for (TimedPulse pulse = nextPulse(); pulse != null; pulse = nextPulse()) {
      send(pulse, module);
    }
    module.advance(trace.nanos - module.nanos());
    List<Fault> faults = new ArrayList<>(edges.faults());
    if (firstHalf == FirstPulses.FirstHalf.LIKELY_LOWER) {
      faults.add(leftOut(first.get(0)));
    }
    return faults;
  }

  private static Fault leftOut(TimedPulse pulse) {
    String cause =
        "the first pulse has no partner, and is left out: the capture starts half-way through a"
            + " byte, or a half-byte was lost";
    return new Fault(
        FaultKind.LOST_HALF_BYTE, Severity.WARNING, pulse.nanos(), pulse.place(), cause, 1);
  }

  private static void send(TimedPulse timed, LcdModule module) {
    module.advance(timed.nanos() - module.nanos());
    module.at(timed.place());
    module.pulse(timed.pulse());
  }

  private @Nullable TimedPulse nextPulse() throws IOException {
    try {
      while (damage.isEmpty() && trace.next()) {
        int before = levels;
        levels = trace.levels;
        // The first levels are where the capture finds the pins, not changes.
        if (begun) {
          edges.follow(before, levels);
        }
        begun = true;
        int fallen = Pin.enablesOf(before & ~levels);
        if (fallen != 0) {
          return new TimedPulse(trace.nanos, trace.place, pulseOf(fallen, before));
        }
      }
    } catch (BadInputException e) {
      damage = e.diagnostics();
    }
    return null;
  }

  private Pulse pulseOf(int enables, int latched) {
    boolean read = Pin.RW.isHigh(latched);
    int lines = read && !seesAnswers ? Pulse.UNSEEN : latched & Pin.DATA_MASK;
    return new Pulse(enables, Pin.RS.isHigh(latched), read, lines);
  }

  /** An enable pulse of a capture, at its falling edge. */
  private record TimedPulse(long nanos, long place, Pulse pulse) {}

  /**
   * The first pulses of a capture, and what they tell of the state that it found the display in.
   */
  private record FirstPulses(List<TimedPulse> pulses, boolean fourLines) {
    static final int LENGTH = 256;

    /** Which half of a byte the first pulse carries. */
    enum FirstHalf {
      UPPER,
      LOWER,
      /** The pulses after it pair up without it, as they also would if a later one were lost. */
      LIKELY_LOWER
    }

    /** A driver that initialises the display before it writes is taken to have just started. */
    StartState likelyStart() {
      StringBuilder upperHalves = new StringBuilder();
      for (TimedPulse timed : pulses) {
        Pulse pulse = timed.pulse();
        if (pulse.rs() && !pulse.read() && upperHalves.length() > 1) {
          break;
        }
        if (!pulse.read()) {
          upperHalves.append(pulse.rs() ? '-' : Character.forDigit(pulse.lines() >> 4, 16));
        }
      }
      // On four lines, a 2 or a 3 may also be the lower half of any instruction.
      String initialisation = fourLines ? "^(3|.?22[048c])|333" : "[23]";
      boolean initialises = Pattern.compile(initialisation).matcher(upperHalves).find();
      return initialises ? StartState.POWER_ON : StartState.READY;
    }

    /**
     * A recording may begin between the halves of a byte. Then the first pulse has no partner of
     * its kind. If the driver sends its halves close together, that rhythm settles it.
     */
    FirstHalf firstHalf() {
      if (!fourLines || pulses.size() < 4) {
        return FirstHalf.UPPER;
      }
      int alike = 1;
      while (alike < pulses.size() && isLikeFirst(pulses.get(alike).pulse())) {
        alike++;
      }
      boolean allAlike = alike == pulses.size();
      boolean oneIsOver = !allAlike && alike % 2 == 1;
      if ((oneIsOver || allAlike) && 2 * gapAfter(1) < Math.min(gapAfter(0), gapAfter(2))) {
        return FirstHalf.LOWER;
      }
      boolean startsWithPair = alike > 1 && 2 * gapAfter(0) < gapAfter(1);
      return oneIsOver && !startsWithPair ? FirstHalf.LIKELY_LOWER : FirstHalf.UPPER;
    }

    private boolean isLikeFirst(Pulse pulse) {
      Pulse first = pulses.get(0).pulse();
      return pulse.rs() == first.rs() && pulse.read() == first.read();
    }

    private long gapAfter(int index) {
      return pulses.get(index + 1).nanos() - pulses.get(index).nanos();
    }
  }
}
