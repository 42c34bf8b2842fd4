package lcdc.emulator;

import lcdc.display.Display;
import lcdc.emulator.FaultLog.Moment;
import lcdc.emulator.LcdModule.Pulse;
import lcdc.emulator.LcdModule.Transfer;
import lcdc.stream.Instruction;
import lcdc.stream.Instruction.FunctionSet;
import org.jspecify.annotations.Nullable;

/** The bus side of a controller: it turns pulses into bytes, and ignores them while it is busy. */
final class BusInterface {
  private static final int BUSY_FLAG = 0x80;
  private static final int UPPER_HALF = 0xF0;

  private final Controller controller;
  private final boolean fourLines;
  private final FaultLog log;
  private final BusyTimer timer;
  private final ResetWatch reset;
  private final HalfBytes halves = new HalfBytes();
  private int answer;

  BusInterface(Controller controller, Display display, boolean cold, FaultLog log) {
    this.controller = controller;
    this.log = log;
    fourLines = display.bus().hasFourLines();
    timer = new BusyTimer(display.timing(), display.controller().timings().quickest());
    reset = new ResetWatch(display, cold, log);
  }

  /** What the controller put on D7 to D0 during the last read pulse. */
  int answer() {
    return answer;
  }

  /** Takes a pulse, and gives the byte that it completes, if any. */
  @Nullable Transfer pulse(Pulse pulse, Moment now) {
    FaultLog faults = reset.follow(pulse, now);
    HalfBytes.UpperHalf first = halves.waiting();
    int lines = pulse.read() ? read(pulse, first != null, now) : pulse.lines();
    Transfer transfer = null;
    if (controller.function().eightBit()) {
      halves.resynchronise();
      transfer = complete(pulse, fourLines ? lines & UPPER_HALF : lines, now, now, faults);
    } else if (first == null) {
      Pulse upper = new Pulse(pulse.enables(), pulse.rs(), pulse.read(), lines);
      halves.begin(upper, now, !pulse.read() && timer.isBusy(now.nanos()), faults);
    } else {
      halves.end(first, pulse, now, faults);
      int value = (first.pulse().lines() & UPPER_HALF) | (lines >> 4);
      transfer = complete(pulse, value, first.moment(), now, faults);
    }
    if (reset.afterPulse()) {
      FunctionSet function = controller.function();
      controller.preset(new FunctionSet(true, function.twoLines(), function.tallFont()));
    }
    return transfer;
  }

  void finish(long nanos, boolean mayBeCutOff) {
    reset.finish();
    halves.finish(nanos, mayBeCutOff, log);
    controller.endRun(log);
  }

  /** The lines during a read: as a capture saw them, or else as the model drives them. */
  private int read(Pulse pulse, boolean lowerHalf, Moment now) {
    int status = (timer.isBusy(now.nanos()) ? BUSY_FLAG : 0) | controller.address();
    int value = pulse.rs() ? controller.dataRegister() : status;
    answer = lowerHalf ? value << 4 : value;
    answer &= controller.function().eightBit() && !fourLines ? 0xFF : UPPER_HALF;
    int lines = pulse.lines() == Pulse.UNSEEN ? answer : pulse.lines();
    if (!pulse.rs() && !lowerHalf && (lines & BUSY_FLAG) == 0) {
      timer.stop();
    }
    return lines;
  }

  private Transfer complete(Pulse pulse, int value, Moment start, Moment now, FaultLog faults) {
    Transfer.Access kind = kindOf(pulse);
    boolean lost = kind != Transfer.Access.STATUS_READ && timer.isBusy(now.nanos());
    Transfer transfer =
        new Transfer(
            start.nanos(),
            start.place(),
            pulse.enables(),
            kind,
            value,
            controller.isInCgram(),
            controller.address(),
            lost);
    if (kind == Transfer.Access.STATUS_READ) {
      return transfer;
    }
    if (lost || !halves.isOutOfStep()) {
      String what = pulse.read() ? "a read" : pulse.rs() ? "data" : "an instruction";
      timer.check(what, start, lost, lost && !pulse.read() ? log : faults);
    }
    if (!lost) {
      BusyTimer.Task task =
          pulse.rs() ? moveData(pulse.read(), value, start, faults) : execute(value, start, faults);
      timer.start(task, now.nanos());
    }
    return transfer;
  }

  private Transfer.Access kindOf(Pulse pulse) {
    if (pulse.read()) {
      return pulse.rs() ? Transfer.Access.DATA_READ : Transfer.Access.STATUS_READ;
    } else if (pulse.rs()) {
      return Transfer.Access.DATA;
    }
    return lacksLines() ? Transfer.Access.HALF_INSTRUCTION : Transfer.Access.INSTRUCTION;
  }

  private BusyTimer.Task moveData(boolean read, int value, Moment now, FaultLog faults) {
    if (!read) {
      reset.use(faults);
    }
    if (lacksLines()) {
      String cause = "data comes on four lines while the controller is in 8-bit mode";
      faults.add(now, FaultKind.BUS_WIDTH, cause);
    }
    if (read) {
      controller.finishRead(now, faults);
    } else {
      controller.write(value, now, faults);
    }
    return BusyTimer.Task.DATA;
  }

  private BusyTimer.Task execute(int code, Moment now, FaultLog faults) {
    Instruction instruction = controller.decode(code);
    controller.endRun(log);
    if (instruction == null) {
      return BusyTimer.Task.INSTRUCTION;
    } else if (instruction instanceof FunctionSet function) {
      reset.functionSet(controller.function(), function, now);
      controller.execute(instruction, now, faults);
    } else if (lacksLines()) {
      String cause = "a stray pulse reaches the controller before it is in 4-bit mode";
      faults.add(now, FaultKind.STRAY_PULSE, cause);
      controller.preset(instruction);
    } else {
      reset.use(faults);
      controller.execute(instruction, now, faults);
    }
    return BusyTimer.Task.of(instruction);
  }

  private boolean lacksLines() {
    return fourLines && controller.function().eightBit();
  }
}
