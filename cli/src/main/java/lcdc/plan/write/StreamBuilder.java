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
  private final ControllerArea area;
  private int selected;

  /**
   * Starts a stream.
   *
   * @param area any of the display's, for its prices
   */
  public StreamBuilder(ControllerArea area, Origin origin) {
    this.area = area;
    this.selected = origin.justReset() ? (1 << origin.controllers().size()) - 1 : 1;
  }

  /** Adds the writes that lead to one view of each controller's script. */
  public void addView(List<Script> scripts, int view) {
    List<Op> writes = scripts.get(0).views().get(view);
    if (scripts.size() == 1) {
      ops.addAll(writes);
      return;
    }
    for (Op op : JointWrites.of(writes, scripts.get(1).views().get(view), selected, area)) {
      selected = op instanceof Op.Select select ? select.mask() : selected;
      ops.add(op);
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
