package lcdc.stream;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Writes a stream in the binary format, which docs/streams.md defines. */
public final class BinaryFormat {
  static final int END = 0x00;
  static final int LONGEST_RUN = 0x6F;
  static final int FIRST_SHIFT = 0x70;
  static final int COMMAND = 0x74;
  static final int RESET_WRITE = 0x75;
  static final int WAIT = 0x76;
  static final int FRAME_TIME = 0x77;
  static final int HOLD = 0x78;
  static final int LOOP_START = 0x79;
  static final int LOOP_END = 0x7A;
  static final int SELECT = 0x7B;
  static final int FIRST_ADDRESS = 0x80;

  private BinaryFormat() {}

  /** The bytes as the numbers that generated source spells out. */
  public static List<Integer> values(InstructionStream stream) {
    List<Integer> values = new ArrayList<>();
    for (byte value : encode(stream)) {
      values.add(Byte.toUnsignedInt(value));
    }
    return values;
  }

  public static byte[] encode(InstructionStream stream) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<Op> ops = stream.ops();
    int leftInRun = 0;
    for (int i = 0; i < ops.size(); i++) {
      if (ops.get(i) instanceof Op.Data data) {
        if (leftInRun == 0) {
          leftInRun = runLength(ops, i);
          out.write(leftInRun);
        }
        out.write(data.value());
        leftInRun--;
      } else {
        out.writeBytes(bytesOf(ops.get(i)));
      }
    }
    if (!stream.loops()) {
      out.write(END);
    }
    return out.toByteArray();
  }

  /** For each hold, how many bytes of the encoded stream there are up to and including it. */
  public static List<Integer> holdEnds(InstructionStream stream) {
    List<Integer> ends = new ArrayList<>();
    List<Op> ops = stream.ops();
    int length = 0;
    for (int i = 0, start = 0; i < ops.size(); i++) {
      if (ops.get(i) == Op.Mark.HOLD) {
        // Encoding adds an END of one byte, which here counts for the hold.
        length += encode(new InstructionStream(ops.subList(start, i))).length;
        ends.add(length);
        start = i + 1;
      }
    }
    return ends;
  }

  /** The bytes of one step, without the count that stands before a run of data. */
  public static byte[] bytesOf(Op op) {
    if (op instanceof Op.Command command) {
      return commandBytes(command.code());
    } else if (op instanceof Op.Data data) {
      return bytes(data.value());
    } else if (op instanceof Op.ResetWrite write) {
      return bytes(RESET_WRITE, write.value());
    } else if (op instanceof Op.Wait wait) {
      return bytes(WAIT, wait.micros() & 0xFF, wait.micros() >> 8);
    } else if (op instanceof Op.FrameTime time) {
      return bytes(FRAME_TIME, time.millis() & 0xFF, time.millis() >> 8);
    } else if (op instanceof Op.Select select) {
      return bytes(SELECT, select.mask());
    }
    return switch ((Op.Mark) op) {
      case HOLD -> bytes(HOLD);
      case LOOP_START -> bytes(LOOP_START);
      case LOOP_END -> bytes(LOOP_END);
    };
  }

  private static byte[] commandBytes(int code) {
    if (code >= FIRST_ADDRESS) {
      return bytes(code);
    }
    boolean isShift = (code & 0xF3) == 0x10;
    return isShift ? bytes(FIRST_SHIFT + (code >> 2 & 3)) : bytes(COMMAND, code);
  }

  private static int runLength(List<Op> ops, int start) {
    int end = start;
    while (end < ops.size() && end - start < LONGEST_RUN && ops.get(end) instanceof Op.Data) {
      end++;
    }
    return end - start;
  }

  private static byte[] bytes(int... values) {
    byte[] bytes = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      bytes[i] = (byte) Objects.checkIndex(values[i], 256);
    }
    return bytes;
  }
}
