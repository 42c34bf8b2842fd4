package lcdc.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.Map;
import lcdc.command.io.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  private final Cli cli = Cli.inMemory();

  @Test
  void withoutArgumentsShowsTheCommandsAsBadUsage() {
    Cli.Result result = cli.run().misused();

    assertThat(result.err()).contains("Usage: lcdc COMMAND", "compile", "preview");
    assertThat(result.out()).isEmpty();
  }

  @Test
  void helpAndVersionGoToStandardOutput() {
    assertThat(cli.run("--version").succeeded().out()).startsWith("lcdc ");
    assertThat(cli.run("compile", "--help").succeeded().out()).contains("Usage: lcdc compile");
    assertThat(cli.run("completion", "-h").succeeded().out()).contains("Examples:");
    assertThat(cli.run("help", "check").succeeded().out()).contains("Usage: lcdc check");
  }

  @Test
  void eachCommandIsSetUpAloneWhenItIsNamed() {
    assertThat(Parsers.whole().getSubcommands().keySet())
        .isNotEmpty()
        .allSatisfy(
            name -> assertThat(Parsers.forArguments(name).getSubcommands()).containsOnlyKeys(name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          compiel                      | unknown command "compiel"; did you mean "compile"?
          compile a --optimise size    | unknown option "--optimise"; did you mean "--optimize"?
          compile a --trunc            | unknown option "--trunc"; did you mean "--truncate"?
          compile a b                  | "b" is one argument too many; quote a value that has spaces
          compile a -f hexx            | --format cannot be "hexx"; did you mean "hex"?
          compile a --optimize fast    | --optimize cannot be "fast"; use one of time, size
          compile a -o x -o y          | --output is given twice; keep one
          compile a -o                 | --output needs a value: FILE
          compile a -o --stats         | --output needs a value: FILE
          compile a --budget 10        | --budget cannot be "10"; give a time with its unit, such as 10ms or 500us
          compile a --set x            | --set cannot be "x"; write it as NAME=VALUE
          compile -d 8x1 -t            | --text needs the text of a row
          compile                      | name a layout, or give the rows with --text or --text-file
          compile -t Hi                | --text needs a display; name it, as in --display 16x2
          compile a --depfile d        | --depfile needs -o, which names the target of its rule
          compile a --backlight off    | --backlight is only for -f i2c-raw, -f i2c-sh, -f charlcd and -f matrix-orbital
          compile a --i2c-address 27   | --i2c-address cannot be "27"; if that is what i2cdetect shows, write 0x27
          compile a --i2c-address 0x80 | --i2c-address cannot be "0x80"; give an address from 0x08 to 0x77, such as 0x27
          completion                   | SHELL is missing
          """)
  void badUsageIsExplained(String line, String message) {
    assertThat(cli.runLine(line).misused().err())
        .startsWith("lcdc: error: " + message + "\nTry \"lcdc ")
        .endsWith(" --help\".\n");
  }

  @Test
  void coloursMessagesOnlyOnATerminalThatWantsIt() {
    assertThat(cli.run("compile", "x").err()).doesNotContain("\033");
    assertThat(cli.onTerminal().run("compile", "x").err()).contains("\033[");
    assertThat(cli.variable("NO_COLOR", "1").run("compile", "x").err()).doesNotContain("\033");
    assertThat(cli.variable("NO_COLOR", "").variable("TERM", "dumb").run("--help").out())
        .doesNotContain("\033");
  }

  @Test
  void offersTheNearestFileForAMissingOne() {
    assertThat(cli.write("menu.yaml", "").run("compile", "menu.yml").failed().err())
        .isEqualTo("menu.yml: error: cannot read: no such file; did you mean \"menu.yaml\"?\n");
  }

  @Test
  void refusesALayoutOverTheLimit() {
    assertThat(cli.stdin(new byte[9 << 20]).run("check", "-").failed().err())
        .isEqualTo("<stdin>: error: the file is larger than the limit of 8 MB; split it\n");
  }

  @Test
  void runningOutOfMemoryIsAMessage() {
    assertThat(messagesAfter(new OutOfMemoryError()))
        .isEqualTo("lcdc: error: out of memory; allow more, as with LCDC_JAVA_OPTS=-Xmx2g\n");
  }

  @Test
  void aFaultOfItsOwnShowsNoStackTrace() {
    assertThat(messagesAfter(new StackOverflowError()))
        .startsWith("lcdc: error: internal error")
        .hasLineCount(1);
  }

  private String messagesAfter(Error failure) {
    InputStream failing =
        new ByteArrayInputStream(new byte[0]) {
          @Override
          public synchronized int read(byte[] bytes, int offset, int length) {
            throw failure;
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Host.Sink sink = new Host.Sink(err, false);
    assertThat(Main.run(new Host(failing, sink, sink, cli.path(""), Map.of()), "check", "-"))
        .isEqualTo(1);
    return err.toString(UTF_8);
  }
}
