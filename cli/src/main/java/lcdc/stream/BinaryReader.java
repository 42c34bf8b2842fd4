package lcdc.stream;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Reads the binary format that {@link BinaryFormat} writes, as far as it is sound. */
public final class BinaryReader {

  /** The first byte that makes no sense, or the length of bytes that end too soon. */
  public record Damage(int offset, String message) {}

  private static final int BOTH_CONTROLLERS = 3;

  private final byte[] bytes;
  private final List<Op> ops = new ArrayList<>();
  private final Map<Op, Op> distinctOps = new HashMap<>();
  private final int[] offsets;
  private @Nullable Damage damage;
  private int start;
  private int next;
  private boolean inLoop;
  private boolean ended;

  private BinaryReader(byte[] bytes) {
    this.bytes = bytes;
    offsets = new int[bytes.length];
  }

  public static BinaryReader read(byte[] bytes) {
    BinaryReader reader = new BinaryReader(bytes);
    reader.readAll();
    return reader;
  }

  /** The steps before any damage. */
  public InstructionStream stream() {
    return new InstructionStream(ops);
  }

  /** Where a step stands in the bytes. */
  public int offsetOf(int step) {
    return offsets[step];
  }

  /** What stopped the reading early. */
  public Optional<Damage> damage() {
    return Optional.ofNullable(damage);
  }

  private void readAll() {
    while (!ended && damage == null) {
      start = next;
      if (next == bytes.length) {
        fail("the stream is cut off: it must end in 00, or in 7A if it loops");
      } else {
        readStep(take());
      }
    }
    if (damage == null && next < bytes.length) {
      start = next;
      fail("the stream has ended, but more bytes follow; a file holds one stream");
    }
  }

  private void readStep(int first) {
    if (first >= BinaryFormat.FIRST_ADDRESS) {
      add(new Op.Command(first));
    } else if (first == BinaryFormat.END) {
      ended = true;
      if (inLoop) {
        fail("the stream ends inside its loop; close a loop with 7A in place of 00");
      }
    } else if (first <= BinaryFormat.LONGEST_RUN) {
      readRun(first);
    } else if (first < BinaryFormat.COMMAND) {
      add(new Op.Command(0x10 | ((first - BinaryFormat.FIRST_SHIFT) << 2)));
    } else {
      readControl(first);
    }
  }

  private void readRun(int length) {
    int present = Math.min(length, bytes.length - next);
    for (int i = 0; i < present; i++) {
      offsets[ops.size()] = next;
      ops.add(shared(new Op.Data(take())));
    }
    if (present < length) {
      fail("the stream is cut off: this run has " + present + " of its " + length + " data bytes");
    }
  }

  private void readControl(int first) {
    switch (first) {
      case BinaryFormat.COMMAND -> readOperand(1, Op.Command::new);
      case BinaryFormat.RESET_WRITE -> readOperand(1, Op.ResetWrite::new);
      case BinaryFormat.WAIT -> readOperand(2, Op.Wait::new);
      case BinaryFormat.FRAME_TIME -> readOperand(2, Op.FrameTime::new);
      case BinaryFormat.SELECT -> readSelect();
      case BinaryFormat.HOLD -> add(Op.Mark.HOLD);
      case BinaryFormat.LOOP_START -> startLoop();
      case BinaryFormat.LOOP_END -> endLoop();
      default -> fail(hexAt(start) + " is reserved, and starts no step; is this an lcdc stream?");
    }
  }

  private void readOperand(int size, IntFunction<Op> step) {
    if (bytes.length - next < size) {
      fail(
          "the stream is cut off: "
              + hexAt(start)
              + (size == 1 ? " needs one more byte" : " needs two more bytes"));
    } else {
      int low = take();
      add(step.apply(size == 1 ? low : low | (take() << 8)));
    }
  }

  private void readSelect() {
    if (next < bytes.length && (bytes[next] < 1 || bytes[next] > BOTH_CONTROLLERS)) {
      fail("7B " + hexAt(next) + " selects no controller that exists; use 01, 02 or 03");
    } else {
      readOperand(1, Op.Select::new);
    }
  }

  private void startLoop() {
    if (inLoop) {
      fail("a second loop starts here; a stream has one at most");
    } else {
      inLoop = true;
      add(Op.Mark.LOOP_START);
    }
  }

  private void endLoop() {
    ended = true;
    if (inLoop) {
      add(Op.Mark.LOOP_END);
    } else {
      fail("7A goes back to the loop's start, but no 79 marks one");
    }
  }

  private int take() {
    return bytes[next++] & 0xFF;
  }

  private void add(Op op) {
    offsets[ops.size()] = start;
    ops.add(shared(op));
  }

  /** One copy of each step keeps a stream of megabytes small. */
  private Op shared(Op op) {
    return distinctOps.computeIfAbsent(op, first -> first);
  }

  private void fail(String message) {
    damage = new Damage(start, message);
  }

  private String hexAt(int offset) {
    return HexFormat.of().withUpperCase().toHexDigits(bytes[offset]);
  }
}
