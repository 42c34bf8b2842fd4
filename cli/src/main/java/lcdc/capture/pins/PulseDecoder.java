package lcdc.capture.pins;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import lcdc.capture.pins.Opening.TimedPulse;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.display.Bus;
import lcdc.display.Display;
import lcdc.emulator.Fault;
import lcdc.emulator.LcdModule;
import lcdc.emulator.LcdModule.Pulse;
import org.jspecify.annotations.Nullable;

/** Finds the enable pulses in a trace, and plays each on a module as it is read. */
public final class PulseDecoder {
  private final PinTrace trace;
  private final boolean hasPins;
  private final Opening opening;
  private EdgeTimes edges;
  private List<Diagnostic> damage = List.of();
  private boolean begun;
  private boolean hasWritten;
  private int levels;

  /** Reads the first pulses, from which the start state is worked out unless it is given. */
  public PulseDecoder(PinTrace trace, Display display, @Nullable StartState givenStart)
      throws IOException {
    this(trace, display, givenStart, null);
  }

  /** The same, for a display that may be any of some others, which differ in their controllers. */
  public PulseDecoder(
      PinTrace trace,
      Display display,
      @Nullable StartState givenStart,
      @Nullable Supplier<List<Display>> others)
      throws IOException {
    this.trace = trace;
    hasPins = !(display.bus() instanceof Bus.NativeI2c);
    edges = new EdgeTimes(trace);
    List<TimedPulse> first = new ArrayList<>();
    TimedPulse pulse;
    while (first.size() < Opening.LENGTH && (pulse = nextPulse()) != null) {
      first.add(pulse);
    }
    Opening usual = new Opening(first, display, givenStart);
    opening = others == null ? usual : ControllerFinder.find(usual, others);
  }

  public Opening opening() {
    return opening;
  }

  public List<Diagnostic> damage() {
    return damage;
  }

  /** Plays every pulse, and gives the faults that the module cannot see. */
  public List<Fault> play(LcdModule module) throws IOException {
    opening.playOn(module);
    for (TimedPulse pulse = nextPulse(); pulse != null; pulse = nextPulse()) {
      pulse.sendTo(module);
    }
    module.advance(trace.nanos - module.nanos());
    List<Fault> faults = new ArrayList<>(edges.faults());
    opening.remark().ifPresent(faults::add);
    return faults;
  }

  private @Nullable TimedPulse nextPulse() throws IOException {
    try {
      while (damage.isEmpty() && trace.next()) {
        int before = levels;
        levels = trace.levels;
        // The first levels are where the capture finds the pins, not changes.
        if (begun && hasPins) {
          edges.follow(before, levels);
        }
        begun = true;
        int fallen = Pin.enablesOf(before & ~levels);
        if (fallen != 0) {
          Pulse pulse = pulseOf(fallen, before);
          hasWritten |= !pulse.read();
          if (!hasWritten) {
            // A library that probes its expander moves all pins at once, which is a harmless read.
            edges = new EdgeTimes(trace);
          }
          return new TimedPulse(trace.nanos, trace.place, pulse);
        }
      }
    } catch (BadInputException e) {
      damage = e.diagnostics();
    }
    return null;
  }

  private static Pulse pulseOf(int enables, int latched) {
    boolean read = Pin.RW.isHigh(latched);
    int lines = read && (latched & Pin.ANSWER_UNSEEN) != 0 ? Pulse.UNSEEN : latched & Pin.DATA_MASK;
    return new Pulse(enables, Pin.RS.isHigh(latched), read, lines);
  }
}
