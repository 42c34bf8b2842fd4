package lcdc.command.playback;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import lcdc.command.Cli;
import lcdc.preview.DecodedGif;
import lcdc.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PreviewOfRecordingTest {
  /** From rest: a loop that holds "A", then "B", for 300 ms each. */
  private static final String LOOP = "77 2c 01 79 80 01 41 78 80 01 42 78 7a\n";

  private final Cli cli = Cli.inMemory().write("loop.hex", LOOP);

  @ParameterizedTest
  @ValueSource(strings = {"bin", "hex"})
  void aCompiledStreamShowsWhatItsLayoutDoes(String format) {
    cli.stdin(
        cli.run("compile", "-d", "16x2", "-t", "Włącz 21°", "-f", format).succeeded().bytes());
    assertThat(cli.run("preview", "-", "-d", "16x2", "-f", "png").succeeded().bytes())
        .isEqualTo(
            cli.run("preview", "-d", "16x2", "-t", "Włącz 21°", "-f", "png").succeeded().bytes());
  }

  @ParameterizedTest
  @CsvSource({"'', B", "--at=100ms, A", "--at=0.4s, B", "--at=6.1s, A", "--frame=0, A"})
  void aStreamShowsItsEndOrAMoment(String option, String shown) {
    assertThat(cli.runLine("preview loop.hex -d 8x2 " + option).succeeded().out())
        .contains("│" + shown + " ");
  }

  @Test
  void inputSaysThatATextIsNoLayout() {
    cli.write("notes.txt", "# a greeting\n80 02 48 69 00\n");
    Cli.Result result = cli.run("preview", "notes.txt", "-d", "8x2", "--input", "hex");
    assertThat(result.succeeded().out()).contains("│Hi      │");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--set=a=1", "--wrap", "--screen=main"})
  void optionsForALayoutAreNotIgnored(String option) {
    assertThat(cli.run("preview", "loop.hex", "-d", "8x2", option).misused().err())
        .contains("are for a layout, not a stream or a capture");
  }

  @Test
  void aLoopingStreamGivesALoopingGif() throws IOException {
    DecodedGif gif =
        DecodedGif.of(cli.run("preview", "loop.hex", "-d", "8x2", "-f", "gif").succeeded().bytes());
    assertThat(gif.delays()).containsExactly(30, 30);
    assertThat(gif.loops()).isTrue();
  }

  @Test
  void aStreamsShortFramesAreAWarningToo() {
    cli.write("fast.hex", LOOP.replace("2c 01", "32 00"));
    assertThat(cli.run("preview", "fast.hex", "-d", "8x2", "-f", "gif").succeeded().err())
        .startsWith("fast.hex: warning: frames as short as 50 ms will smear");
  }

  @Test
  void aStreamNeedsADisplay() {
    assertThat(cli.run("preview", "loop.hex").misused().err())
        .contains("a stream or a capture needs a display; name it, as in --display 16x2");
  }

  @Test
  void aDamagedStreamIsShownAsFarAsItGoesButReplacesNoFile() {
    cli.write("cut.bin", new byte[] {(byte) 0x80, 2, 'H', 'i', 0x7F}).write("old.png", "old");
    Cli.Result result = cli.run("preview", "cut.bin", "-d", "8x2").failed();
    assertThat(result.out()).contains("│Hi ");
    assertThat(result.err()).startsWith("cut.bin: offset 4: error: ");

    cli.run("preview", "cut.bin", "-d", "8x2", "-o", "old.png").failed();
    assertThat(cli.read("old.png")).isEqualTo("old");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reset-init-hello | Hello LCD
          blink            | hello, world!
          shiftcursor      | Hello, World?
          scroll           | d!
          """)
  void realCapturesEndOnWhatTheirGlassShowed(String name, String row) throws IOException {
    cli.stdin(Files.readAllBytes(Needs.shared("captures/" + name + ".vcd")));
    assertThat(cli.run("preview", "-", "-d", "16x2").succeeded().out()).contains("│" + row + " ");

    Cli.Result film =
        cli.run("preview", "-", "-d", "16x2", "--style", "plain", "--scale", "1", "-f", "gif");
    assertThat(DecodedGif.of(film.succeeded().bytes()).frames()).isNotEmpty();
  }
}
