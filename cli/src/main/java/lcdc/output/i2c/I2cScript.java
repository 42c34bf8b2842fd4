package lcdc.output.i2c;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.HexFormat;
import lcdc.display.Bus;
import lcdc.display.Display;
import lcdc.output.backend.PrintOptions;
import lcdc.output.backend.Printer;
import lcdc.stream.InstructionStream;

/** Writes a POSIX shell script that plays a stream through {@code i2ctransfer}. */
public final class I2cScript implements Printer.OfStream {
  private static final String FUNCTIONS =
      """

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
}
