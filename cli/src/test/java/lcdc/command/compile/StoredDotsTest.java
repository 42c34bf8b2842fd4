package lcdc.command.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdc.command.Cli;
import lcdc.testing.Needs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code check --against} and {@code --update}. */
class StoredDotsTest {
  private static final String LIVE =
      """
      display: 12x2
      live: true
      translations: { de: { Idle: Bereit, Hot: Heiss } }
      glyphs: { dot: [1] }
      fields:
        mode: { choices: [Idle, Busy] }
        fan: { choices: [Lo, Hi] }
        lid: { flag: true }
      screens:
        home:
          place:
            - { row: 0, col: 0, text: "{dot}{mode}" }
            - { row: 1, col: 0, text: Hot, if: lid }
      menus:
        setup: [{ label: One }, { label: Two }, { label: Fan, edit: fan, if: lid }]
      messages:
        done: All is as it was when it was new.
      animations:
        boot: { step: 200ms, frames: [{ rows: [a] }, { rows: [b] }] }
      """;

  private static final String STREAMS =
      """
      display: 8x1
      translations: { de: { Busy: Aktiv } }
      fields: { mode: { choices: [Idle, Busy] } }
      screens:
        ready: { rows: [OK], cursor: { row: 0, col: 2, style: blink } }
        main: ["{mode}"]
      """;

  private final Cli cli = Cli.inMemory().write("ui.yaml", LIVE).write("old.yaml", STREAMS);

  @BeforeEach
  void store() {
    check("--update").succeeded();
  }

  @Test
  void eachPlaceOfEachLanguageHasAFile() throws IOException {
    assertThat(stored())
        .containsExactly(
            "old/de/main.dots",
            "old/de/ready.dots",
            "old/en/main.dots",
            "old/en/ready.dots",
            "ui/de/boot.dots",
            "ui/de/done.dots",
            "ui/de/home.dots",
            "ui/de/setup.dots",
            "ui/en/boot.dots",
            "ui/en/done.dots",
            "ui/en/home.dots",
            "ui/en/setup.dots");
    assertThat(check().succeeded().err()).doesNotContain("dots");
    assertThat(check("--update").succeeded().err()).doesNotContain("stored");
  }

