package lcdc.output;

import static lcdc.output.Workbench.dotsOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lcdc.command.Cli;
import lcdc.display.Display;
import lcdc.display.Displays;
import lcdc.emulator.Bench;
import lcdc.emulator.LcdModule;
import lcdc.output.Trace.Look;
import lcdc.testing.Needs;
import lcdc.testing.Subprocess;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scripts run against stand-ins for i2ctransfer and sleep, which print a trace. */
class I2cFormatsTest {
  private static final String LAYOUT =
      """
      display: { size: 20x4, bus: i2c, clock: 400kHz, backpack: mjkdz }
      screens:
        main: [Żółć 21°C, "ABCDEFGHIJKLMNOPQRST", "abcdefghijklmnopqrst", "0123456789"]
      animations:
        blink:
          loop: true
          frames: [{ rows: [Tick], hold: 250ms }, { rows: [Tock], hold: 1s }]
        slow:
          step: 60s
          scroll: { row: 0, text: This goes on and on for a quarter of an hour }
      """;

  private static final Display DISPLAY =
      Displays.of("{ size: 20x4, clock: 400kHz, backpack: mjkdz }");

  /** Like the real one, it takes a length of up to 8,192 and then exactly so many bytes. */
  private static final String I2CTRANSFER =
      """
      #!/bin/sh
      [ "$1 $2 $3" = "-y 3 w$(($# - 3))@0x3f" ] && [ "$#" -le 8195 ] || exit 1
      shift 3
      echo port "$@"
      """;

  /** It marks each frame, and ends a loop by failing at the sixth. */
  private static final String SLEEP =
      """
      #!/bin/sh
      us=$(awk "BEGIN { printf \\"%d\\", $1 * 1000000 + 0.5 }")
      [ "$us" -lt 200000 ] || { echo >>frames; [ "$(wc -l <frames)" -lt 6 ] && echo mark "$us"; } ||
        exit 1
      echo wait "$us"
      """;

  private static final String STATE = "it's a $tate `file`\\";

  private Workbench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Workbench(folder);
    bench.cli().write("ui.yaml", LAYOUT);
  }

  @Test
  void rawBytesNeedNoOtherWait() {
    LcdModule module = LcdModule.cold(DISPLAY);

    for (byte port : bench.lcdc("compile ui.yaml --screen main -f i2c-raw").bytes()) {
      Bench.portByte(module, port & 0xFF);
    }

    assertThat(module.faults()).isEmpty();
    assertThat(dotsOf(module.glass())).isEqualTo(bench.previewDots("--screen main"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "blink | raw port bytes cannot loop; use -f i2c-sh, or take \"loop\" off the animation",
        "slow | holding the frames for 1500 s would take over 32 MB of idle port bytes; use -f"
            + " i2c-sh, which sleeps instead"
      })
  void rawBytesRefuseWhatTheyCannotPlay(String animation, String message) {
    Cli.Result result =
        bench.cli().run("compile", "ui.yaml", "--screen", animation, "-f", "i2c-raw");

    assertThat(result.failed().err()).contains("error: " + message);
  }

  @Test
  void aScriptShowsItsScreenAndKeepsTheState() throws IOException {
    script("main", "--state", STATE);

    Trace trace = Trace.parse(runScript(I2CTRANSFER).succeeded().out() + "mark 0");

    assertThat(dotsOf(trace.playOn(DISPLAY).get(0).glass()))
        .isEqualTo(bench.previewDots("--screen main"));
    assertThat(bench.cli().path(STATE)).exists();
  }

  @Test
  void aFailedTransferStopsTheScriptAndRemovesTheState() throws IOException {
    script("main", "--state", STATE);

    Subprocess run = runScript("#!/bin/sh\necho tried\nexit 1\n");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).containsOnlyOnce("tried");
    assertThat(bench.cli().path(STATE)).doesNotExist();
  }

  @Test
  void aScriptLoopsAndHoldsEachFrame() throws IOException {
    script("blink");

    List<Look> looks = Trace.parse(runScript(I2CTRANSFER).out()).playOn(DISPLAY);

    assertThat(looks)
        .extracting(Look::value)
        .containsExactly(250_000, 1_000_000, 250_000, 1_000_000, 250_000);
    assertThat(looks)
        .extracting(look -> Character.toString(look.glass().codes().at(0, 1)))
        .containsExactly("i", "o", "i", "o", "i");
  }

  @Test
  void aScriptLooksInTheSbinFoldersLast() throws IOException {
    script("main");

    Subprocess run = runScript("#!/bin/sh\necho \"$PATH\"\nexit 1\n");

    assertThat(run.out()).endsWith(":/usr/local/sbin:/usr/sbin:/sbin\n");
  }

  @Test
  void scriptsAreCleanUnderShellcheck() {
    script("main", "--state", STATE);
    bench.lcdc("compile ui.yaml --screen blink -f i2c-sh -o loop.sh");
    bench.lcdc("compile ui.yaml --screen main --from main -f i2c-sh -o nothing.sh");

    assertThat(bench.tool("shellcheck play.sh loop.sh nothing.sh")).isEmpty();
  }

  private void script(String screen, String... options) {
    String common = "compile ui.yaml -f i2c-sh --i2c-bus 3 --i2c-address 0x3f -o play.sh --screen ";
    List<String> arguments = new ArrayList<>(List.of((common + screen).split(" ")));
    arguments.addAll(List.of(options));
    bench.cli().run(arguments.toArray(String[]::new)).succeeded();
  }

  private Subprocess runScript(String i2ctransfer) throws IOException {
    Needs.programs("sh", "awk");
    Path programs = bench.program("i2ctransfer", i2ctransfer).getParent();
    bench.program("sleep", SLEEP);
    ProcessBuilder shell = new ProcessBuilder("sh", "play.sh");
    shell.environment().merge("PATH", programs.toString(), (path, first) -> first + ":" + path);
    return Subprocess.run(shell.directory(programs.getParent().toFile()));
  }
}
