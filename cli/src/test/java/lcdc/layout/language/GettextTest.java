package lcdc.layout.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import lcdc.command.Cli;
import lcdc.testing.Needs;
import lcdc.testing.Subprocess;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** GNU gettext accepts what lcdc writes, and lcdc reads what gettext makes of it. */
class GettextTest {
  private static final String LAYOUT =
      """
      display: 20x4
      live: true
      fields: { n: { width: 2, example: 7 } }
      screens:
        rows: ['Say "hi" \\ {n}', "Open{context:verb}", Open, 100% sure]
        block: |
          Two
          rows
      messages:
        long: A text that is so long that gettext breaks it over several lines of the file, at spaces.
      """;

  private static final String POLISH =
      """
      translations:
        pl:
          'Say "hi" \\ {n}': '{n} \\ "cześć"'
          Open{context:verb}: Otwórz
          Open: Otwarte
          100% sure: Na 100%
          "Two\\nrows": "Dwa\\nrzędy"
          A text that is so long that gettext breaks it over several lines of the file, at spaces.:
            Tekst tak długi, że gettext łamie go w pliku na kilka wierszy, w miejscach odstępów.
      """;

  @TempDir Path folder;
  private Cli cli;
  private String inPolish;

  @BeforeEach
  void writeTheFile() {
    Needs.programs("msgfmt", "msgmerge", "msgcat");
    cli = Cli.in(folder).write("ui.yaml", LAYOUT + POLISH);
    inPolish = preview();
    cli.run("strings", "ui.yaml", "-o", "pl.po").succeeded();
    cli.write("ui.yaml", LAYOUT + "translations: { pl: pl.po }\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--width=20",
        "--no-wrap",
        "--indent",
        "--escape",
        "--strict",
        "--sort-output",
        "--to-code=ISO-8859-2",
        "--to-code=CP1250"
      })
  void readsWhatMsgcatWrites(String option) {
    gettext("msgfmt", "--check", "pl.po");
    gettext("msgcat", option, "pl.po", "-o", "pl.po");

    assertThat(preview()).isEqualTo(inPolish).contains("Otwórz", "rzędy");
    cli.run("check", "ui.yaml", "--strict").succeeded();
    cli.run("strings", "ui.yaml", "-o", "pl.po").succeeded();
    gettext("msgfmt", "--check", "pl.po");
    assertThat(preview()).isEqualTo(inPolish);
  }

  @Test
  void readsAndKeepsWhatMsgmergeMakesOfAChangedLayout() {
    String before = cli.read("ui.yaml");
    cli.write("ui.yaml", before.replace("100% sure", "100% sure!").replace("Two\n    rows", "x"));
    cli.run("strings", "ui.yaml", "-o", "ui.pot").succeeded();
    gettext("msgfmt", "--check", "ui.pot");
    gettext("msgmerge", "--previous", "--update", "pl.po", "ui.pot");

    assertThat(cli.run("check", "ui.yaml").succeeded().err())
        .contains("\"100% sure!\" is marked fuzzy", "\"x\" is empty")
        .doesNotContain("unused", "missing");

    cli.write("ui.yaml", before).run("strings", "ui.yaml", "-o", "pl.po").succeeded();
    gettext("msgfmt", "--check", "pl.po");
    assertThat(preview()).contains("rzędy");
    assertThat(cli.read("pl.po")).contains("#~| msgid \"100% sure\"", "#~ msgstr \"Na 100%\"");
  }

  private String preview() {
    return cli.run("preview", "ui.yaml", "--language", "pl").succeeded().out();
  }

  private void gettext(String... command) {
    Subprocess.run(new ProcessBuilder(command).directory(folder.toFile())).succeeded();
  }
}
