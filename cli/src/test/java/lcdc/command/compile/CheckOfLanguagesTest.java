package lcdc.command.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lcdc.command.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckOfLanguagesTest {
  private static final String WITH_VARS =
      "vars: { title: Settings, hint: Press OK } // screens: { main: ['{title}', '{hint}'] }";

  private final Cli cli = Cli.inMemory();

  private void layout(String more) {
    cli.write("ui.yaml", "display: 16x2\n" + more.replace(" // ", "\n"));
  }

  private static List<String> messages(Cli.Result result) {
    return result.err().lines().filter(line -> line.matches(".*: (error|warning): .*")).toList();
  }

  /** "Hi" is on the second line of the translation, and the place on the layout's third. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          screens: { s: [Yes, Hi] }                                  | Einstellungen usw. | error: in the screen "s" at ui.yaml:3, the text is 2 cells
          screens: { s: { left: Yes, right: Hi } }                   | Einstellungen ok   | error: in the screen "s" at ui.yaml:3, the text is 2 cells
          screens: { s: ["Yes", "{v}!"] } // vars: { v: Hi }         | Einstellungen ok   | error: in the screen "s" at ui.yaml:3, the text is 1 cell
          screens: { s: ["{f}!"] } // fields: { f: { choices: [Yes, Hi] } } | Einstellungen ok | error: in the screen "s" at ui.yaml:3, the text is 1 cell
          fields: { f: { choices: [Yes, Hi], width: 4 } } // screens: { s: "{f}" } | Hallo | error: in the field "f" at ui.yaml:3, the text is 1 cell
          screens: { s: { place: { field: f, col: 12 } } } // fields: { f: { choices: [Yes, Hi] } } | Hallo | error: in the screen "s" at ui.yaml:3, this reaches 1 column
          screens: { s: { place: [{ field: f, col: 4 }, { text: Hi }, { text: Yes, row: 1 }] } } // fields: { f: { width: 2 } } | Hallo | error: in the screen "s" at ui.yaml:3, this would cover the field
          screens: { s: { place: [{ text: Hi }, { text: Yes, col: 4 }] } } | Hallo | warning: in the screen "s" at ui.yaml:3, a text runs into its neighbour at row 0, col 4
          screens: { s: { rows: [Hi, Yes], place: { field: f, col: 4 } } } // fields: { f: { width: 2 } } | Hallo | warning: in the screen "s" at ui.yaml:3, a text runs into
          screens: { s: [Yes, Hi] }                                  | ąćęłńóśźż          | error: the screen "s" at ui.yaml:3 needs 9 custom glyphs
          menus: { m: [Yes, Hi] } // live: true                      | ąćęłńóśźż          | error: the menu "m" (
          menus: { m: [Yes, Hi] } // live: true                      | Einstellungen ok   | error: in the menu "m" at ui.yaml:3, the label is 1 cell
          menus: { m: [{ label: Yes, edit: f }] } // live: true // fields: { f: { choices: [Hi] } } | Einstellungen! | error: in the menu "m" at ui.yaml:3, the label is 1 cell
          screens: { s: [Yes, Hi] } // vars: { v: x }                | Hallo {v}          | error: the translation of "Hi" adds {v}
          """)
  void aTranslationIsBlamedOnItsOwnLine(String yaml, String translation, String message) {
    layout("translations: { de: de.yaml } // " + yaml);
    cli.write("de.yaml", "Yes: Ja\nHi: " + translation);

    assertThat(messages(cli.run("check", "ui.yaml")))
        .singleElement()
        .asString()
        .startsWith("de.yaml:2:")
        .contains(": " + message);
  }

  @Test
  void anOverlapThatTheOriginalHasTooIsMeant() {
    layout(
        "translations: { de: { Hello: Guten Tag } } // screens: { s: { rows: Hello, place: { text: '!', col: 2 } } }");

    assertThat(cli.run("check", "ui.yaml").succeeded().err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void oneRunFindsTheErrorsOfEveryLanguage(boolean live) {
    layout(
        "live: "
            + live
            + " // translations: { de: all.csv, fr: all.csv, pl: all.csv } // vars: { n: '1' } // screens: { s: ['Hi {n}'] }");
    cli.write("all.csv", "source,de,fr,pl\nHi {n},Einstellungen usw. {n},Salut,ąćęłńóśźż {n}");

    assertThat(messages(cli.run("check", "ui.yaml").failed()))
        .satisfiesExactlyInAnyOrder(
            de -> assertThat(de).startsWith("all.csv:2:24").contains("4 cells too long"),
            fr -> assertThat(fr).startsWith("all.csv:2:31").contains("lacks {n}"),
            pl -> assertThat(pl).startsWith("all.csv:2:37").contains("9 custom glyphs"));
    assertThat(messages(cli.run("check", "ui.yaml", "--language", "fr").failed())).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void whatIsNotTranslatedIsAWarningAndIsCounted(boolean live) {
    layout(
        "live: "
            + live
            + " // translations: { de: de.po } // screens: { a: [Done, Empty], b: [Fuzzy, Missing] }");
    cli.write(
        "de.po",
        """
        msgid "Done"
        msgstr "Fertig"
        msgid "Empty"
        msgstr ""
        #, fuzzy
        msgid "Fuzzy"
        msgstr "Vage"
        msgid "Unused"
        msgstr "Frei"
        #~ msgid "Obsolete"
        #~ msgstr "Alt"
        """);

    Cli.Result result = cli.run("check", "ui.yaml", "--stats").succeeded();

    assertThat(messages(result))
        .satisfiesExactly(
            empty -> assertThat(empty).startsWith("de.po:4:9: warning:").contains("is empty"),
            fuzzy -> assertThat(fuzzy).startsWith("de.po:7:9: warning:").contains("marked fuzzy"),
            missing ->
                assertThat(missing)
                    .startsWith("ui.yaml:4:41: warning: \"Missing\" is missing from de.po"),
            unused -> assertThat(unused).startsWith("de.po:8:8: warning:").contains("is unused"));
    assertThat(result.out())
        .endsWith(
            """

            language  complete  translated  missing  empty  fuzzy  unused  from
            de             25%           1        1      1      1       1  de.po
            """);
    assertThat(cli.run("check", "ui.yaml", "--strict").failed().err())
        .isEqualTo(result.err().replace("warning:", "error:"));
    assertThat(cli.run("compile", "ui.yaml", "--language", "de").succeeded().err()).isEmpty();
  }

  @Test
  void aVarsFileIsBlamedAndWhatItLeavesOutIsNamed() {
    layout(WITH_VARS);
    cli.write("de.yaml", "title: Einstellungen des Geräts");

    assertThat(messages(cli.run("check", "ui.yaml", "--vars", "de.yaml").failed()))
        .satisfiesExactly(
            title ->
                assertThat(title)
                    .startsWith("de.yaml:1:8: error: in the screen \"main\" at ui.yaml:3"),
            hint ->
                assertThat(hint).contains("warning: the var \"hint\" gets no value from de.yaml"));
  }

  @Test
  void aListOfAnotherLengthIsAWarning() {
    layout(
        "lists: { menu: [Pause, Resume, Abort, Back] } // fields: { item: { choices: menu } } // screens: { s: '>{item}' }");
    cli.write("de.yaml", "menu: [Pause, Abbrechen, Zurück]")
        .write("long.yaml", "menu:\n- a\n- b\n- Einstellungen ok\n- d");

    assertThat(cli.run("check", "ui.yaml", "--vars", "de.yaml").succeeded().err())
        .startsWith("de.yaml:1:7: warning: the list \"menu\" has 3 items here, and 4 at ui.yaml:2");
    assertThat(cli.run("check", "ui.yaml", "--vars", "long.yaml").failed().err())
        .startsWith("long.yaml:4:3: error");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          v.po   | msgid "title"/msgstr "Menü"/msgid "Press OK"/msgstr "Weiter"
          v.csv  | name;value/title;Menü/hint;Weiter
          v.csv  | key,en,de/title,Settings,Menü/hint,Press OK,Weiter
          v.csv  | source,pl,de/Settings,Opcje,Menü/Press OK,Dalej,Weiter
          v.txt  | title,Menü/hint,Weiter
          """)
  void varsTakeNamesAndTextsInEveryFormat(String name, String content) {
    layout(WITH_VARS);
    cli.write(name, content.replace('/', '\n'));

    assertThat(cli.run("preview", "ui.yaml", "--vars", name, "--language", "de").succeeded().out())
        .contains("│Menü ", "│Weiter ");
    assertThat(cli.run("check", "ui.yaml", "--vars", name).succeeded().err()).isEmpty();
  }

  @Test
  void aWordThatIsBothANameAndATextIsANameOnlyInYaml() {
    layout("vars: { max: '100' } // screens: { s: [max, '{max}', ] }");
    cli.write("v.po", "msgid \"max\"\nmsgstr \"maks\"")
        .write("v.yaml", "max: 7")
        .write("v.csv", "name,value\nmax,7");

    assertThat(cli.run("preview", "ui.yaml", "--vars", "v.po").out())
        .containsSubsequence("│maks ", "│100 ");
    assertThat(cli.run("preview", "ui.yaml", "--vars", "v.yaml").out())
        .containsSubsequence("│max ", "│7 ");
    assertThat(cli.run("preview", "ui.yaml", "--vars", "v.csv").out())
        .containsSubsequence("│max ", "│7 ");
  }

  @Test
  void aTableOfSeveralLanguagesNeedsOneToBePickedExceptByCheck() {
    layout(WITH_VARS);
    cli.write("v.csv", "name,de,pl\ntitle,Menü,Ustawienia urządzenia\nhint,Weiter,Dalej");

    assertThat(cli.run("compile", "ui.yaml", "--vars", "v.csv").failed().err())
        .contains("the languages de, pl; pick one with --language");
    assertThat(messages(cli.run("check", "ui.yaml", "--vars", "v.csv").failed()))
        .singleElement()
        .asString()
        .startsWith("v.csv:2:12: error");
  }

  @Test
  void everyLanguageIsDrawnSideBySide() {
    cli.write(
        "ui.yaml",
        "display: 8x1\nlive: true\ntranslations: { de: { Hi: Guten Morgen } }\nmessages: { m: Hi }");

    assertThat(cli.run("preview", "ui.yaml", "--language", "all").succeeded().out())
        .isEqualTo(
            """
            m (en):          m (de):
            ┌────────┐       ┌────────┐
            │Hi      │       │Guten  →│
            └────────┘       └────────┘

                             m, page 2 (de):
                             ┌────────┐
                             │Morgen  │
                             └────────┘
            """);
    assertThat(cli.run("preview", "ui.yaml", "--language", "all", "-f", "svg").succeeded().out())
        .contains("Morgen");

    layout("translations: { de: { Hi: Hallo } } // screens: { a: Hi, b: [Hi, Hi] }");
    cli.run("preview", "ui.yaml", "--language", "all", "--out-dir", "out", "-f", "text")
        .succeeded();
    assertThat(cli.read("out/b.txt")).contains("│Hi              │  │Hallo           │");
  }
}
