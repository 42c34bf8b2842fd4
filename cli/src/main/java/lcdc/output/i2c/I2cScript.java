package lcdc.output.i2c;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HexFormat;
import lcdc.display.Bus;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.Display;
import lcdc.output.backend.Backend.PrintOptions;
import lcdc.output.backend.Backend.Printer;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;
import lcdc.stream.PortBytes;

/** Writes a POSIX shell script that plays a stream through {@code i2ctransfer}. */
public final class I2cScript implements Printer.OfStream {
  private static final String FUNCTIONS =
      """

      # Debian keeps i2ctransfer in /usr/sbin, which only root has on the path.
      PATH=${PATH:+$PATH:}/usr/local/sbin:/usr/sbin:/sbin

      send() {
        i2ctransfer -y "$bus" "w$#@$address" "$@"
      }

      # POSIX promises only whole seconds.
      pause() {
        sleep "$1" 2>/dev/null || sleep "$((${1%.*} + 1))"
      }

      """;

  private static final String STATE_GUARD =
      """

      # The state file tells what the display holds, and that is true only once all has been sent.
      # shellcheck disable=SC1003,SC1112,SC2016
      forget_state() {
        rm -f -- %s
      }
      trap forget_state EXIT
      trap 'exit 1' HUP INT TERM
      """;

  @Override
  public byte[] print(InstructionStream stream, Display display, PrintOptions options) {
    PrintOptions.I2c i2c = options.i2c();
    Path stateFile = options.stateFile();
    ScriptSteps steps = new ScriptSteps((Bus.I2c) display.bus(), display.timing(), i2c.backlight());
    stream.ops().forEach(steps::add);
    StringBuilder script = new StringBuilder("#!/bin/sh\n");
    script.append("# Written by lcdc. Display: ").append(display.geometry()).append(".\n");
    script.append("set -eu\n\nbus=").append(i2c.bus());
    script
        .append("\naddress=0x")
        .append(HexFormat.of().toHexDigits((byte) i2c.address()))
        .append('\n');
    if (stateFile != null) {
      script.append(STATE_GUARD.replace("%s", quote(stateFile.toAbsolutePath().toString())));
    }
    script.append(FUNCTIONS).append(steps.finish());
    return script.append(stateFile == null ? "" : "\ntrap - EXIT\n").toString().getBytes(UTF_8);
  }

  private static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  /** Turns the steps of a stream into a script's calls of {@code send} and {@code pause}. */
  private static final class ScriptSteps {
    /**
     * Linux takes 8,192 bytes in a message. A shorter one leaves the bus free for others sooner.
     */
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
        BigDecimal seconds =
            BigDecimal.valueOf(pauseMicros, MICROSECOND_DIGITS).stripTrailingZeros();
        lines.append(indent).append("pause ").append(seconds.toPlainString()).append('\n');
      }
      unsent.reset();
      pauseMicros = 0;
    }
  }
}
