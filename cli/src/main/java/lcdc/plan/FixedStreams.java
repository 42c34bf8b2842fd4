package lcdc.plan;

import java.util.ArrayList;
import java.util.List;
import lcdc.display.ControllerProfile.Capability;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.Display;
import lcdc.display.StartUp.StartUpStep;
import lcdc.stream.Instruction;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;

/** The streams that depend on the display alone. */
public final class FixedStreams {
  private static final int WAIT_PIECE_MICROS = 50_000;

  private FixedStreams() {}

  /** From any state to rest, with a blank display. Every controller stays selected. */
  public static InstructionStream reset(Display display) {
    List<Op> ops = toEveryController(display);
    for (StartUpStep step : display.controller().startUp().stepsFor(display)) {
      switch (step.action()) {
        case INSTRUCTION -> ops.add(new Op.Command(step.value()));
        case DATA -> ops.add(new Op.Data(step.value()));
        case PULSE -> ops.add(new Op.ResetWrite(step.value()));
        case WAIT, WAIT_OR_CLEAR -> addWait(step.value(), ops);
      }
    }
    return new InstructionStream(ops);
  }

  /** In several steps, if it is too long for one. */
  private static void addWait(int micros, List<Op> ops) {
    int left = micros;
    for (; left > Timing.MOST_MICROS; left -= WAIT_PIECE_MICROS) {
      ops.add(new Op.Wait(WAIT_PIECE_MICROS));
    }
    ops.add(new Op.Wait(left));
  }

  /** Back to rest from any frame of any animation. */
  public static InstructionStream rest(Display display, boolean cursorMayShow) {
    List<Op> ops = toEveryController(display);
    if (cursorMayShow) {
      ops.add(Instruction.DisplayControl.NO_CURSOR.op());
    }
    // Home is not a safe way out of CGRAM.
    ops.add(new Instruction.SetDdramAddress(0).op());
    if (display.controller().has(Capability.SHIFTS_DISPLAY)) {
      ops.add(new Instruction.Home().op());
    }
    ops.add(Instruction.EntryMode.AT_REST.op());
    return new InstructionStream(ops);
  }

  private static List<Op> toEveryController(Display display) {
    List<Op> ops = new ArrayList<>();
    int controllers = display.geometry().controllers();
    if (controllers > 1) {
      ops.add(new Op.Select((1 << controllers) - 1));
    }
    return ops;
  }
}
