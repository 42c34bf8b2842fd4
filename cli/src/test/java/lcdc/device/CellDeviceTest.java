package lcdc.device;

import static lcdc.device.Resident.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lcdc.command.Cli;
import lcdc.display.Display;
import lcdc.display.Displays;
import lcdc.font.Resources;
import lcdc.output.protocol.KernelDriver;
import lcdc.output.protocol.SerialBackpack;
import lcdc.run.Seen;
import lcdc.testing.Needs;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code lcdc run} on a file that stands for /dev/lcd, and on a pseudo-terminal. */
@Tag("slow")
class CellDeviceTest {
  private static final Display DISPLAY = Displays.of("16x2");

  @TempDir Path folder;
  private final List<Process> terminals = new ArrayList<>();

  @AfterEach
  void endTheTerminals() throws IOException {
    terminals.forEach(Process::destroyForcibly);
    Files.deleteIfExists(folder.resolve("port"));
  }

  @Test
  void theKernelsDeviceIsKnownByItsName() {
    Cli cli = Cli.in(folder).write("lcd", "").stdin("one\ntwo\nthree\n");

    cli.run("run", "-d", "16x2", "--device", "lcd").succeeded();

    assertThat(Seen.rows(new KernelDriver(DISPLAY).after(cli.readBytes("lcd"))))
        .isEqualTo("two|three");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lcd     | no such device; the kernel makes it once a device-tree overlay describes the display
          ttyLost | no such device; plug the backpack in
          other   | no such device; name one like /dev/i2c-1
          """)
  void aMissingDeviceIsNotMade(String name, String message) {
    assertThat(Cli.in(folder).run("run", "-d", "16x2", "--device", name).failed().err())
        .startsWith(name + ": error: " + message);
    assertThat(folder.resolve(name)).doesNotExist();
  }

  @Test
  void aSerialPortIsRawAtItsSpeedAndMayBeUnplugged() throws Exception {
    Needs.programs("python3");
    Process first = plugIn("first");
    try (Resident run = new Resident(folder, Map.of(), "-d 16x2 --device port --baud 9600")) {
      // A row of this glyph is 0A, before which a terminal that is not raw would put 0D.
      run.feed("Å\nBefore\n");
      eventually(() -> assertThat(shownFrom("first")).isEqualTo("*|Before"));
      assertThat(Files.readAllBytes(folder.resolve("first"))).contains(0x0A).doesNotContain(0x0D);
      assertThat(Files.readString(folder.resolve("first.speed"))).isEqualTo("9600");
      first.destroyForcibly().waitFor();
      Files.delete(folder.resolve("port"));
      run.feed("After\n");
      eventually(() -> assertThat(run.err()).contains("gone away"));

      plugIn("second");

      eventually(() -> assertThat(shownFrom("second")).isEqualTo("Before|After"));
      assertThat(run.finish()).isZero();
    }
  }

  private Process plugIn(String received) throws IOException {
    String script = Resources.text(CellDeviceTest.class, "pseudo-terminal.py");
    Process terminal =
        new ProcessBuilder("python3", "-c", script, "port", received)
            .directory(folder.toFile())
            .start();
    terminals.add(terminal);
    eventually(() -> assertThat(folder.resolve("port")).exists());
    return terminal;
  }

  private String shownFrom(String received) throws IOException {
    return Seen.rows(
        new SerialBackpack(DISPLAY).after(Files.readAllBytes(folder.resolve(received))));
  }
}
