package lcdc.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lcdc.command.Cli;
import lcdc.display.Bus;
import lcdc.testing.Needs;
import lcdc.testing.Subprocess;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What {@code lcdc init} writes is built with the real tools, and worked against the emulator. */
@Tag("slow")
class StarterProjectsTest {
  /**
   * A character for each fifth of a second: up, down, OK, back, nothing, or a look at the display.
   * These raise the step to 2, wait for two ticks of the clock, reset the count, and wait for one
   * more.
   */
  private static final String KEYS = "..oouo?b....?.oddo?bb.?";

  /** Debian 12's Arduino core needs a macro that its own avr-g++ lacks, whatever the sketch. */
  private static final String BUILDER =
      "arduino-builder -compile -hardware /usr/share/arduino/hardware -hardware /usr/share/arduino-builder"
          + " -tools /usr/bin -fqbn arduino:avr:uno -warnings all"
          + " -prefs compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__";

  private Workbench bench;

  static List<String> wirings() {
    return List.of("-d 16x2", "-d AQM0802A-RN-GBW", "-d 8x1 --bus 4bit", "-d 40x4 --bus 8bit");
  }

  static List<String> moreWirings() {
    return List.of(
        "-d 20x4 --backpack mcp23017",
        "-d 40x4",
        "-d 16x1 --bus 8bit",
        "-d 16x3 --controller st7036");
  }

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    bench = new Workbench(Files.createDirectory(folder.resolve("Counter")));
  }

  @ParameterizedTest
  @MethodSource("wirings")
  void theSketchRunsOnAnUno(String wiring, @TempDir Path build) {
    bench.lcdc("init --for arduino " + wiring);

    assertWorks(onAnUno(bench, build, KEYS, address()));
  }

  /** Builds the sketch in a bench's folder, runs it with these keys, and gives its trace. */
  static String onAnUno(Workbench bench, Path scratch, String keys, int address) {
    Needs.programs("arduino-builder", "gcc");
    Needs.file(Path.of("/usr/include/simavr/sim_avr.h"));
    Path folder = bench.cli().path("").toAbsolutePath();
    String sketch = folder.getFileName() + ".ino";
    Cli.in(scratch).write("uno.c", Workbench.resource("starter/uno.c")).write("build/.keep", "");
    bench.tool("gcc -o %1$s/uno %1$s/uno.c -lsimavr -lelf".formatted(scratch));
    String build = BUILDER + " -build-path " + scratch.resolve("build") + " " + sketch;

    assertThat(Subprocess.run(folder, build.split(" ")).succeeded().err())
        .doesNotContain(sketch, "ui.h");
    return bench.tool(
        "%1$s/uno %1$s/build/%2$s.elf %3$s %4$d".formatted(scratch, sketch, keys, address));
  }

  @ParameterizedTest
  @MethodSource("wirings")
  void theCmakeProjectRunsOnLinuxAndWithoutADisplay(String wiring) throws IOException {
    Needs.programs("gcc", "make", "cmake");
    Needs.file(Path.of("/usr/include/linux/gpio.h"));
    String advice = bench.lcdc("init --for cmake " + wiring).out();
    FirmwareSamplesTest.lcdc(bench);
    bench.cli().write("linux.c", Workbench.resource("starter/linux.c"));
    bench.tool("gcc -shared -fPIC -fno-builtin -o linux.so linux.c");

    sh("export CFLAGS='" + Workbench.STRICT + "'; " + commandIn(advice, "cmake "));

    assertThat(sh(commandIn(advice, "echo ")).out())
        .isEqualTo(bench.lcdc("preview ui.yaml --keys ok,down").out());
    assertWorks(
        sh("KEYS='%s' ADDRESS=%d LD_PRELOAD=./linux.so build/panel the-display"
                .formatted(KEYS, address()))
            .out());
  }

  @ParameterizedTest
  @MethodSource({"wirings", "moreWirings"})
  void theMicroPythonProjectRunsOnAPico(String wiring) throws IOException {
    bench.lcdc("init --for micropython " + wiring);
    bench.cli().write("pico.py", Workbench.resource("starter/pico.py"));
    bench.tool("ruff check --no-cache --config " + Needs.PROJECT.resolve("ruff.toml") + " main.py");
    bench.tool("mpy-cross ui.py");
    Files.delete(bench.cli().path("ui.py"));

    assertWorks(bench.tool("micropython pico.py " + KEYS + " " + address()));
  }

  @Test
  @Timeout(300)
  void theScriptCountsAndHearsItsEvents() throws IOException, InterruptedException {
    bench.lcdc("init --for shell");
    bench.tool("shellcheck panel.sh");
    FirmwareSamplesTest.lcdc(bench);
    bench.program("sleep", "#!/bin/sh\nexit 1\n"); // so that only the test's ticks come
    Process script =
        shell("exec ./panel.sh -f i2c-raw -o sent")
            .inheritIO()
            .redirectInput(ProcessBuilder.Redirect.PIPE)
            .start();
    try {
      tell(script, "key ok\nkey ok\nkey up\nkey ok", "--keys ok --set step=2");
      tell(script, "key back", "--screen home --set count=0");
      tell(script, "tick\ntick", "--screen home --set count=4");
      tell(script, "key ok\nkey down\nkey down\nkey ok\nopen home", "--screen home --set count=0");
      script.getOutputStream().write("quit\n".getBytes(UTF_8));
      script.getOutputStream().flush();

      assertThat(script.waitFor()).isZero();
    } finally {
      script.descendants().forEach(ProcessHandle::destroy);
      script.destroy();
    }
  }

  /** Sends the script lines, and waits until its display is as the preview with these options. */
  private void tell(Process script, String lines, String preview)
      throws IOException, InterruptedException {
    script.getOutputStream().write((lines + "\n").getBytes(UTF_8));
    script.getOutputStream().flush();
    String expected = bench.previewDots(preview);
    while (!bench
        .cli()
        .run("preview sent -d 16x2 --bus i2c --input i2c-raw -f dots".split(" "))
        .out()
        .equals(expected)) {
      assertThat(script.isAlive()).as("the script runs").isTrue();
      Thread.sleep(50);
    }
  }

  private void assertWorks(String trace) {
    assertThat(Trace.parse(trace).playOn(bench.display()))
        .map(look -> Workbench.dotsOf(look.glass()))
        .containsExactly(
            bench.previewDots("--keys ok --set step=2"),
            bench.previewDots("--screen home --set count=4"),
            bench.previewDots("--screen done"),
            bench.previewDots("--screen home --set count=2"));
  }

  private int address() {
    return bench.display().bus() instanceof Bus.I2c i2c ? i2c.usualAddress() : 0;
  }

  private static String commandIn(String advice, String start) {
    return advice
        .lines()
        .map(String::strip)
        .filter(line -> line.startsWith(start))
        .findFirst()
        .orElseThrow();
  }

  private Subprocess sh(String command) {
    return Subprocess.run(shell(command)).succeeded();
  }

  private ProcessBuilder shell(String command) {
    return new ProcessBuilder("sh", "-c", "PATH=$PWD/bin:$PATH; " + command)
        .directory(bench.cli().path("").toFile());
  }
}
