package lcdc.emulator;

import java.util.List;
import lcdc.display.Bus;
import lcdc.display.ControllerProfile.Capability;
import lcdc.display.Display;
import lcdc.emulator.FaultLog.Moment;
import lcdc.emulator.LcdModule.Pulse;
import lcdc.stream.Instruction.FunctionSet;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the reset sequence, and checks the rules around it.
 *
 * <p>A warm controller may take the reset's first pulse as the end of any instruction, and that is
 * no fault. So what such pulses cause is held back until the third shows them to be a reset. The
 * same goes for the reads with which a library probes its expander before it starts.
 */
final class ResetWatch {
  private static final int PULSES = 3;
  private static final int PULSES_OF_ZERO = 5;
  private static final long POWER_ON_NANOS = 40_000_000;
  private static final List<Long> PAUSE_NANOS = List.of(4_100_000L, 100_000L);

  private final FaultLog log;
  private final FaultLog heldBack = new FaultLog();
  private final boolean hasPins;
  private final boolean resyncsOnZeros;
  private int zeros;
  private boolean justPoweredOn;
  private int pulses;
  private long lastNanos;
  private @Nullable Fault haste;
  private boolean inUse;
  private @Nullable Fault lateFunctionSet;

  ResetWatch(Display display, boolean cold, FaultLog log) {
    hasPins = !(display.bus() instanceof Bus.NativeI2c);
    resyncsOnZeros =
        display.bus().hasFourLines() && display.controller().has(Capability.RESYNCS_ON_ZEROS);
    this.log = log;
    justPoweredOn = cold;
    inUse = !cold;
  }

  /** Follows a pulse, and gives the log for the faults that it causes. */
  FaultLog follow(Pulse pulse, Moment now) {
    if (pulse.read()) {
      return justPoweredOn ? new FaultLog() : heldBack;
    }
    if (justPoweredOn && now.nanos() < POWER_ON_NANOS) {
      log.add(
          now,
          FaultKind.EARLY_START,
          "the first write comes too soon, if power was switched on at time 0");
    }
    justPoweredOn = false;
    zeros = resyncsOnZeros && pulse.isInstruction(0) ? zeros + 1 : 0;
    if (zeros > 0) {
      pulses = 0;
      return heldBack;
    } else if (!hasPins || !pulse.isInstruction(3)) {
      release();
      return log;
    }
    count(now);
    return heldBack;
  }

  /** To be called once the pulse has had its effect. True if it ends a WS0010's run of zeros. */
  boolean afterPulse() {
    if (pulses >= PULSES || zeros >= PULSES_OF_ZERO) {
      heldBack.clear();
      inUse = false;
      lateFunctionSet = null;
    }
    return zeros >= PULSES_OF_ZERO;
  }

  /** Follows a byte that was no function set: from then on, the lines and the font are fixed. */
  void use(FaultLog faults) {
    inUse = true;
    reportLateFunctionSet(faults);
  }

  void functionSet(FunctionSet before, FunctionSet after, Moment now) {
    boolean linesChange = before.twoLines() != after.twoLines();
    if (inUse && (linesChange || (!after.twoLines() && before.tallFont() != after.tallFont()))) {
      String what = linesChange ? "the number of lines" : "the font";
      lateFunctionSet =
          now.fault(
              FaultKind.LATE_FUNCTION_SET,
              "a function set changes " + what + " after the reset, which is not documented");
    }
  }

  void finish() {
    release();
    reportLateFunctionSet(log);
  }

  private void count(Moment now) {
    if (pulses > 0 && pulses < PULSES && haste == null) {
      long pause = now.nanos() - lastNanos;
      if (pause < PAUSE_NANOS.get(pulses - 1)) {
        String pulse = pulses == 1 ? "second" : "third";
        String cause =
            "the reset's "
                + pulse
                + " pulse comes only "
                + Numerals.duration(pause)
                + " after the one before";
        haste = now.fault(FaultKind.HASTY_RESET, cause);
      }
    }
    lastNanos = now.nanos();
    pulses = Math.min(pulses + 1, PULSES);
    if (pulses == PULSES && haste != null) {
      log.add(haste, "");
      haste = null;
    }
  }

  private void release() {
    log.takeFrom(heldBack);
    pulses = 0;
    haste = null;
  }

  private void reportLateFunctionSet(FaultLog faults) {
    if (lateFunctionSet != null) {
      faults.add(lateFunctionSet);
      lateFunctionSet = null;
    }
  }
}
