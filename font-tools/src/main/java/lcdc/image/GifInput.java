package lcdc.image;

import java.io.EOFException;
import java.io.IOException;
import java.util.BitSet;
import java.util.NavigableSet;
import java.util.TreeSet;
import javax.imageio.stream.ImageInputStream;

/**
 * A GIF in which no frame is marked as interlaced, so that the reader gives the rows as they are
 * stored. Left to sort them itself, it loses one in a frame of two to four rows.
 */
final class GifInput extends InputView {
  private static final int SCREEN_FLAGS = 10;
  private static final int EXTENSION = 0x21;
  private static final int FRAME = 0x2C;
  private static final int HAS_PALETTE = 0x80;
  private static final int INTERLACED = 0x40;

  private final NavigableSet<Long> interlaceMarks = new TreeSet<>();
  private final BitSet interlacedFrames = new BitSet();

  GifInput(ImageInputStream input) throws IOException {
    super(input);
    try {
      findInterlacedFrames(input);
    } catch (EOFException cutOff) {
      // The reader reports it, if it has to go that far.
    }
  }

  /** Where a row stands among the stored ones. */
  int storedRow(int frame, int row, int height) {
    if (!interlacedFrames.get(frame)) {
      return row;
    }
    // Every eighth row comes first. Each later pass has the rows half-way between those so far.
    int spacing = Integer.lowestOneBit(row | 8);
    return spacing == 8
        ? row / 8
        : (height + 2 * spacing - 1) / (2 * spacing) + row / (2 * spacing);
  }

  @Override
  int amend(byte[] bytes, int offset, int found, int wanted) {
    for (long mark : interlaceMarks.subSet(streamPos, streamPos + found)) {
      bytes[offset + (int) (mark - streamPos)] &= (byte) ~INTERLACED;
    }
    return found;
  }

  private void findInterlacedFrames(ImageInputStream input) throws IOException {
    input.seek(SCREEN_FLAGS);
    input.skipBytes(2 + paletteBytes(input.readUnsignedByte()));
    int frame = 0;
    for (int block = input.read(); block == EXTENSION || block == FRAME; block = input.read()) {
      if (block == FRAME) {
        input.skipBytes(4 * Short.BYTES);
        int flags = input.readUnsignedByte();
        if ((flags & INTERLACED) != 0) {
          interlaceMarks.add(input.getStreamPosition() - 1);
          interlacedFrames.set(frame);
        }
        frame++;
        input.skipBytes(paletteBytes(flags));
      }
      skipData(input);
    }
  }

  /** An extension's label or a frame's code size, and then pieces that each tell their length. */
  private static void skipData(ImageInputStream input) throws IOException {
    for (int length = 1; length > 0; length = input.readUnsignedByte()) {
      input.skipBytes(length);
    }
  }

  private static int paletteBytes(int flags) {
    return (flags & HAS_PALETTE) == 0 ? 0 : 3 * (2 << (flags & 7));
  }
}
