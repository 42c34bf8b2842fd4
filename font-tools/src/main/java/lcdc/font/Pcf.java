package lcdc.font;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads X11's Portable Compiled Format. A directory lists tables, and each table starts with a
 * format word that says how its numbers and bits are packed. The metrics and the bitmaps are in one
 * order, and the encodings table gives each character's index into them.
 */
final class Pcf {
  private static final String FORMAT = "PCF";

  private static final int PROPERTIES = 1;
  private static final int METRICS = 1 << 2;
  private static final int BITMAPS = 1 << 3;
  private static final int ENCODINGS = 1 << 5;

  private static final int HIGH_BYTE_FIRST = 1 << 2;
  private static final int HIGH_BIT_FIRST = 1 << 3;
  private static final int COMPRESSED_METRICS = 1 << 8;

  private static final int DIRECTORY_ENTRY_BYTES = 16;
  private static final int PROPERTY_BYTES = 9;
  private static final int LONGEST_PROPERTY = 64;
  private static final int MOST_BITMAPS = 65_536;
  private static final int NO_BITMAP = 0xFFFF;

  private final FontFile file;
  private final ByteBuffer in;

  /** The format word of the table that is being read. */
  private int format;

  /** The edges of a bitmap, as seen from the origin on the baseline. */
  private record CharacterBox(int left, int right, int advance, int ascent, int descent) {}

  private Pcf(FontFile file, byte[] bytes) {
    this.file = file;
    this.in = ByteBuffer.wrap(bytes);
  }

  static BitmapFont parse(FontFile file, byte[] bytes) {
    try {
      Pcf pcf = new Pcf(file, bytes);
      return pcf.readEncodings(pcf.readProperties(), pcf.readBitmaps(pcf.readMetrics()));
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      throw file.cutOff(FORMAT);
    }
  }

  private void openTable(int type, String name) {
    in.order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < in.getInt(4); i++) {
      int entry = 8 + i * DIRECTORY_ENTRY_BYTES;
      if (in.getInt(entry) == type) {
        int start = in.getInt(entry + 12);
        format = in.getInt(start);
        in.position(start + Integer.BYTES);
        in.order(has(HIGH_BYTE_FIRST) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        return;
      }
    }
    throw file.damaged(FORMAT, "it has no table of " + name);
  }

  private boolean has(int flag) {
    return (format & flag) != 0;
  }

  /** The properties are pairs of offsets into the strings that follow them. */
  private FontEncoding readProperties() {
    openTable(PROPERTIES, "properties");
    int count = checkedCount(in.getInt(), "properties");
    int strings = in.position() + roundedUp(count * PROPERTY_BYTES, Integer.BYTES) + Integer.BYTES;
    Map<String, String> properties = new HashMap<>();
    for (int i = 0; i < count; i++) {
      String key = stringAt(strings + in.getInt());
      boolean isString = in.get() != 0;
      int value = in.getInt();
      properties.put(key, isString ? stringAt(strings + value) : Integer.toString(value));
    }
    String name = properties.get("CHARSET_REGISTRY") + "-" + properties.get("CHARSET_ENCODING");
    return FontEncoding.named(name).orElseThrow(() -> file.error(FontEncoding.whyUnknown(name)));
  }

  private String stringAt(int start) {
    int length = 0;
    while (length < LONGEST_PROPERTY && in.get(start + length) != 0) {
      length++;
    }
    return new String(in.array(), start, length, ISO_8859_1);
  }

