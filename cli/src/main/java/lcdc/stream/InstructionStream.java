package lcdc.stream;

import java.util.ArrayList;
import java.util.List;

/** Steps to be played in order. Its end is implied, unless the last step closes a loop. */
public record InstructionStream(List<Op> ops) {
  public static final InstructionStream EMPTY = new InstructionStream(List.of());

  public InstructionStream {
    ops = List.copyOf(ops);
  }

  public boolean loops() {
    return !ops.isEmpty() && ops.get(ops.size() - 1) == Op.Mark.LOOP_END;
  }

  /** The part of a loop that is repeated. */
  public InstructionStream lap() {
    return new InstructionStream(ops.subList(ops.indexOf(Op.Mark.LOOP_START), ops.size()));
  }

  /** How long each frame is held, a loop counted once. */
  public List<Integer> holdMillis() {
    List<Integer> holds = new ArrayList<>();
    int frameMillis = 0;
    for (Op op : ops) {
      if (op instanceof Op.FrameTime time) {
        frameMillis = time.millis();
      } else if (op == Op.Mark.HOLD) {
        holds.add(frameMillis);
      }
    }
    return holds;
  }

  /** This stream, and then another. */
  public InstructionStream then(InstructionStream next) {
    List<Op> joined = new ArrayList<>(ops);
    joined.addAll(next.ops);
    return new InstructionStream(joined);
  }
}
