package lcdc.emulator;

import lcdc.display.Timing;
import lcdc.emulator.FaultLog.Moment;
import lcdc.stream.Instruction;

/**
 * Judges the pauses that a driver leaves. A controller at the typical 270 kHz ignores what comes
 * while it is busy; what comes before the display's own timing allows is only a risk.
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
  private Task task = Task.INSTRUCTION;
  private long since;
  private long typicalNanos;
  private long slowestNanos;

  BusyTimer(Timing allowed) {
    this.allowed = allowed;
  }

  void start(Task task, long nanos) {
    this.task = task;
    since = nanos;
    slowestNanos = task.nanosIn(allowed);
    typicalNanos = Math.min(slowestNanos, task.nanosIn(Timing.HITACHI));
  }

  /** The busy flag has been read as clear, which outweighs any datasheet. */
  void stop() {
    typicalNanos = 0;
    slowestNanos = 0;
  }

  boolean isBusy(long nanos) {
    return nanos - since < typicalNanos;
  }

  /** Reports a byte that starts at {@code start} if that is too soon. */
  void check(String what, Moment start, boolean lost, FaultLog log) {
    long pause = start.nanos() - since;
    FaultKind kind = isBusy(start.nanos()) ? FaultKind.BUSY : FaultKind.BUSY_IF_SLOW;
    if (pause >= slowestNanos || log.repeats(kind, task.label)) {
      return;
    }
    String early = what + " comes " + Notation.duration(pause) + " after " + task.label;
    if (kind == FaultKind.BUSY) {
      String busy = ", while the controller is busy for " + Notation.duration(typicalNanos);
      String outcome = lost ? ", and is lost" : ", and may be garbled";
      log.add(start.fault(kind, early + busy + outcome), task.label);
    } else {
      String busy = ", when a slow controller is still busy: it needs ";
      log.add(start.fault(kind, early + busy + Notation.duration(slowestNanos)), task.label);
    }
  }
}
