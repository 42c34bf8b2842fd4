package lcdc.preview.scene;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Compresses the pixels of one frame of a GIF, eight bits each, into its blocks of data. */
final class Lzw {
  private static final int PIXEL_BITS = 8;
  private static final int CLEAR = 1 << PIXEL_BITS;
  private static final int END = CLEAR + 1;
  private static final int CODES = 4096;
  private static final int TABLE_BITS = 14;
  private static final int LONGEST_BLOCK = 255;

  private final OutputStream out;

  /** A hash table from a code and the pixel after it, plus 1, to the code for both. */
  private final int[] keys = new int[1 << TABLE_BITS];

  private final short[] codes = new short[1 << TABLE_BITS];
  private final byte[] block = new byte[LONGEST_BLOCK];
  private int blockLength;
  private int nextCode = END + 1;
  private int bits;
  private int bitCount;

  private Lzw(OutputStream out) {
    this.out = out;
  }

  static void write(byte[] pixels, OutputStream out) throws IOException {
    out.write(PIXEL_BITS);
    new Lzw(out).compress(pixels);
    out.write(0);
  }

  private void compress(byte[] pixels) throws IOException {
    emit(CLEAR);
    int prefix = pixels[0] & 0xFF;
    for (int i = 1; i < pixels.length; i++) {
      int pixel = pixels[i] & 0xFF;
      int key = (prefix << PIXEL_BITS | pixel) + 1;
      int slot = slotOf(key);
      if (keys[slot] == key) {
        prefix = codes[slot];
      } else {
        emit(prefix);
        learn(slot, key);
        prefix = pixel;
      }
    }
    emit(prefix);
    // The reader counts a code for the last run too, which may widen the end mark.
    nextCode = Math.min(CODES, nextCode + 1);
    emit(END);
    flush();
  }

  private int slotOf(int key) {
    int slot = (key * 0x9E3779B1) >>> (Integer.SIZE - TABLE_BITS);
    while (keys[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) % keys.length;
    }
    return slot;
  }

  private void learn(int slot, int key) throws IOException {
    if (nextCode < CODES) {
      keys[slot] = key;
      codes[slot] = (short) nextCode++;
    } else {
      emit(CLEAR);
      Arrays.fill(keys, 0);
      nextCode = END + 1;
    }
  }

  /** A code takes as many bits as the highest one in use. */
  private void emit(int code) throws IOException {
    bits |= code << bitCount;
    bitCount += Integer.SIZE - Integer.numberOfLeadingZeros(nextCode - 1);
    for (; bitCount >= Byte.SIZE; bitCount -= Byte.SIZE, bits >>>= Byte.SIZE) {
      add((byte) bits);
    }
  }

  private void add(byte data) throws IOException {
    if (blockLength == LONGEST_BLOCK) {
      writeBlock();
    }
    block[blockLength++] = data;
  }

  private void flush() throws IOException {
    if (bitCount > 0) {
      add((byte) bits);
    }
    writeBlock();
  }

  private void writeBlock() throws IOException {
    out.write(blockLength);
    out.write(block, 0, blockLength);
    blockLength = 0;
  }
}
