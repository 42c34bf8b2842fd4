package lcdc.output.text;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;

/** Bytes as Intel HEX, from address 0. */
public final class IntelHex {
  private static final int BYTES_PER_RECORD = 16;
  private static final int DATA = 0;
  private static final int END_OF_FILE = 1;
  private static final int UPPER_ADDRESS = 4;
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private IntelHex() {}

  public static String of(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    for (int start = 0; start < bytes.length; start += BYTES_PER_RECORD) {
      if (start > 0 && (start & 0xFFFF) == 0) {
        text.append(line(UPPER_ADDRESS, 0, (byte) (start >> 24), (byte) (start >> 16)));
      }
      int end = Math.min(bytes.length, start + BYTES_PER_RECORD);
      text.append(line(DATA, start, Arrays.copyOfRange(bytes, start, end)));
    }
    return text.append(line(END_OF_FILE, 0)).toString();
  }

  private static String line(int type, int address, byte... data) {
    ByteBuffer fields = ByteBuffer.allocate(data.length + 4);
    fields.put((byte) data.length).putShort((short) address).put((byte) type).put(data);
    int sum = 0;
    for (byte field : fields.array()) {
      sum += field;
    }
    return ":" + HEX.formatHex(fields.array()) + HEX.toHexDigits((byte) -sum) + "\n";
  }
}
