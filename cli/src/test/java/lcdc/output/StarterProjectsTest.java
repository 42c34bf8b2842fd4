package lcdc.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
  /** These raise the step to 2, wait for two ticks, reset the count, and wait for one more. */
  private static final String KEYS = "..oouo?b....?.oddo?bb.?";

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

    assertWorks(Boards.uno(bench, build, KEYS, address()));
  }

  @ParameterizedTest
  @MethodSource("wirings")
  void theCmakeProjectRunsOnLinuxAndWithoutADisplay(String wiring) throws IOException {
    Needs.programs("gcc", "make", "cmake");
    Needs.file(Path.of("/usr/include/linux/gpio.h"));
    String advice = bench.lcdc("init --for cmake " + wiring).out();
    bench.launcher();
    bench.add("boards/linux.c").tool("gcc -shared -fPIC -fno-builtin -o linux.so linux.c");

    sh("export CFLAGS='" + Workbench.STRICT + "'; " + commandIn(advice, "cmake "));

    assertThat(sh(commandIn(advice, "echo ")).out())
        .isEqualTo(bench.lcdc("preview ui.yaml --keys ok,down").out());
    assertWorks(
        Trace.parse(
            sh("KEYS='%s' ADDRESS=%d LD_PRELOAD=./linux.so build/panel the-display"
                    .formatted(KEYS, address()))
                .out()));
  }

  @ParameterizedTest
  @MethodSource({"wirings", "moreWirings"})
  void theMicroPythonProjectRunsOnAPico(String wiring) throws IOException {
    bench.lcdc("init --for micropython " + wiring);
    bench.tool("ruff check --no-cache --config " + Needs.PROJECT.resolve("ruff.toml") + " main.py");
    bench.tool("mpy-cross ui.py");
    Files.delete(bench.cli().path("ui.py"));

    assertWorks(Boards.pico(bench, KEYS, address()));
  }

  @Test
  @Timeout(300)
  void theScriptCountsAndHearsItsEvents() throws IOException, InterruptedException {
    bench.lcdc("init --for shell");
    bench.tool("shellcheck panel.sh");
    bench.launcher();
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

  private void assertWorks(Trace trace) {
    assertThat(trace.playOn(bench.display()))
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
