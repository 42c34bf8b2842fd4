package lcdc.command.playback;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import lcdc.command.Cli;
import lcdc.emulator.Bench;
import lcdc.stream.BinaryFormat;

/** Runs {@code lcdc decode} on one file in memory. */
final class Decoded {
  private Decoded() {}

  static Cli.Result file(String name, byte[] bytes, String... options) {
    return Cli.inMemory().write(name, bytes).run(Cli.with(new String[] {"decode", name}, options));
  }

  /** A stream given as hex digits, without its closing 00. */
  static Cli.Result stream(String hex, String... options) {
    return file("a.bin", BinaryFormat.encode(Bench.stream(hex)), options);
  }

  static Cli.Result vcd(String text, String... options) {
    return file("a.vcd", text.getBytes(UTF_8), options);
  }

  /** The names of the faults in a capture of a 16x2. */
  static List<String> faultsOf(String capture) {
    String json = vcd(capture, "-d", "16x2", "-f", "json").out();
    return Pattern.compile("\"kind\": \"([a-z-]+)")
        .matcher(json.substring(json.indexOf("\"faults\"")))
        .results()
        .map(kind -> kind.group(1))
        .toList();
  }

  /**
   * Fails the test unless a capture of a 16x2 leaves this first row, and has just these warnings.
   */
  static void assertEndsOn(String capture, String row, String... warnings) {
    assertThat(vcd(capture, "-d", "16x2").succeeded().out())
        .contains("the display ends on\n  \"%-16s\"".formatted(row));
    assertThat(faultsOf(capture)).containsExactly(warnings);
  }

  /** Fails the test unless a run lists some text and finds no fault. */
  static void assertClean(Cli.Result result, String text) {
    assertThat(result.err()).isEmpty();
    assertThat(result.succeeded().out()).contains("data \"" + text + "\"");
  }

  /** Fails the test unless a run says exactly this, and fails if it holds an error. */
  static void assertSays(Cli.Result result, String... messages) {
    assertThat(result.err().lines()).containsExactly(messages);
    assertThat(result.status()).isEqualTo(result.err().contains(": error: ") ? 1 : 0);
  }
}
