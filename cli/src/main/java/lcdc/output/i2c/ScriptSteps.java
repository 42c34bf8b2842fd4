package lcdc.output.i2c;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.HexFormat;
import lcdc.display.Bus;
import lcdc.display.Timing;
import lcdc.stream.Op;
import lcdc.stream.PortBytes;

/** Turns the steps of a stream into a script's calls of {@code send} and {@code pause}. */
final class ScriptSteps {
  /** Linux takes 8,192 bytes in a message. A shorter one leaves the bus free for others sooner. */
  private static final int BYTES_PER_TRANSFER = 256;

  private static final int BYTES_PER_LINE = 16;
  private static final int MICROSECOND_DIGITS = 6;
  private static final HexFormat HEX = HexFormat.of();

  private final Bus.I2c bus;
  private final Timing timing;
  private final boolean backlight;
  private final StringBuilder lines = new StringBuilder();
  private final ByteArrayOutputStream unsent = new ByteArrayOutputStream();
  private PortBytes encoder;
  private String indent = "";
  private long frameMicros;
  private long pauseMicros;

  ScriptSteps(Bus.I2c bus, Timing timing, boolean backlight) {
    this.bus = bus;
    this.timing = timing;
    this.backlight = backlight;
    this.encoder = new PortBytes(bus, timing, backlight);
  }

  void add(Op op) {
    byte[] bytes = encoder.next(op);
    if (bytes.length > 0 && pauseMicros > 0) {
      flush();
    }
    unsent.writeBytes(bytes);
    pauseMicros += encoder.pauseMicrosAfter(op);
    if (op instanceof Op.FrameTime time) {
      frameMicros = time.millis() * 1000L;
    } else if (op == Op.Mark.HOLD) {
      pauseMicros += frameMicros;
    } else if (op == Op.Mark.LOOP_START) {
      flush();
      lines.append("while :; do\n");
      indent = "  ";
      // A lap may end with another level on RS than the first one found.
      encoder = new PortBytes(bus, timing, backlight);
    } else if (op == Op.Mark.LOOP_END) {
      flush();
      lines.append("done\n");
    }
  }

  String finish() {
    flush();
    return lines.toString();
  }

  private void flush() {
    byte[] bytes = unsent.toByteArray();
    for (int start = 0; start < bytes.length; start += BYTES_PER_TRANSFER) {
      lines.append(indent).append("send");
      for (int i = start; i < Math.min(bytes.length, start + BYTES_PER_TRANSFER); i++) {
        if (i > start && i % BYTES_PER_LINE == 0) {
          lines.append(" \\\n").append(indent).append("    ");
        }
        lines.append(" 0x").append(HEX.toHexDigits(bytes[i]));
      }
      lines.append('\n');
    }
    if (pauseMicros > 0) {
      BigDecimal seconds = BigDecimal.valueOf(pauseMicros, MICROSECOND_DIGITS).stripTrailingZeros();
      lines.append(indent).append("pause ").append(seconds.toPlainString()).append('\n');
    }
    unsent.reset();
    pauseMicros = 0;
  }
}
