package lcdc.output.text;

import java.util.HexFormat;

/** Bytes in the layout of {@code xxd}, which {@code xxd -r} turns back. */
public final class HexDump {
  private static final int BYTES_PER_LINE = 16;
  private static final HexFormat HEX = HexFormat.of();

  private HexDump() {}

  public static String of(byte[] bytes) {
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
}
