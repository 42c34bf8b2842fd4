package lcdc.plan.write;

import java.util.ArrayList;
import java.util.List;
import lcdc.plan.Memory;
import lcdc.plan.Memory.Origin;
import lcdc.plan.write.ScriptWriter.Script;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;

/** Joins what each controller is sent into one stream, selecting controllers only as needed. */
public final class StreamBuilder {
  private static final int NOT_KNOWN = 0;

  private final List<Op> ops = new ArrayList<>();
  private final int controllers;
  private int selected;

  public StreamBuilder(Origin origin) {
    controllers = origin.controllers().size();
    selected = origin.justReset() ? (1 << controllers) - 1 : 1;
  }

  /** Adds the writes that lead to one view of each controller's script. */
  public void addView(List<Script> scripts, int view) {
    int first = selected == 1 << (controllers - 1) ? controllers - 1 : 0;
    for (int turn = 0; turn < controllers; turn++) {
      int controller = (first + turn) % controllers;
      List<Op> writes = scripts.get(controller).views().get(view);
      if (controllers > 1 && !writes.isEmpty() && selected != 1 << controller) {
        selected = 1 << controller;
        ops.add(new Op.Select(selected));
      }
      ops.addAll(writes);
    }
  }

  public void add(Op op) {
    ops.add(op);
  }

  /** Call this where firmware, or a loop's jump, may have selected another controller. */
  public void forgetSelection() {
    selected = NOT_KNOWN;
  }

  public InstructionStream build() {
    return new InstructionStream(ops);
  }

  /**
   * A stream, and what it leaves in each controller.
   *
   * @param optimal whether no stream costs less
   */
  public record PlannedStream(InstructionStream stream, List<Memory> end, boolean optimal) {}
}
