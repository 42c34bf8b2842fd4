package lcdc.output.i2c;

import java.nio.file.Path;
import java.util.HexFormat;
import lcdc.display.Display;
import lcdc.stream.InstructionStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a POSIX shell script that plays a stream through {@code i2ctransfer}.
 *
 * @param bus the N of {@code /dev/i2c-N}
 * @param stateFile a file that the script removes unless it has sent everything
 */
public record I2cScript(int bus, int address, boolean backlight, @Nullable Path stateFile) {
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

  public String write(InstructionStream stream, Display display) {
    ScriptSteps steps =
        new ScriptSteps(Backpacks.busOf(display, "i2c-sh"), display.timing(), backlight);
    stream.ops().forEach(steps::add);
    StringBuilder script = new StringBuilder("#!/bin/sh\n");
    script.append("# Written by lcdc. Display: ").append(display.geometry()).append(".\n");
    script.append("set -eu\n\nbus=").append(bus);
    script.append("\naddress=0x").append(HexFormat.of().toHexDigits((byte) address)).append('\n');
    if (stateFile != null) {
      script.append(STATE_GUARD.replace("%s", quote(stateFile.toAbsolutePath().toString())));
    }
    script.append(FUNCTIONS).append(steps.finish());
    return script.append(stateFile == null ? "" : "\ntrap - EXIT\n").toString();
  }

  private static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
