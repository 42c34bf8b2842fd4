package lcdc.capture;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lcdc.capture.Opening.FirstHalf;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Diagnostic.Severity;
import lcdc.display.Bus;
import lcdc.emulator.Fault;
import lcdc.emulator.FaultKind;
import lcdc.emulator.LcdModule;
import lcdc.emulator.Pulse;
import org.jspecify.annotations.Nullable;

/** The enable pulses of a trace, played on a module as they are read. */
final class Capture {
  private final Trace trace;
  private final boolean seesAnswers;
  private final EdgeTimes edges;
  private final Opening opening;
  private final StartState start;
  private List<Diagnostic> damage = List.of();
  private boolean begun;
  private int levels;

  /** Reads as far ahead as it takes to tell the start, unless the user has. */
  Capture(Trace trace, Bus bus, @Nullable StartState givenStart) throws IOException {
    this.trace = trace;
    seesAnswers = bus instanceof Bus.Parallel;
    edges = new EdgeTimes(trace);
    List<TimedPulse> first = new ArrayList<>();
    TimedPulse pulse;
    while (first.size() < Opening.LENGTH && (pulse = nextPulse()) != null) {
      first.add(pulse);
    }
    opening = new Opening(first, bus.hasFourLines());
    start = Objects.requireNonNullElseGet(givenStart, opening::likelyStart);
  }

  StartState start() {
    return start;
  }

  boolean isEmpty() {
    return opening.pulses().isEmpty();
  }

  List<Diagnostic> damage() {
    return damage;
  }

  /** Plays every pulse, and gives the faults that the module cannot see. */
  List<Fault> play(LcdModule module) throws IOException {
    List<TimedPulse> first = opening.pulses();
    FirstHalf firstHalf = start == StartState.READY ? opening.firstHalf() : FirstHalf.UPPER;
    int skipped = firstHalf == FirstHalf.UPPER ? 0 : 1;
    for (TimedPulse pulse : first.subList(skipped, first.size())) {
      send(pulse, module);
    }
    for (TimedPulse pulse = nextPulse(); pulse != null; pulse = nextPulse()) {
      send(pulse, module);
    }
    module.advance(trace.nanos() - module.nanos());
    List<Fault> faults = new ArrayList<>(edges.faults());
    if (firstHalf == FirstHalf.LIKELY_LOWER) {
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
        levels = trace.levels();
        // The first levels are where the capture finds the pins, not changes.
        if (begun) {
          edges.follow(before, levels);
        }
        begun = true;
        int fallen = Pin.enablesOf(before & ~levels);
        if (fallen != 0) {
          return new TimedPulse(trace.nanos(), trace.place(), pulseOf(fallen, before));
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
}
