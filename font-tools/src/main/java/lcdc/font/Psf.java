package lcdc.font;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads the PC Screen Fonts of the Linux console, versions 1 and 2: a header, bitmaps of one size,
 * and perhaps a table that lists the Unicode characters of each bitmap.
 */
final class Psf {
  private static final String FORMAT = "PSF";
  private static final int MOST_BITMAPS = 65_536;

  private static final byte VERSION_1 = 0x36;
  private static final int HEADER_BYTES_1 = 4;
  private static final int MODE_512_BITMAPS = 1;
  private static final int MODE_TABLE = 2 | 4;
  private static final int FLAG_TABLE = 1;

  // In the table, these end a bitmap's entry and start its sequences of combining characters.
  // Version 1 has them as 16 bits, and version 2 as a byte.
  private static final int END = -1;
  private static final int SEQUENCES = -2;

  private final FontFile file;
  private final ByteBuffer in;
  private final List<List<BitSet>> bitmaps = new ArrayList<>();
  private final Map<Integer, Integer> indices = new HashMap<>();

  private Psf(FontFile file, byte[] bytes) {
    this.file = file;
    this.in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  static BitmapFont parse(FontFile file, byte[] bytes) {
    try {
      Psf psf = new Psf(file, bytes);
      return bytes[0] == VERSION_1 ? psf.readVersion1() : psf.readVersion2();
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      throw file.cutOff(FORMAT);
    }
  }

  private BitmapFont readVersion1() {
    int mode = in.get(2);
    int height = Byte.toUnsignedInt(in.get(3));
    in.position(HEADER_BYTES_1);
    readBitmaps((mode & MODE_512_BITMAPS) == 0 ? 256 : 512, Byte.SIZE, height);
    for (int index = 0; (mode & MODE_TABLE) != 0 && index < bitmaps.size(); index++) {
      boolean single = true;
      for (int unit = in.getShort(); unit != END; unit = in.getShort()) {
        single &= unit != SEQUENCES;
        if (single) {
          indices.putIfAbsent(unit & 0xFFFF, index);
        }
      }
    }
    return font(Byte.SIZE, height);
  }

  private BitmapFont readVersion2() {
    in.getLong(); // The signature and the version.
    int headerBytes = in.getInt();
    int flags = in.getInt();
    int count = in.getInt();
    int bitmapBytes = in.getInt();
    int height = in.getInt();
    int width = in.getInt();
    file.checkCharacterSize(width, height);
    if (headerBytes < in.position() || headerBytes > in.limit()) {
      throw file.damaged(FORMAT, "its header claims " + headerBytes + " bytes");
    }
    if (bitmapBytes == 0 || bitmapBytes != (width + 7) / 8 * height) {
      throw file.damaged(FORMAT, width + "x" + height + " dots are not " + bitmapBytes + " bytes");
    }
    in.position(headerBytes);
    readBitmaps(count, width, height);
    for (int index = 0; (flags & FLAG_TABLE) != 0 && index < count; index++) {
      for (int codePoint : readEntry().codePoints().toArray()) {
        indices.putIfAbsent(codePoint, index);
      }
    }
    return font(width, height);
  }

  /** The single characters of the next entry in a table of version 2. */
  private String readEntry() {
    int start = in.position();
    int length = 0;
    boolean single = true;
    for (int unit = in.get(); unit != END; unit = in.get()) {
      single &= unit != SEQUENCES;
      length += single ? 1 : 0;
    }
    return new String(in.array(), start, length, UTF_8);
  }

  private void readBitmaps(int count, int width, int height) {
    if (count < 1 || count > MOST_BITMAPS) {
      throw file.damaged(FORMAT, "it claims " + count + " characters, of at most " + MOST_BITMAPS);
    }
    int rowBytes = (width + 7) / 8;
    if ((long) count * rowBytes * height > in.remaining()) {
      throw file.cutOff(FORMAT);
    }
    for (int i = 0; i < count; i++) {
      bitmaps.add(new PackedRows(in.array(), in.position(), rowBytes, width, height));
      in.position(in.position() + rowBytes * height);
    }
  }

  /** Without a table, Linux takes a font to be in the order of code page 437. */
  private BitmapFont font(int width, int height) {
    if (indices.isEmpty()) {
      FontEncoding encoding = FontEncoding.ofPc();
      for (int code = ' '; code < bitmaps.size(); code++) {
        int index = code;
        encoding.codePointOf(code).ifPresent(codePoint -> indices.put(codePoint, index));
      }
    }
    return BitmapFont.ofTiles(file.name(), bitmaps, indices, width, height);
  }
}
