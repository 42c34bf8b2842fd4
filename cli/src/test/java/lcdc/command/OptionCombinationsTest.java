package lcdc.command;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where options do not go together, none is passed over in silence, and the message names it. */
class OptionCombinationsTest {
  private final Cli cli =
      Cli.inMemory()
          .write("ui.yaml", "display: 8x1\nscreens: { main: [Hi] }\n")
          .write("odd.yaml", "display: 8x1\nscreens: { main: [漢] }\n")
          .write("de.yaml", "Hello: Hallo\nReady: Bereit\n")
          .write(
              "live.yaml",
              """
              display: 8x1
              live: true
              translations: { de: de.yaml }
              screens:
                hello: { rows: [Hello], timeout: 2s, then: ready }
                ready: [Ready]
              """);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          preview ui.yaml --transparent -f text               | 0 | --transparent: warning: this is for a picture
          preview ui.yaml --scale 3 -o ui.txt                 | 0 | --scale: warning: this is for a picture
          preview ui.yaml --style glass -f dots               | 0 | --style: warning: this is for a picture
          preview live.yaml --language all --keys ok -f gif   | 0 | a GIF is a still sheet
          preview live.yaml --language all --at 3s            | 0 | every place is shown, even if its time is over
          preview live.yaml --language all --set language=de  | 1 | or --language leaves it out
          preview live.yaml --frame 1 --out-dir out           | 1 | there is no frame 1
          preview a.bin -d 8x1 --transliterate                | 2 | --transliterate and --replace are for a layout
          preview a.bin -d 8x1 --flow --language all          | 2 | are for a layout
          compile ui.yaml --language all                      | 1 | is compiled in one language
          run ui.yaml --driver 300us -f i2c-raw -o out.bin    | 0 | --driver: warning: this output keeps its own pace
          init --for shell --controller slow.txt              | 2 | takes no profile's file
          """)
  void theMessageNamesTheCause(String commandLine, int status, String message) {
    Cli.Result result = cli.runLine(commandLine);

    assertThat(result.err()).contains(message);
    assertThat(result.status()).isEqualTo(status);
  }

  @Test
  void aStyleThatIsAFormatGetsNoWarning() {
    assertThat(cli.runLine("preview ui.yaml --style dots").succeeded().err()).isEmpty();
  }

  @Test
  void timeLeadsOnFromAPlaceInEveryLanguage() {
    assertThat(
            cli.runLine("preview live.yaml --language all --screen hello --at 3s")
                .succeeded()
                .out())
        .contains("Ready", "Bereit")
        .doesNotContain("Hallo");
  }

  @Test
  void aLayoutThatFailsAStrictCheckIsNotStored() {
    cli.runLine("check odd.yaml ui.yaml --replace ? --strict --against dots --update").failed();

    assertThat(cli.path("dots/odd")).doesNotExist();
    assertThat(cli.path("dots/ui/en/main.dots")).exists();
  }

  @Test
  void statisticsNameStandardInputAsMessagesDo() {
    cli.stdin(cli.read("ui.yaml"));

    assertThat(cli.runLine("check - ui.yaml --stats").succeeded().out()).startsWith("<stdin>\n");
  }
}
