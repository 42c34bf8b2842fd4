package lcdc.command.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lcdc.command.Cli.with;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import lcdc.command.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompileCommandTest {
  private static final String LAYOUT =
      """
      display: 16x2
      vars: {degrees: "21"}
      screens:
        cold: ["T={degrees}"]
        warm: [T=22]
      transitions: all
      """;

  private final Cli cli = Cli.inMemory().write("ui.yaml", LAYOUT);

  @Test
  void aChangeOfOneDigitIsOneAddressAndOneByte() {
    assertThat(hex("ui.yaml", "--from", "cold", "--screen", "warm")).isEqualTo("83013200");
  }

  @Test
  void setCountsForMoreThanAVarsFileAndThatForMoreThanTheLayout() {
    cli.write("de.yaml", "degrees: 23\n");
    String[] change = {"ui.yaml", "--from", "warm", "--screen", "cold", "--vars", "de.yaml"};

    assertThat(hex(change)).isEqualTo("83013300");
    assertThat(hex(with(change, "--set", "degrees=2="))).isEqualTo("83013d00");
  }

  @ParameterizedTest
  @CsvSource({"x.h,c", "x.inc,c", "x.bin,bin", "x.HEX,hex", "x.ihx,ihex", "x.S,asm", "x.json,json"})
  void theExtensionChoosesTheFormat(String name, String format) {
    String[] text = {"compile", "-d", "8x1", "-t", "Hi", "--prefix", "ui"};

    cli.run(with(text, "-o", name)).succeeded();

    assertThat(cli.readBytes(name)).isEqualTo(cli.run(with(text, "-f", format)).bytes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"rs", "js", "TS"})
  void anotherLanguagesExtensionGetsAWarningUnlessCIsAskedFor(String extension) {
    String[] compile = {"compile", "ui.yaml", "-o", "ui." + extension};

    assertThat(cli.run(compile).succeeded().err()).contains("warning", "this is a C header");
    assertThat(cli.run(with(compile, "-f", "c")).succeeded().err()).isEmpty();
    assertThat(cli.run("compile", "ui.yaml", "-o", "ui.hpp").succeeded().err()).isEmpty();
  }

  @Test
  void aPictureIsNeitherALayoutNorAnOutput() {
    cli.write("logo.png", "a picture");

    assertThat(cli.run("compile", "logo.png").failed().err()).contains("\"lcdc glyph\"");
    assertThat(cli.run("preview", "logo.png").failed().err()).contains("\"lcdc glyph\"");
    assertThat(cli.run("compile", "ui.yaml", "-o", "logo.png").misused().err())
        .contains("\"lcdc preview\"");
    assertThat(cli.read("logo.png")).isEqualTo("a picture");
  }

  @Test
  void namesComeFromThePrefixOrTheLayoutOrTheOutput() {
    assertThat(cli.run("compile", "ui.yaml").out()).contains(" ui_screen_cold[");
    assertThat(cli.run("compile", "ui.yaml", "--prefix", "my").out()).contains(" my_screen_cold[");
    assertThat(cli.stdin(LAYOUT).run("compile", "-").out()).contains(" lcd_screen_cold[");
    cli.run("compile", "-", "-o", "menu.h").succeeded();
    assertThat(cli.read("menu.h")).contains(" menu_screen_cold[");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-5 C", "--", "-h", "--stats", "@ui.yaml", "{a} ${b}", "\"q\"", "a=b"})
  void textIsTakenAsItStands(String row) {
    String codes = HexFormat.of().formatHex(row.getBytes(UTF_8));

    assertThat(hex("-d", "16x2", "-t", row, "--from", "ready")).contains(codes);
    assertThat(hex("-d", "16x2", "--text=" + row, "--from", "ready")).contains(codes);
  }

  @Test
  void rowsMayComeOneByOneOrTogetherOrFromStandardInput() {
    String rows = hex("-d", "20x4", "-t", "a", "-t", "", "-t", "21°");

    assertThat(rows).contains("3231df");
    assertThat(hex("-d", "20x4", "-t", "a\n\n21°")).isEqualTo(rows);
    cli.stdin("a\r\n\r\n21°\r\n");
    assertThat(hex("-d", "20x4", "--text-file", "-")).isEqualTo(rows);
  }

  @Test
  void aLongRowIsAnErrorUnlessItIsWrappedOrTruncated() {
    String[] text = {"-d", "8x2", "-t", "Hello there"};

    assertThat(cli.run(with(new String[] {"compile"}, text)).failed().err())
        .startsWith("--text:1:");
    assertThat(hex(with(text, "--wrap"))).isEqualTo(hex("-d", "8x2", "-t", "Hello", "-t", "there"));
    assertThat(hex(with(text, "--truncate"))).isEqualTo(hex("-d", "8x2", "-t", "Hello th"));
  }

  @Test
  void theFormatsForI2cNeedNoBusToBeNamed() {
    String[] raw = {"compile", "-d", "8x1", "-t", "A", "-f", "i2c-raw"};

    assertThat(cli.run(raw).bytes()).containsSequence(0x4D, 0x49, 0x1D, 0x19);
    assertThat(cli.run(with(raw, "--backlight", "off")).bytes())
        .containsSequence(0x45, 0x41, 0x15, 0x11);
  }

  @Test
  void aScriptTalksToTheBusAndAddressGiven() {
    String[] script = {"compile", "-d", "8x1", "-t", "A", "-f", "i2c-sh"};

    assertThat(cli.run(with(script, "--i2c-bus", "3", "--i2c-address", "0x3F")).out())
        .contains("\nbus=3\naddress=0x3f\n");
  }

  @Test
  void statisticsStayOffStandardOutput() {
    Cli.Result result =
        cli.run("compile", "ui.yaml", "--from", "cold", "--screen", "warm", "-f", "bin", "--stats");

    assertThat(result.bytes()).hasSize(4);
    assertThat(result.err())
        .isEqualTo(
            """
            stream        instructions    time  bytes  slots  plain time  plain bytes  saved  result
            cold -> warm             2  118 us      4      0     2096 us           37    94%  optimal
            """);
  }

  @Test
  void aMissedBudgetWritesNothing() {
    String[] change = {"compile", "ui.yaml", "--from", "cold", "--screen", "warm", "-o", "a.bin"};

    cli.run(with(change, "--budget", "117us")).failed();
    assertThat(cli.path("a.bin")).doesNotExist();
    cli.run(with(change, "--budget", "118us")).succeeded();
  }

  @Test
  void effortHasFiveLevels() {
    cli.run("check", "ui.yaml", "--effort", "5").succeeded();

    assertThat(cli.run("check", "ui.yaml", "--effort", "6").misused().err())
        .contains("--effort must be from 1 to 5");
    assertThat(cli.run("compile", "ui.yaml", "--effort", "0").misused().err())
        .contains("--effort must be from 1 to 5");
  }

  @Test
  void aLoopIsPlannedToKeepTheBudget() {
    cli.write(
        "pages.yaml",
        """
        display: 8x1
        animations:
          run: { step: 1s, loop: true, frames: [[abcdefgh], [ijklmnop], [qrstuvwx]] }
        """);

    assertThat(hex("pages.yaml", "--from", "ready", "--budget", "600us"))
        .isNotEqualTo(hex("pages.yaml", "--from", "ready"));
    cli.run("check", "pages.yaml", "--budget", "500us").failed();
  }

  @Test
  void saysHowToChooseASingleStream() {
    String[] bin = {"compile", "ui.yaml", "-f", "bin"};

    assertThat(cli.run(bin).misused().err())
        .contains(
            "a single stream needs --screen, as the layout has several; use one of cold, warm");
    assertThat(cli.run(with(bin, "--screen", "wram")).failed().err())
        .isEqualTo(
            "--screen: error: no screen or animation is named \"wram\"; did you mean \"warm\"?\n");
    assertThat(cli.run(with(bin, "--screen", "warm", "--from", "poweron")).failed().err())
        .isEqualTo("--from: error: no screen is named \"poweron\"; did you mean \"power-on\"?\n");
    assertThat(cli.run("compile", "ui.yaml", "--screen", "warm").misused().err())
        .contains("--screen is for a single stream, but -f c holds them all");
  }

  @Test
  void checkGoesThroughAllLayoutsAndPrintsOnlyFaults() {
    cli.write("a.yaml", "display: 8x1\nscreens: {s: [Far too long]}\n");

    Cli.Result good = cli.run("check", "ui.yaml").succeeded();
    Cli.Result bad = cli.run("check", "a.yaml", "missing", "ui.yaml", "--budget", "1us").failed();

    assertThat(good.out() + good.err()).isEmpty();
    assertThat(bad.err()).containsSubsequence("a.yaml:2:", "missing: error", "ui.yaml:4:");
  }

  private String hex(String... arguments) {
    String[] command = with(new String[] {"compile", "-f", "bin"}, arguments);
    return HexFormat.of().formatHex(cli.run(command).succeeded().bytes());
  }
}
