package lcdc.emulator;

import lcdc.display.ControllerProfile.Timing;
import lcdc.emulator.FaultLog.Moment;
import lcdc.stream.Instruction;

/**
 * Judges the pauses that a driver leaves. A controller as quick as its profile allows ignores what
 * comes while it is busy; what comes before the display's own timing allows is only a risk.
 */
final class BusyTimer {
  /** What keeps a controller busy. */
  enum Task {
    INSTRUCTION("an instruction"),
    DATA("data"),
    CLEAR("Clear"),
    HOME("Home");

    private final String label;

    Task(String label) {
      this.label = label;
    }

    static Task of(Instruction instruction) {
      if (instruction instanceof Instruction.Clear) {
        return CLEAR;
      }
      return instruction instanceof Instruction.Home ? HOME : INSTRUCTION;
    }

    long nanosIn(Timing timing) {
      return 1000L
          * switch (this) {
            case INSTRUCTION -> timing.commandMicros();
            case DATA -> timing.dataMicros();
            case CLEAR, HOME -> timing.clearMicros();
          };
    }
  }

  private final Timing allowed;
  private final Timing quickest;
  private Task task = Task.INSTRUCTION;
  private long since;
  private long quickestNanos;
  private long allowedNanos;

  BusyTimer(Timing allowed, Timing quickest) {
    this.quickest = quickest;
    this.allowed = allowed;
  }

  void start(Task task, long nanos) {
    this.task = task;
    since = nanos;
    allowedNanos = task.nanosIn(allowed);
    quickestNanos = Math.min(allowedNanos, task.nanosIn(quickest));
  }

  /** The busy flag has been read as clear, which outweighs any datasheet. */
  void stop() {
    quickestNanos = 0;
    allowedNanos = 0;
  }

  boolean isBusy(long nanos) {
    return nanos - since < quickestNanos;
  }

  /** Reports a byte that starts at {@code start} if that is too soon. */
  void check(String what, Moment start, boolean lost, FaultLog log) {
    long pause = start.nanos() - since;
    FaultKind kind = isBusy(start.nanos()) ? FaultKind.BUSY : FaultKind.BUSY_IF_SLOW;
    if (pause >= allowedNanos || log.repeats(kind, task.label)) {
      return;
    }
    String early = what + " comes " + Numerals.duration(pause) + " after " + task.label;
    if (kind == FaultKind.BUSY) {
      String busy = ", while the controller is busy for " + Numerals.duration(quickestNanos);
      String outcome = lost ? ", and is lost" : ", and may be garbled";
      log.add(start.fault(kind, early + busy + outcome), task.label);
    } else {
      String busy = ", when a slow controller is still busy: it needs ";
      log.add(start.fault(kind, early + busy + Numerals.duration(allowedNanos)), task.label);
    }
  }
}
