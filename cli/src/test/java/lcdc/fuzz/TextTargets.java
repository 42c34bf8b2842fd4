package lcdc.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdc.diagnostic.Diagnostics;
import lcdc.layout.language.file.EncodedText;
import lcdc.layout.language.file.TextFormat;
import lcdc.layout.language.file.TextsFile;
import lcdc.layout.language.file.TextsFile.LanguageName;
import lcdc.layout.language.file.TextsFile.ListedText;
import lcdc.layout.text.TextKey;
import lcdc.layout.text.Translation.TextEntry;

/** The files of translators. One that can be read must also survive being brought up to date. */
final class TextTargets {
  static final String PO =
      """
      # A comment
      msgid ""
      msgstr "Content-Type: text/plain; charset=ISO-8859-2\\n"

      #, fuzzy
      #| msgid "Opem"
      msgctxt "verb"
      msgid "Open"
      msgstr "" "Otw\\363rz\\n"
      "\\"{n}\\" \\x41"

      msgid "file"
      msgid_plural "files"
      msgstr[0] "plik"
      msgstr[1] "pliki"

      #~ msgid "Gone"
      #~ msgstr "Nie ma"
      """;

  static final String TABLE =
      "sep=;\r\nTitle\r\nsource;de;pl;context\r\nOpen;\"A \"\"b\"\"\nc\";'-5;verb\r\n;;;\r\nShut;Zu;=\"x\";\r\n";

  private static final LanguageName POLISH = new LanguageName("pl", "Polski");
  private static final List<LanguageName> LANGUAGES = List.of(new LanguageName("en", "en"), POLISH);

  private TextTargets() {}

  static void readAndUpdate(TextFormat format, byte[] input) {
    Diagnostics diagnostics = new Diagnostics();
    EncodedText text = EncodedText.decode("input." + format, input, "pl", diagnostics);
    TextsFile file = format.parse(text.text(), LANGUAGES, diagnostics);
    List<TextEntry> entries = file.entries(POLISH);
    for (TextEntry entry : entries) {
      assertThat(entry.target().locate(entry.target().value().length())).isNotNull();
    }
    ListedText open = new ListedText(new TextKey("verb", "Open"), List.of(), Map.of());
    byte[] updated = text.encode(file.updated(List.of(open), List.of(POLISH), "ui"), format);
    Optional<List<TextEntry>> after =
        diagnostics.attempt(
            () ->
                format
                    .parse(
                        EncodedText.decode("output." + format, updated, "pl", diagnostics).text(),
                        LANGUAGES,
                        diagnostics)
                    .entries(POLISH));
    assertThat(after).as("%s", diagnostics.all()).isPresent();
    assertThat(pairsOf(after.orElseThrow())).containsAll(pairsOf(entries));
  }

  private static List<List<Object>> pairsOf(List<TextEntry> entries) {
    return entries.stream()
        .map(entry -> List.<Object>of(entry.key(), entry.target().value()))
        .toList();
  }
}