  private List<CharacterBox> readMetrics() {
    openTable(METRICS, "metrics");
    boolean compressed = has(COMPRESSED_METRICS);
    int count = checkedCount(compressed ? in.getChar() : in.getInt(), "characters");
    List<CharacterBox> all = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      all.add(new CharacterBox(measure(), measure(), measure(), measure(), measure()));
      if (!compressed) {
        in.getShort(); // Attributes, which mean nothing to the dots.
      }
    }
    return all;
  }

  private int measure() {
    return has(COMPRESSED_METRICS) ? Byte.toUnsignedInt(in.get()) - 0x80 : in.getShort();
  }

  private List<InkBox> readBitmaps(List<CharacterBox> all) {
    openTable(BITMAPS, "bitmaps");
    if (in.getInt() != all.size()) {
      throw file.damaged(FORMAT, "its metrics and its bitmaps differ in number");
    }
    int padding = format & 3;
    int sizes = in.position() + all.size() * Integer.BYTES;
    byte[] data = leftmostFirst(sizes + 4 * Integer.BYTES, in.getInt(sizes + padding * 4));

    // Bitmaps that overlap could make a small file take hours, so each byte may be used once.
    int unused = data.length;
    List<InkBox> inks = new ArrayList<>();
    for (CharacterBox metrics : all) {
      int width = metrics.right() - metrics.left();
      int height = metrics.ascent() + metrics.descent();
      file.checkCharacterSize(width, height);
      int rowBytes = roundedUp((width + 7) / 8, 1 << padding);
      unused -= rowBytes * height;
      int start = in.getInt();
      if (unused < 0 || start < 0 || start > data.length - rowBytes * height) {
        throw file.damaged(FORMAT, "its bitmaps are too short for its metrics");
      }
      PackedRows rows = new PackedRows(data, start, rowBytes, width, width > 0 ? height : 0);
      inks.add(InkBox.of(rows, metrics.left(), metrics.ascent() - 1).advancing(metrics.advance()));
    }

    // As in the BDF font that this was compiled from.
    int ascent = all.stream().mapToInt(CharacterBox::ascent).max().orElse(0);
    int descent = all.stream().mapToInt(CharacterBox::descent).max().orElse(0);
    int baseline = Bdf.baselineOf(ascent + descent, -descent);
    inks.replaceAll(ink -> ink.moved(0, -baseline));
    return inks;
  }

  /**
   * The bitmaps' bytes as a BDF font has them. They are stored in units of 1, 2 or 4 bytes, whose
   * bytes are reversed if the orders of bytes and of bits differ.
   */
  private byte[] leftmostFirst(int start, int length) {
    if (length < 0 || length > in.limit() - start) {
      throw file.cutOff(FORMAT);
    }
    int unit = has(HIGH_BYTE_FIRST) == has(HIGH_BIT_FIRST) ? 1 : 1 << (format >> 4 & 3);
    byte[] data = new byte[roundedUp(length, unit)];
    for (int i = 0; i < length; i++) {
      byte bits = in.get(start + i);
      data[i ^ (unit - 1)] = has(HIGH_BIT_FIRST) ? bits : (byte) (Integer.reverse(bits) >>> 24);
    }
    return data;
  }

  /** The table is a rectangle: a range of low bytes for each of a range of high bytes. */
  private BitmapFont readEncodings(FontEncoding encoding, List<InkBox> inks) {
    openTable(ENCODINGS, "encodings");
    int firstLow = in.getChar();
    int lastLow = in.getChar();
    int firstHigh = in.getChar();
    int lastHigh = in.getChar();
    in.getChar(); // The character that X11 shows for a missing one.
    if (Math.max(lastLow, lastHigh) > 0xFF) {
      throw file.damaged(FORMAT, "its characters' numbers take more than two bytes");
    }
    Map<Integer, InkBox> characters = new HashMap<>();
    for (int high = firstHigh; high <= lastHigh; high++) {
      for (int low = firstLow; low <= lastLow; low++) {
        int index = in.getChar();
        if (index != NO_BITMAP && index < inks.size()) {
          encoding
              .codePointOf(high << 8 | low)
              .ifPresent(codePoint -> characters.putIfAbsent(codePoint, inks.get(index)));
        }
      }
    }
    return new BitmapFont(file.name(), characters);
  }

  private int checkedCount(int count, String things) {
    if (count < 0 || count > MOST_BITMAPS) {
      throw file.damaged(
          FORMAT, "it claims " + count + " " + things + ", of at most " + MOST_BITMAPS);
    }
    return count;
  }

  private static int roundedUp(int number, int step) {
    return (number + step - 1) / step * step;
  }
}