  @Test
  void aFileIsAsTheManualShowsIt() throws IOException {
    assertThat(Files.readString(Needs.PROJECT.resolve("docs/screen-tests.md")))
        .contains("```text\n" + cli.read("dots/old/en/ready.dots") + "```");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ui  | dot: [1]     | dot: [3]    | ui/en/home.dots:3: error: home differs in 1 dot, from row 0, column 0
          ui  | Bereit       | Frei        | ui/de/home.dots:3: error: home differs in
          ui  | Heiss        | Warm        | "Heiss" is now "Warm"
          ui  | Busy         | Work        | error: home (mode=1) differs in
          ui  | Hi]          | Up]         | error: setup, item 3 (if lid, fan=1) differs in
          ui  | was new      | was old     | error: done, page 2 differs in
          ui  | rows: [b]    | rows: [c]   | error: boot, frame 1 differs in
          ui  | 200ms        | 300ms       | had "held for 200 ms", and now has "held for 300 ms"
          ui  | step:        | loop: true, step: | 200 ms, then again from the start
          ui  | Lo, Hi       | Lo, Hi, Mx  | ui/en/setup.dots: error: setup, item 3 (if lid, fan=2) is not stored
          ui  | Idle, Busy   | Idle        | home (mode=1) is stored, but the layout no longer has it
          ui  | 12x2         | 16x2        | home was 12x2 cells of 5x8, and is now 16x2 cells of 5x8
          ui  | done:        | over:       | ui/en/over.dots: error: this file is missing
          ui  | done:        | over:       | ui/de/done.dots: error: this file is stale
          ui  | { de:        | { nl:       | ui/de/home.dots: error: this file is stale
          old | Aktiv        | Lauf        | old/de/main.dots:16: error: main (mode=1) differs in
          old | col: 2       | col: 3      | had "cursor: row 0, column 2, blink", and now has "cursor: row 0, column 3, blink"
          """)
  void aChangeFailsUntilItIsStored(String layout, String from, String to, String message) {
    cli.write(layout + ".yaml", cli.read(layout + ".yaml").replace(from, to));

    assertThat(check().failed().err()).contains(message, "dots/" + layout + "/differences.png");
    assertThat(cli.path("dots/" + layout + "/differences.png")).exists();
    check("--update").succeeded();
    assertThat(cli.path("dots/" + layout + "/differences.png")).doesNotExist();
    check().succeeded();
  }

  @Test
  void thePictureMarksTheDotsThatHaveGoneAndCome() throws IOException {
    cli.write("ui.yaml", LIVE.replace("dot: [1]", "dot: [6]"));
    check("--language", "en").failed();
    BufferedImage picture = cli.readImage("dots/ui/differences.png");
    int[] belowKey =
        picture.getRGB(
            0, 50, picture.getWidth(), picture.getHeight() - 50, null, 0, picture.getWidth());
    long gone = IntStream.of(belowKey).filter(rgb -> rgb == 0xFFE0301E).count();

    assertThat(gone).isPositive();
    assertThat(IntStream.of(belowKey).filter(rgb -> rgb == 0xFF1557D6).count()).isEqualTo(2 * gone);
    cli.write("ui.yaml", LIVE);
    check().succeeded();
    assertThat(cli.path("dots/ui/differences.png")).doesNotExist();
  }

  @Test
  void oneLanguageLeavesTheOthersAlone() throws IOException {
    List<String> before = stored();
    cli.write("ui.yaml", LIVE.replace("Bereit", "Frei"));

    check("--language", "en").succeeded();
    check("--language", "en", "--update").succeeded();
    check("--language", "de").failed();
    check("--language", "all", "--update").succeeded();
    assertThat(stored()).isEqualTo(before);
  }

  @Test
  void aFileStillServesAfterGitAndEditorsHaveBeenAtIt() {
    String saved = "\uFEFF" + cli.read("dots/ui/en/home.dots").replace("\n", "  \r\n").strip();
    cli.write("dots/ui/en/home.dots", saved);

    check().succeeded();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lcdc-dots 1 | lcdc-dots 2  | ready.dots:1: error: this file is for another version of lcdc
          cursor      | <<<<<<< HEAD | ready.dots:7: error: a merge has left a conflict here
          .###. #...# | .###. #..#   | ready.dots:8: error: a space is not a dot
          """)
  void aDamagedFileIsNamedAndCanBeStoredAfresh(String from, String to, String message) {
    cli.write("dots/old/en/ready.dots", cli.read("dots/old/en/ready.dots").replace(from, to));

    assertThat(check().failed().err()).contains(message);
    check("--update").succeeded();
    check().succeeded();
  }

  @Test
  void filesOfOthersAreNeitherRemovedNorReplaced() {
    cli.write("dots/ui/en/notes.dots", "mine").write("dots/ui/README", "mine");
    check().succeeded();
    check("--update").succeeded();
    assertThat(cli.read("dots/ui/en/notes.dots")).isEqualTo("mine");

    cli.write("ui.yaml", LIVE.replace("done:", "notes:"));
    assertThat(check("--update").failed().err())
        .contains("notes.dots: error: this is no file of stored dots");
    assertThat(cli.read("dots/ui/en/notes.dots")).isEqualTo("mine");
    assertThat(cli.path("dots/ui/en/done.dots")).exists();
  }

  @Test
  void anErrorInOneLanguageStoresNothing() {
    String before = cli.read("dots/old/en/ready.dots");
    cli.write("old.yaml", STREAMS.replace("Aktiv", "Sehr beschäftigt").replace("OK", "No"));

    check("--update").failed();
    assertThat(cli.read("dots/old/en/ready.dots")).isEqualTo(before);
    assertThat(cli.path("dots/old/de/main.dots")).exists();
  }

  @Test
  void mistakesAreNamed() {
    assertThat(cli.run("check", "ui.yaml", "--update").misused().err())
        .contains("add --against DIR");
    assertThat(cli.run("check", "ui.yaml", "--against", "").misused().err()).contains("is empty");
    assertThat(cli.run("check", "-", "--against", "dots").misused().err()).contains("name one");
    assertThat(check("other/ui.yml").misused().err()).contains("would share the folder \"ui\"");
    assertThat(cli.run("check", "ui.yaml", "--against", "typo").failed().err())
        .contains("typo/ui: error: no dots are stored here yet");
  }

  private Cli.Result check(String... options) {
    return cli.run(
        Cli.with(new String[] {"check", "--against", "dots/", "ui.yaml", "old.yaml"}, options));
  }

  private List<String> stored() throws IOException {
    try (Stream<Path> files = Files.walk(cli.path("dots"))) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> cli.path("dots").relativize(file).toString())
          .sorted()
          .toList();
    }
  }
}
