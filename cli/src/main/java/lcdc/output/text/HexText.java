package lcdc.output.text;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;

/** Bytes in hexadecimal digits. */
public final class HexText {
  private static final int DATA_RECORD = 0;
  private static final int END_OF_FILE_RECORD = 1;
  private static final int UPPER_ADDRESS_RECORD = 4;
  private static final HexFormat UPPER_HEX = HexFormat.of().withUpperCase();
  private static final int BYTES_PER_LINE = 16;
  private static final HexFormat HEX = HexFormat.of();

  private HexText() {}

  /** A byte as C, Python and people read it, such as {@code 0x3F}. */
  public static String literal(int value) {
    return "0x" + UPPER_HEX.toHexDigits((byte) value);
  }

  /** In the layout of {@code xxd}, which {@code xxd -r} turns back. */
  public static String dump(byte[] bytes) {
    StringBuilder dump = new StringBuilder();
    for (int start = 0; start < bytes.length; start += BYTES_PER_LINE) {
      dump.append(HEX.toHexDigits(start)).append(':');
      for (int i = start; i < start + BYTES_PER_LINE; i++) {
        dump.append(i % 2 == 0 ? " " : "");
        dump.append(i < bytes.length ? HEX.toHexDigits(bytes[i]) : "  ");
      }
      dump.append("  ");
      for (int i = start; i < Math.min(bytes.length, start + BYTES_PER_LINE); i++) {
        dump.append(bytes[i] >= ' ' && bytes[i] <= '~' ? (char) bytes[i] : '.');
      }
      dump.append('\n');
    }
    return dump.toString();
  }

  /** As Intel HEX, from address 0. */
  public static String intel(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    for (int start = 0; start < bytes.length; start += BYTES_PER_LINE) {
      if (start > 0 && (start & 0xFFFF) == 0) {
        text.append(
            intelRecord(UPPER_ADDRESS_RECORD, 0, (byte) (start >> 24), (byte) (start >> 16)));
      }
      int end = Math.min(bytes.length, start + BYTES_PER_LINE);
      text.append(intelRecord(DATA_RECORD, start, Arrays.copyOfRange(bytes, start, end)));
    }
    return text.append(intelRecord(END_OF_FILE_RECORD, 0)).toString();
  }

  private static String intelRecord(int type, int address, byte... data) {
    ByteBuffer fields = ByteBuffer.allocate(data.length + 4);
    fields.put((byte) data.length).putShort((short) address).put((byte) type).put(data);
    int sum = 0;
    for (byte field : fields.array()) {
      sum += field;
    }
    return ":" + UPPER_HEX.formatHex(fields.array()) + UPPER_HEX.toHexDigits((byte) -sum) + "\n";
  }
}
