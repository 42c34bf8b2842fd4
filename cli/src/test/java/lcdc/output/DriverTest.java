package lcdc.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdc.command.Cli;
import lcdc.emulator.LcdModule;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Streams and updates that go through a library, or through any driver that takes its own time. */
@Tag("slow")
class DriverTest {
  private static final String SCREENS =
      """
      screens:
        note: [Backup done]
        full: [Zażółć gęślą jazn 12, abcdefghijklmnopqrst, ABCDEFGHIJKLMNOPQRST, "01234567890123456789"]
      """;

  /** Takes the time of a real library, most of it before the byte and the rest after. */
  private static final String STAND_IN =
      """
      struct SlowLibrary {
        void send(uint8_t kind, uint8_t value) {
          trace_wait(0, %1$d - %2$d);
          trace_write(0, kind, value);
          trace_wait(0, %2$d);
        }
        void command(uint8_t value) { send(LCDC_COMMAND, value); }
        size_t write(uint8_t value) { return send(LCDC_DATA, value), 1; }
      } lcd;
      """;

  private final Cli cli = Cli.inMemory().write("ui.yaml", "display: 20x4\n" + SCREENS);

  @TempDir Path folder;

  /** The times of a write are those of the real libraries in simavr, without the player. */
  @ParameterizedTest
  @CsvSource({
    "driver: LiquidCrystal, 285, 100",
    "'driver: LiquidCrystal, bus: 8bit', 170, 100",
    "driver: LiquidCrystal_I2C, 1495, 50",
    "'driver: LiquidCrystal_I2C, clock: 400kHz', 597, 50",
    "driver: hd44780_I2Cexp, 556, 0",
    "'driver: hd44780_I2Cexp, clock: 400kHz', 204, 0",
    "'driver: hd44780_I2Cexp, backpack: mcp23008', 655, 0",
    "driver: 40us, 40, 20",
    "'driver: 1us, bus: 8bit', 1, 0"
  })
  void aStreamTakesThePredictedTimeAndLosesNothing(String keys, int write, int pause) {
    Workbench bench = arduino("display: { size: 20x4, " + keys + " }\n" + SCREENS);

    for (String screen : List.of("note", "full")) {
      String play = "ui_play(lcd, ui_setup); ui_play(lcd, ui_screen_" + screen + "); mark(0);";
      Trace trace = bench.run(ArduinoTest.ON_THIS_MACHINE, STAND_IN.formatted(write, pause), play);

      String stats = bench.lcdc("check ui.yaml --stats").out();
      assertThat(micros(stats, "setup") + micros(stats, screen))
          .isCloseTo(trace.all("wait").stream().mapToInt(us -> us).sum(), withinPercentage(7));
      Trace.Look look = trace.playOn(LcdModule.ready(bench.display())).get(0);
      assertThat(Workbench.dotsOf(look.glass())).isEqualTo(bench.previewDots("--screen " + screen));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "driver: none, 56 62 3000 3000 62 56",
    "driver: LiquidCrystal, 3000 3000 56",
    "driver: 5ms, 3000 3000 56",
    "driver: 116us, 4 3000 3000 4 56",
    "'driver: 50us, bus: 8bit', 6 12 3000 3000 12 56",
    "'driver: LiquidCrystal, timing: { data: 130us }', 30 3000 3000 30 56",
    "'driver: hd44780_I2Cexp, timing: typical', 2000 2000 39",
    "'driver: hd44780_I2Cexp, clock: 400kHz', 11 17 3000 3000 17 56"
  })
  void thePlayerWaitsOnlyForWhatTheDriverDoesNotCover(String keys, String waits) {
    // An address, data, Clear, Home, the data byte 01 and a reset write.
    String play = "uint8_t s[] = {0x80, 1, 'a', 0x74, 1, 0x74, 2, 1, 1, 0x75, 0x30, 0};";

    Trace trace =
        new Workbench(folder)
            .header("display: { size: 20x4, " + keys + " }\n" + SCREENS)
            .run(play + "ui_play(&bus, s);");

    assertThat(trace.all("wait")).map(Object::toString).containsExactly(waits.split(" "));
  }

  @Test
  void aLiveUpdateHasNoWaitsOfItsOwn() {
    Workbench bench =
        arduino(
            "display: { size: 16x2, driver: LiquidCrystal }\nlive: true\nscreens: { a: [Hi] }\n");

    Trace trace =
        bench.run(
            ArduinoTest.ON_THIS_MACHINE,
            "Library lcd; static ui_state ui; ui_update(&ui, lcd, 0, 0);");

    assertThat(trace.written()).contains("Hi");
    assertThat(trace.all("wait")).isEmpty();
    assertThat(bench.lcdc("check ui.yaml --budget 3ms").err()).contains("max_writes is at most 10");
  }

  @Test
  void clearIsChosenWhereWritesAreDear() {
    String[] listing = {"compile", "ui.yaml", "--screen", "note", "--from", "ready", "-f", "list"};
    cli.write("ui.yaml", "display: 16x2\nscreens: { note: [Backup done] }\n");

    assertThat(cli.run(listing).succeeded().out()).doesNotContain("clear");
    assertThat(cli.run(Cli.with(listing, "--driver", "LiquidCrystal")).succeeded().out())
        .contains("clear");
  }

  @Test
  void theBudgetCountsTheDriver() {
    String[] check = {"check", "-d", "20x4", "-t", "Backup done", "--budget", "6ms"};

    cli.run(check).succeeded();
    assertThat(cli.run(Cli.with(check, "--driver", "LiquidCrystal")).failed().err())
        .contains("takes " + (12 * 295 + 3000) + " µs");
  }

  @Test
  void aLibraryWritesToTheHalvesOfA40x4InTurn() {
    cli.write("ui.yaml", "display: 40x4\nlive: true\nscreens: { a: [Hi] }\n");

    assertThat(cli.run("check", "ui.yaml", "--stats", "--driver", "LiquidCrystal").out())
        .containsPattern("one write +590 us");
    assertThat(cli.run("check", "ui.yaml", "--stats", "--driver", "295us").out())
        .containsPattern("one write +295 us");
  }

  @ParameterizedTest
  @CsvSource({"i2c-raw", "i2c-sh", "python"})
  void aFormatThatDrivesTheBusItselfTakesOnlyTheWiring(String format) {
    String layout = "display: { size: 16x2, controller: st7032, %s }\nscreens: { a: [Hi] }\n";
    String[] compile = {"compile", "ui.yaml", "-f", format};
    byte[] plain =
        cli.write("ui.yaml", layout.formatted("backpack: common")).run(compile).succeeded().bytes();

    cli.write("ui.yaml", layout.formatted("driver: LiquidCrystal_I2C"));

    assertThat(cli.run(compile).succeeded().bytes()).isEqualTo(plain);
    assertThat(cli.run(Cli.with(compile, "--driver", "hd44780_I2Cexp")).succeeded().err())
        .contains("--driver: warning: this output keeps its own pace");
  }

  private Workbench arduino(String layout) {
    Workbench bench = new Workbench(folder);
    bench.add("arduino/Arduino.h");
    return bench.header(layout);
  }

  private static int micros(String stats, String stream) {
    Matcher row = Pattern.compile("(?m)^" + stream + " +\\d+ +(\\d+) us").matcher(stats);
    assertThat(row.find()).as(stats).isTrue();
    return Integer.parseInt(row.group(1));
  }
}
