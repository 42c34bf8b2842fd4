package lcdc.command.compile;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import lcdc.command.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StringsCommandTest {
  private final Cli cli = Cli.inMemory();

  private void layout(String more) {
    cli.write("ui.yaml", "display: 16x2\n" + more.replace(" // ", "\n"));
  }

  private String strings(String file) {
    cli.run("strings", "ui.yaml", "-o", file).succeeded();
    return cli.read(file);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          screens: { s: [Hi] }                                              | the screen "s": 16 cells
          screens: { s: "Hi\\nyou" }                                         | the screen "s": 2 rows of 16
          screens: { s: [Far too long for a row] }                          | the screen "s": 16 cells
          screens: { s: ["  Hi"] }                                          | the screen "s": 14 cells
          screens: { s: [{ left: Hi, right: "123" }] }                      | the screen "s": 13 cells
          screens: { s: { place: { text: Hi, col: 4 } } }                   | the screen "s": 12 cells
          screens: { s: { place: { text: Hi, width: 5, height: 2 } } }      | the screen "s": 2 rows of 5
          screens: { s: { rows: [Hi], place: { text: "1", col: 9 } } }      | the screen "s": 9 cells
          screens: { s: { place: { big: HI, height: 2 } } }                 | the screen "s": 2 rows of 16 cells, for big letters
          vars: { v: Hi } // screens: { s: ["{v}: 1"] }                     | the screen "s", as the var "v": 13 cells
          fields: { f: { width: 3 } } // screens: { s: ["Hi {f}"] }         | the screen "s": 16 cells; {f} takes 3 cells
          fields: { f: { choices: [Hi], width: 5 } } // screens: { s: "{f}" } | the field "f": 5 cells
          lists: { l: [Hi] } // fields: { f: { choices: l } } // screens: { s: ["1 {f}"] } | the list "l": 14 cells
          animations: { a: { scroll: { text: Hi } } }                       | the animation "a": any length, as it scrolls
          live: true // messages: { m: Hi }                                 | the message "m": any length, on pages of 2 rows of 16
          live: true // fields: { f: { width: 3 } } // menus: { m: [{ label: Hi, edit: f }] } | the menu "m": 12 cells
          """)
  void eachTextHasItsPlaceAndItsRoom(String yaml, String note) {
    layout(yaml);

    assertThat(strings("de.po").lines().filter(line -> line.startsWith("#.")))
        .containsExactly("#. Used in " + note);
  }

  @Test
  void bringsAPoFileUpToDate() {
    layout("screens: { s: [New, Kept] }");
    cli.write(
        "de.po",
        """
        # Our oven
        msgid ""
        msgstr "Last-Translator: A\\nContent-Type: text/plain; charset=ISO-8859-1\\n"

        # Too formal?
        #. Used in the screen "old": 3 cells
        #: ui.yaml:99
        #, fuzzy
        msgid "Kept"
        msgstr "\\334brig"

        # From the first model
        msgid "Gone"
        msgstr "Weg"
        """);

    assertThat(strings("de.po"))
        .startsWith("# Our oven\n")
        .contains("Last-Translator: A", "charset=UTF-8", "Language: de")
        .endsWith(
            """
            #. Used in the screen "s": 16 cells
            #: ui.yaml:2
            msgid "New"
            msgstr ""

            # Too formal?
            #. Used in the screen "s": 16 cells
            #: ui.yaml:2
            #, fuzzy
            msgid "Kept"
            msgstr "Übrig"

            # From the first model
            #~ msgid "Gone"
            #~ msgstr "Weg"
            """);
  }

  @Test
  void aTableKeepsItsFormAndGainsTheLayoutsLanguages() {
    layout("translations: { de: all.csv, pl: all.csv } // screens: { s: [-5 C, Kept] }");
    cli.write(
        "all.csv",
        "\uFEFFOven\r\nsource\tde\tcomment\r\nGone\tWeg\told\r\nKept\tÜbrig\t\r\n"
            .getBytes(UTF_16LE));

    strings("all.csv");

    assertThat(new String(cli.readBytes("all.csv"), UTF_16LE).replace('\t', '|').split("\r\n", -1))
        .containsExactly(
            "\uFEFFOven",
            "source|de|comment|pl|context|room|used in",
            "Gone|Weg|old||||obsolete",
            "Kept|Übrig||||16 cells|\"the screen \"\"s\"\" (ui.yaml:3)\"",
            "'-5 C|||||16 cells|\"the screen \"\"s\"\" (ui.yaml:3)\"",
            "");
  }

  @Test
  void aYamlFileKeepsItsComments() {
    layout("screens: { s: [New, Kept] }");
    cli.write("de.yaml", "# Our oven\nGone: Weg  # old\nKept: Übrig  # formal\n");

    assertThat(strings("de.yaml"))
        .isEqualTo(
            """
            # Our oven
            #~ Gone: Weg  # old
            #. Used in the screen "s": 16 cells
            Kept: Übrig  # formal

            #. Used in the screen "s": 16 cells
            "New": ""
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de.po", "de.csv", "de.tsv", "de.yaml"})
  void convertsWithBothKindsOfContext(String file) {
    String screens = "screens: { a: ['Open{context:verb}', Open], b: [Open] }";
    layout(
        "translations: { de: { 'Open{context:verb}': Öffne, Open: Offen, 'Open{context:b}': Auf } } // "
            + screens);
    strings(file);
    layout("translations: { de: " + file + " } // " + screens);
    String written = cli.read(file);

    assertThat(cli.run("check", "ui.yaml", "--strict").succeeded().err()).isEmpty();
    assertThat(cli.run("preview", "ui.yaml", "--language", "de").out())
        .containsSubsequence("Öffne", "Offen", "Auf")
        .doesNotContain("Open");
    assertThat(cli.run("preview", "ui.yaml").out()).doesNotContain("context");
    assertThat(strings(file)).isEqualTo(written);
  }

  @Test
  void aTemplateIsForNoLanguage() {
    layout("translations: { de: { Hi: Hallo } } // screens: { s: Hi }");

    assertThat(strings("de.pot")).contains("Language: \\n").doesNotContain("Hallo");
    assertThat(cli.run("strings", "ui.yaml", "--language", "de").out()).contains("Hallo");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          de.po   | msgid "Hi        | lacks its closing quote
          de.csv  | a,b,c            | no row says what the columns hold
          de.yaml | { Hi: Hallo }    | cannot be brought up to date without harm
          de.yaml | title: Hallo     | has values for the names of vars
          """)
  void aFileThatWouldSufferIsLeftAlone(String file, String content, String message) {
    layout("vars: { title: Hi } // screens: { s: '{title}' }");
    cli.write(file, content);

    assertThat(cli.run("strings", "ui.yaml", "-o", file).failed().err()).contains(message);
    assertThat(cli.read(file)).isEqualTo(content);
  }

  @Test
  void aLayoutWithAnErrorMakesNothingObsolete() {
    layout("screens: { s: Hi }");
    String before = strings("de.po");
    layout("screens: { s: { rwos: Hi } }");

    cli.run("strings", "ui.yaml", "-o", "de.po").failed();

    assertThat(cli.read("de.po")).isEqualTo(before);
    assertThat(cli.run("strings", "ui.yaml", "-o", "ui.yaml").failed().err())
        .contains("is an input");
    assertThat(cli.run("strings", "ui.yaml", "-o", "de.xlsx").misused().err()).contains(".csv");
  }
}
