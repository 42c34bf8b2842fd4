package lcdc.command.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import lcdc.command.Cli;
import lcdc.command.FailingOutput;
import lcdc.display.Display;
import lcdc.display.Displays;
import lcdc.display.Geometry;
import lcdc.emulator.LcdModule;
import lcdc.emulator.StreamPlayer;
import lcdc.stream.BinaryReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StateOptionTest {
  private static final String STATE = "lcd.state";
  private static final String UNKNOWN = "lcdc-state 1\nunknown\n";

  private final Cli cli = Cli.inMemory();

  @Test
  void startsFromPowerOnAndThenSendsOnlyTheChange() {
    Cli.Result first = show("T=21");

    assertThat(first.err()).isEmpty();
    assertThat(first.bytes()).isEqualTo(fromPowerOn("T=21"));
    assertThat(show("T=22").bytes()).containsExactly(0x83, 0x01, 0x32, 0x00);
    assertThat(show("T=22").bytes()).containsExactly(0x00);
  }

  @Test
  void stillReadsVersionOne() throws IOException {
    try (InputStream fixture = getClass().getResourceAsStream("version-1.state")) {
      cli.write(STATE, fixture.readAllBytes());
    }

    assertThat(show("T=22 ł").bytes()).containsExactly(0x83, 0x01, 0x32, 0x00);
  }

  @Test
  void fromCountsForMoreThanTheFile() {
    show("T=21");

    assertThat(show("T=21", "--from", "power-on").bytes()).isEqualTo(fromPowerOn("T=21"));
    assertThat(show("T=21").bytes()).hasSize(1);
  }

  @Test
  void claimsNothingWhileTheOutputIsWritten() {
    show("T=21");
    Set<String> seen = new HashSet<>();
    cli.stdoutThrough(out -> watching(out, () -> seen.add(cli.read(STATE))));

    show("T=22");

    assertThat(seen).containsExactly(UNKNOWN);
  }

  @Test
  void staysRemovedIfAScriptRemovesItBeforeTheRunEnds() {
    show("T=21");
    cli.stdoutThrough(out -> watching(out, () -> Files.deleteIfExists(cli.path(STATE))));

    show("T=22");

    assertThat(cli.path(STATE)).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Broken pipe", "No space left on device"})
  void claimsNothingAfterAnOutputThatFailed(String reason) {
    show("T=21");

    cli.stdoutThrough(out -> new FailingOutput(reason)).run(arguments("T=22"));

    assertThat(cli.stdoutThrough(out -> out).run(arguments("T=22")).bytes())
        .isEqualTo(fromPowerOn("T=22"));
  }

  @Test
  void aRunThatWritesNothingLeavesTheState() {
    show("T=21");
    String before = cli.read(STATE);

    cli.run(arguments("A row that is far too long")).failed();
    cli.run(arguments("T=22", "--budget", "1us")).failed();
    cli.onTerminal().run(arguments("T=22")).misused();

    assertThat(cli.read(STATE)).isEqualTo(before);
  }

  @Test
  void anyCutOrChangedByteGivesAWarningAndPowerOn() {
    show("T=21");
    byte[] good = cli.readBytes(STATE);
    byte[] expected = fromPowerOn("T=21");
    for (int at = 0; at < good.length; at += 13) {
      byte[] changed = good.clone();
      changed[at] ^= 1;
      for (byte[] damaged : List.of(changed, Arrays.copyOf(good, at))) {
        cli.write(STATE, damaged);

        Cli.Result result = show("T=21");

        assertThat(result.bytes()).isEqualTo(expected);
        assertThat(result.err())
            .isEqualTo(
                "lcd.state: warning: the state file is damaged, so the stream starts from power-on\n");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"display: 16x2\n", "int main(void) {}\n", "\u0089PNG\r\n", "lcdc-rom 1\n", "x"})
  void aFileThatIsSomethingElseIsLeftAlone(String content) {
    cli.write(STATE, content);

    for (String[] line : List.of(arguments("T=21"), arguments("T=21", "--from", "ready"))) {
      Cli.Result result = cli.run(line).failed();

      assertThat(result.err()).startsWith("lcd.state: error: this is not a state file");
      assertThat(result.bytes()).isEmpty();
      assertThat(cli.read(STATE)).isEqualTo(content);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n", "lcdc-st", "\0\0\0\0", "\uFEFFlcdc-state 1\r\nunknown\r\n"})
  void whatACrashOrAnEditorLeftStartsFromPowerOn(String content) {
    cli.write(STATE, content);

    assertThat(show("T=21").bytes()).isEqualTo(fromPowerOn("T=21"));
  }

  @Test
  void aChangeOfTheBacklightAloneIsSentOnce() {
    String raw = "compile -d 16x2 -t Hi --state s -f i2c-raw --backlight ";
    int light = 0x08;
    cli.runLine(raw + "on").succeeded();

    // Display Control 0x0C, as two pulses of E after RS has settled.
    assertThat(cli.runLine(raw + "off").succeeded().bytes())
        .containsExactly(0x00, 0x04, 0x00, 0xC4, 0xC0);
    assertThat(cli.runLine(raw + "off").succeeded().bytes()).isEmpty();
    assertThat(cli.runLine(raw + "on").succeeded().bytes()).endsWith(0xC0 | light);
    assertThat(cli.runLine(raw.replace("raw", "sh") + "off").succeeded().out())
        .contains("\nsend 0x00 0x04 0x00 0xc4 0xc0\n");
  }

  @Test
  void aLaterVersionIsNotGuessedAt() {
    cli.write(STATE, "lcdc-state 2\nwho knows\n");

    assertThat(show("T=21").err()).contains("is in the format of another version of lcdc");
  }

  @ParameterizedTest
  @CsvSource({"--rom,a02", "--bus,8bit", "--bus,i2c", "--controller,plain"})
  void anotherDisplayGivesAWarningAndPowerOn(String option, String value) {
    show("T=21");

    Cli.Result result = show("T=21", option, value);

    assertThat(result.err()).contains("is for another display (16x2 5x8 hd44780 4bit a00)");
    assertThat(result.bytes()).isEqualTo(fromPowerOn("T=21", option, value));
  }

  @Test
  void anotherAddressIsAnotherDisplay() {
    String line = "compile -d 8x1 -t a --state s -f i2c-sh --i2c-address ";
    cli.runLine(line + "0x27").succeeded();

    assertThat(cli.runLine(line + "0x3f").succeeded().err()).contains("at i2c-1 0x27)");
  }

  @Test
  void aLoopLeavesTheStateUnknown() {
    show("T=21");
    cli.stdin(
        "display: 16x2\nanimations:\n  a: {step: 1s, loop: true, frames: [{rows: [a]}, {rows: [b]}]}\n");

    cli.run("compile", "-", "-f", "bin", "--state", STATE).succeeded();

    assertThat(cli.read(STATE)).isEqualTo(UNKNOWN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"8x1", "16x1", "20x4", "40x4"})
  void aChainOfRunsShowsEachTextOnOneModule(String size) {
    Display display = Displays.of(Geometry.named(size).orElseThrow());
    LcdModule module = LcdModule.cold(display, 1);
    Random random = new Random(7);
    for (int i = 0; i < 12; i++) {
      String text = randomRows(random, display.geometry().rows());
      String[] compile = {"compile", "-d", size, "-t", text, "-f", "bin"};
      LcdModule fresh = LcdModule.cold(display, 2);

      play(fresh, cli.run(compile));
      play(module, cli.run(Cli.with(compile, "--state", STATE)));

      assertThat(module.glass().glyphs()).as(text).isEqualTo(fresh.glass().glyphs());
    }
    assertThat(module.faults()).isEmpty();
  }

  private static String randomRows(Random random, int rows) {
    String letters = "ab ąęłńśźżĄĘŁŚŻ";
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < rows; row++) {
      random
          .ints(rows == 1 ? 6 : 2, 0, letters.length())
          .forEach(i -> text.append(letters.charAt(i)));
      text.append(row + 1 < rows ? "\n" : "");
    }
    return text.toString();
  }

  private static void play(LcdModule module, Cli.Result compiled) {
    StreamPlayer.play(module, BinaryReader.read(compiled.succeeded().bytes()).stream());
  }

  private static OutputStream watching(OutputStream stream, Callable<?> atEachByte) {
    return new FilterOutputStream(stream) {
      @Override
      public void write(int value) throws IOException {
        assertThatCode(atEachByte::call).doesNotThrowAnyException();
        super.write(value);
      }
    };
  }

  private Cli.Result show(String row, String... options) {
    return cli.run(arguments(row, options)).succeeded();
  }

  private static byte[] fromPowerOn(String row, String... options) {
    return Cli.inMemory().run(arguments(row, options)).succeeded().bytes();
  }

  private static String[] arguments(String row, String... options) {
    return Cli.with(
        new String[] {"compile", "-d", "16x2", "-t", row, "-f", "bin", "--state", STATE}, options);
  }
}
