package lcdc.layout.language.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import lcdc.layout.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Translations in the forms in which programs and people save them. A slash is a line end. */
class SavedFilesTest {
  private static Reading reading(String code, String name, String content, String charset) {
    return Reading.of(
            "display: 16x2\ntranslations: { %s: %s }\nscreens: { s: [Yes, Open] }"
                .formatted(code, name))
        .file(name, content.replace('/', '\n').getBytes(Charset.forName(charset)))
        .language(code);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,de/Yes,Ja/Open,Tür",
        "source;pl;de\r/Yes;Tak;Ja\r/Open;Drzwi;Tür\r/",
        "\uFEFFen\tde/Yes\tJa/Open\tTür",
        "sep=|/Source|DE/Yes|Ja/Open|Tür",
        "Texts of the oven,,/Exported:,today,/,,/English,German,Notes/Yes,Ja,/,,//Open,Tür,a door",
        "Deutsch,Original/Ja,Yes/Tür,Open",
        "Our words,German (de)/Yes,Ja/Open,Tür",
        "source, de_DE/Yes, Ja/Open, \"Tür\"",
        "\"location\",\"source\",\"target\",\"id\",\"fuzzy\",\"context\"/,Yes,Ja,,False,/,Open,Tür,,False,",
        "key,en,de/answer,Yes,Ja/door,Open,=\"Tür\"",
        "Yes,Ja/Open,Tür",
        "Open;Tür/Yes;Ja"
      })
  void readsATable(String table) {
    Reading reading = reading("de", "t.csv", table, "UTF-8");

    assertThat(reading.rows()).containsExactly("Ja", "Tür");
    assertThat(reading.messages()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          source,de/Yes,Ja, gern/Open,Auf | 2:8: error: this row has 3 cells, and the table has 2
          source,de/Yes,"Ja/Open,Auf      | 2:1: error: a cell in this row starts with a quote
          source,de,de/Yes,Ja,Jo          | 1:8: error: two columns have this title
          source,pl/Yes,Tak               | 1:1: error: the table has no column for the language de; it has pl
          source,de/Yes,#NAME?            | 2:5: error: a spreadsheet has taken this text for a formula
          Yes/Open                        | ` error: no row says what the columns hold`
          source,de                       | ` warning: the file has no texts`
          source;de/Yes;"Ja ""und"" noch viel mehr" | 2:24: error: in the screen "s"
          """)
  void namesWhatIsWrongWithATable(String table, String message) {
    assertThat(reading("de", "t.csv", table, "UTF-8").messages())
        .startsWith("ui/t.csv:" + message)
        .hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({
    "de, UTF-16, Tür, Tür, false",
    "de, x-UTF-16LE-BOM, Tür, Tür, false",
    "de, windows-1252, Tür, Tür, true",
    "pl, windows-1250, Łza, <Ł>za, true",
    "ru, windows-1251, Жди, <Ж><д><и>, true"
  })
  void aTableThatIsNotUnicodeIsInTheCodePageOfItsLanguage(
      String code, String charset, String text, String shown, boolean warns) {
    Reading reading = reading(code, "t.csv", "source;" + code + "/Open;" + text, charset);

    assertThat(reading.rows()).containsExactly("Yes", shown);
    assertThat(reading.messages().contains("read as " + charset + ", which is a guess"))
        .isEqualTo(warns);
  }

  @ParameterizedTest
  @CsvSource({
    "ISO-8859-2, ISO-8859-2, Łza, <Ł>za",
    "KOI8-R, KOI8-R, Жди, <Ж><д><и>",
    "CP1252, windows-1252, T\\374r, Tür",
    "UTF-8, UTF-8, T\\303\\274\\x72, Tür",
    "SHIFT_JIS, Shift_JIS, ソ, ｿ",
    "CHARSET, UTF-8, Tür, Tür",
    "ISO-8859-1, UTF-8, Tür, Tür"
  })
  void aPoFileNamesItsCharset(String named, String charset, String text, String shown) {
    String po =
        "msgid \"\"/msgstr \"Content-Type: text; charset="
            + named
            + "\\n\"//msgid \"Open\"/msgstr \""
            + text
            + "\"";

    assertThat(reading("de", "t.po", po, charset).rows()).containsExactly("Yes", shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "'-5 C; -5 C",
        "'=a\\|b'; =a|b",
        "'s avonds; 's avonds",
        "'Tür'; 'Tür'",
        "=1+1; =1+1"
      })
  void anApostropheThatOnlyGuardsACellIsTakenAway(String cell, String shown) {
    assertThat(reading("de", "t.csv", "source,de/Open," + cell, "UTF-8").rows())
        .containsExactly("Yes", shown);
  }

  @Test
  void ofPluralsTheFirstCounts() {
    String po = "msgid \"Open\"/msgid_plural \"Opens\"/msgstr[0] \"Eins\"/msgstr[1] \"Viele\"";

    assertThat(reading("de", "t.po", po, "UTF-8").rows()).containsExactly("Yes", "Eins");
  }

  @ParameterizedTest
  @CsvSource({"t.xlsx, a workbook; save it as CSV", "t.mo, a compiled translation; use the .po"})
  void aBinaryFormatIsNamed(String name, String message) {
    assertThat(reading("de", name, "PK", "UTF-8").messages()).contains(message);
  }
}
