package lcdc.plan;

import java.util.ArrayList;
import java.util.List;
import lcdc.display.ControllerProfile.Capability;
import lcdc.display.Display;
import lcdc.font.FontSize;
import lcdc.stream.Instruction;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;

/** The streams that depend on the display alone. */
public final class FixedStreams {
  private static final int POWER_ON_MICROS = 50_000;
  private static final int FIRST_RESET_MICROS = 4_100;
  private static final int SECOND_RESET_MICROS = 100;
  private static final Op EIGHT_LINES = new Op.ResetWrite(0x30);
  private static final Op FOUR_LINES = new Op.ResetWrite(0x20);

  private FixedStreams() {}

  /** From any state to rest, with a blank display. Every controller stays selected. */
  public static InstructionStream reset(Display display) {
    List<Op> ops = toEveryController(display);
    ops.add(new Op.Wait(POWER_ON_MICROS));
    ops.add(EIGHT_LINES);
    // A controller that was waiting for a second half-byte may have read that pulse as Home.
    ops.add(new Op.Wait(Math.max(FIRST_RESET_MICROS, display.timing().clearMicros())));
    ops.add(EIGHT_LINES);
    ops.add(new Op.Wait(SECOND_RESET_MICROS));
    ops.add(EIGHT_LINES);
    boolean fourLines = display.bus().hasFourLines();
    if (fourLines) {
      ops.add(FOUR_LINES);
    }
    boolean twoLines = display.geometry().ddram().lines() == 2;
    boolean tallFont = display.font() == FontSize.DOTS_5X10;
    ops.add(new Instruction.FunctionSet(!fourLines, twoLines, tallFont).op());
    ops.add(Instruction.DisplayControl.NO_CURSOR.op());
    ops.add(new Instruction.Clear().op());
    ops.add(Instruction.EntryMode.AT_REST.op());
    return new InstructionStream(ops);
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
