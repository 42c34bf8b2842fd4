package lcdc.font;

import java.util.AbstractList;
import java.util.BitSet;

/** A bitmap inside a font file: rows of bytes, each with its leftmost dot in the top bit. */
final class PackedRows extends AbstractList<BitSet> {
  private final byte[] bytes;
  private final int start;
  private final int rowBytes;
  private final int width;
  private final int height;

  PackedRows(byte[] bytes, int start, int rowBytes, int width, int height) {
    this.bytes = bytes;
    this.start = start;
    this.rowBytes = rowBytes;
    this.width = width;
    this.height = height;
  }

  @Override
  public BitSet get(int y) {
    BitSet row = new BitSet();
    for (int x = 0; x < width; x++) {
      row.set(x, (bytes[start + y * rowBytes + x / 8] << (x % 8) & 0x80) != 0);
    }
    return row;
  }

  @Override
  public int size() {
    return height;
  }
}
