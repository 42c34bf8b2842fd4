package lcdc.command.compile;

import static org.assertj.core.api.Assertions.assertThat;

import lcdc.command.Cli;
import org.junit.jupiter.api.Test;

class CompileOfLiveLayoutTest {
  private final Cli cli =
      Cli.inMemory()
          .write("de.po", "msgid \"Wait\"\nmsgstr \"Moment\"\n")
          .write("fr.yaml", "Ready: Pret\n")
          .write(
              "ui.yaml",
              """
              display: 8x1
              live: true
              translations: { de: de.po, fr: fr.yaml }
              screens: { home: [Ready] }
              animations: { busy: { frames: [{ rows: [Wait] }, { rows: ["..."] }] } }
              """);

  @Test
  void aHeaderHasAllLanguagesOrTheChosenOne() {
    assertThat(cli.runLine("compile ui.yaml").succeeded().out()).contains("UI_LANGUAGE_COUNT = 3");
    assertThat(cli.runLine("compile ui.yaml --language de").succeeded().out())
        .contains("UI_LANGUAGE_DE = 0", "UI_LANGUAGE_COUNT = 1");
    assertThat(cli.runLine("check ui.yaml --language it").failed().err())
        .contains("it has en, de, fr");
  }

  @Test
  void aLayoutOfStreamsIsTranslatedToo() {
    cli.write("plain.yaml", "display: 8x1\ntranslations: { de: de.po }\nscreens: { a: [Wait] }\n");

    assertThat(cli.runLine("compile plain.yaml --language de -f bin").succeeded().out())
        .contains("Moment");
  }

  @Test
  void aDepfileNamesTheTranslationsThatWereRead() {
    cli.runLine("compile ui.yaml -o ui.h --depfile all.d").succeeded();
    cli.runLine("compile ui.yaml -o ui.h --depfile fr.d --language fr").succeeded();

    assertThat(cli.read("all.d")).startsWith("ui.h: ui.yaml de.po fr.yaml\n");
    assertThat(cli.read("fr.d")).startsWith("ui.h: ui.yaml fr.yaml\n");
  }

  @Test
  void theStatisticsHaveEachDifferentStreamOfAnAnimation() {
    assertThat(cli.runLine("check ui.yaml --stats").succeeded().out())
        .contains("\nbusy (en, fr) ", "\nbusy (de) ", "3 languages, not packed", "2 streams");
  }

  @Test
  void theBudgetHoldsForFramesAndGivesTheLimitOfWrites() {
    assertThat(cli.runLine("check ui.yaml --budget 1ms").succeeded().err())
        .contains("max_writes is at most 16");
    assertThat(cli.runLine("check ui.yaml --budget 300us").failed().err())
        .contains("frame 0 of \"busy\" takes");
    assertThat(cli.runLine("check ui.yaml --budget 300us --bus i2c").failed().err())
        .contains("a single write takes 540 µs");
  }
}
