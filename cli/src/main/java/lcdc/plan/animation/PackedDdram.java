package lcdc.plan.animation;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import lcdc.font.Rom;
import lcdc.plan.Memory;
import lcdc.plan.write.ControllerArea;

/**
 * DDRAM for the shift search's estimates: a byte a cell, packed into longs so that eight cells are
 * compared at once. A <i>mask</i> has the same shape, with 1 in the bytes of its cells.
 */
final class PackedDdram {
  private static final long LOW_BITS = 0x0101010101010101L;
  private static final long SEVEN_BITS = 0x7F * LOW_BITS;

  /** Glyphs are hashed to the codes below this one. A collision only spoils an estimate. */
  private static final int UNKNOWN = 0x0F;

  private final ControllerArea area;
  private final int length;
  final int wordsPerLine;
  private final long[][] windows;
  private final long[] nothing;

  PackedDdram(ControllerArea area) {
    this.area = area;
    this.length = area.ddram().lineLength();
    this.wordsPerLine = (length + Long.BYTES - 1) / Long.BYTES;
    int[] ones = new int[area.positions()];
    Arrays.fill(ones, 1);
    this.windows = atEveryShift(ones);
    this.nothing = filled(0);
  }

  /** The mask of the cells that show at a shift. */
  long[] window(int shift) {
    return windows[shift];
  }

  /** The mask of no cells. */
  long[] nothing() {
    return nothing;
  }

  /** The character codes that a controller is known to hold. */
  long[] of(Memory memory) {
    long[] words = filled(0);
    for (int index = 0; index < memory.ddram().size(); index++) {
      int code = memory.ddram().get(index);
      long value = code < Rom.FIRST_CODE ? UNKNOWN : code;
      int column = index % length;
      words[index / length * wordsPerLine + column / Long.BYTES] |=
          value << (column % Long.BYTES * Byte.SIZE);
    }
    return words;
  }

  long[] filled(int value) {
    long[] words = new long[area.ddram().lines() * wordsPerLine];
    Arrays.fill(words, value * LOW_BITS);
    return words;
  }

  /** For each shift, the memory that shows these cells; what is hidden is 0. */
  long[][] atEveryShift(int[] cells) {
    // Each line stands twice in a row, so that any rotation of it can be read in one piece.
    int stride = 2 * length + Long.BYTES;
    ByteBuffer twice =
        ByteBuffer.allocate(area.ddram().lines() * stride).order(ByteOrder.LITTLE_ENDIAN);
    for (int position = 0; position < cells.length; position++) {
      int index = area.indexOf(position, 0);
      int at = index / length * stride + index % length;
      int cell = cells[position];
      byte value = (byte) (cell < FrameTable.FIRST_GLYPH ? cell : cell % UNKNOWN);
      twice.put(at, value).put(at + length, value);
    }
    long lastWord = -1L >>> (Byte.SIZE * (wordsPerLine * Long.BYTES - length));
    long[][] shifted = new long[length][area.ddram().lines() * wordsPerLine];
    for (int shift = 0; shift < length; shift++) {
      for (int line = 0; line < area.ddram().lines(); line++) {
        for (int word = 0; word < wordsPerLine; word++) {
          long bytes = twice.getLong(line * stride + length - shift + word * Long.BYTES);
          shifted[shift][line * wordsPerLine + word] =
              word == wordsPerLine - 1 ? bytes & lastWord : bytes;
        }
      }
    }
    return shifted;
  }

  /** The mask of the bytes in which two words differ. */
  static long unlike(long one, long other) {
    long bits = one ^ other;
    return (((bits & SEVEN_BITS) + SEVEN_BITS) | bits) >>> 7 & LOW_BITS;
  }

  /** Adds up the bytes of a sum of masks. */
  static int count(long masks) {
    return (int) ((masks * LOW_BITS) >>> 56);
  }

  /** Some memory, with the cells of a mask taken from another. */
  static long[] overlaid(long[] memory, long[] mask, long[] other) {
    long[] result = new long[memory.length];
    for (int word = 0; word < result.length; word++) {
      long bytes = mask[word] * 0xFF;
      result[word] = (memory[word] & ~bytes) | (other[word] & bytes);
    }
    return result;
  }
}
