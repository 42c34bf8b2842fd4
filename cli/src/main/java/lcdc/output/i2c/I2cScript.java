package lcdc.output.i2c;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import lcdc.display.Display;
import lcdc.output.backend.Backend.OutputFile;
import lcdc.output.backend.Backend.PrintOptions;
import lcdc.output.backend.Backend.Printer;
import lcdc.output.text.Comments;
import lcdc.output.text.ShellWords;
import lcdc.stream.I2cEncoder;
import lcdc.stream.I2cStep;
import lcdc.stream.InstructionStream;

/** Writes a POSIX shell script that plays a stream through {@code i2ctransfer}. */
public final class I2cScript implements Printer.OfStream {
  private static final int BYTES_PER_LINE = 16;
  private static final int MICROSECOND_DIGITS = 6;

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
    PrintOptions.I2cTarget i2c = options.i2c();
    Path stateFile = options.stateFile();
    List<I2cStep> steps = I2cStep.of(stream, display, i2c.backlight(), I2cEncoder.LENGTH_ON_LINUX);
    StringBuilder script = new StringBuilder("#!/bin/sh\n");
    script.append("# " + OutputFile.MARK + ". Display: ").append(display.geometry()).append(".\n");
    script.append("# ").append(Comments.TERMS).append('\n');
    script.append("set -eu\n\nbus=").append(i2c.bus());
    script
        .append("\naddress=0x")
        .append(HexFormat.of().toHexDigits((byte) i2c.addressOn(display.bus())))
        .append('\n');
    if (stateFile != null) {
      script.append(
          STATE_GUARD.replace("%s", ShellWords.quote(stateFile.toAbsolutePath().toString())));
    }
    script.append(FUNCTIONS).append(commands(steps));
    return script.append(stateFile == null ? "" : "\ntrap - EXIT\n").toString().getBytes(UTF_8);
  }

  /** The calls of {@code send} and {@code pause}. */
  private static String commands(List<I2cStep> steps) {
    StringBuilder lines = new StringBuilder();
    String indent = "";
    for (I2cStep step : steps) {
      if (step instanceof I2cStep.Write write) {
        lines.append(indent).append("send");
        for (int i = 0; i < write.bytes().length; i++) {
          if (i > 0 && i % BYTES_PER_LINE == 0) {
            lines.append(" \\\n").append(indent).append("    ");
          }
          lines.append(" 0x").append(HexFormat.of().toHexDigits(write.bytes()[i]));
        }
      } else if (step instanceof I2cStep.Pause pause) {
        BigDecimal seconds = BigDecimal.valueOf(pause.micros(), MICROSECOND_DIGITS);
        lines.append(indent).append("pause ").append(seconds.stripTrailingZeros().toPlainString());
      } else {
        lines.append(step == I2cStep.Loop.START ? "while :; do" : "done");
        indent = "  ";
      }
      lines.append('\n');
    }
    return lines.toString();
  }
}
