package lcdc.layout.language.file;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lcdc.diagnostic.Diagnostics;
import lcdc.layout.language.file.TextsFile.LanguageName;
import lcdc.layout.language.file.TextsFile.ListedText;
import lcdc.layout.language.file.TextsFile.Usage;
import lcdc.layout.text.TextKey;
import lcdc.layout.text.Translation.EntryState;
import lcdc.layout.text.Translation.TextEntry;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Whatever is written into a file of texts is read back, also after the layout has changed. */
class RoundTripTest {
  private static final LanguageName GERMAN = new LanguageName("de", "Deutsch");
  private static final List<LanguageName> LANGUAGES = List.of(new LanguageName("en", "en"), GERMAN);

  /** What means something to PO, CSV, YAML or a spreadsheet. */
  private static final List<String> PIECES =
      List.of(
          "a",
          "Ja",
          "de",
          "source",
          "msgid",
          "sep=",
          "obsolete",
          " ",
          "  ",
          "\n",
          "\t",
          "\"",
          "'",
          "\\",
          "\\n",
          ",",
          ";",
          "|",
          ":",
          ": ",
          "#",
          " #",
          "#~ ",
          "#NAME?",
          "Err:502",
          "=",
          "=1+1",
          "\\|",
          "-'",
          "|'",
          "=\"x\"",
          "-",
          "- ",
          "+",
          "@",
          "5",
          "007",
          "1/2",
          "true",
          "~",
          "?",
          "&a",
          "*a",
          "%s",
          "{{",
          "}}",
          "{n}",
          "é",
          "ß",
          "ł",
          "Ж",
          "ガ",
          "😀",
          "\u00A0",
          "\u2028",
          "\u0085",
          "\u0007",
          "charset=KOI8-R",
          "Content-Type:",
          "long ".repeat(30));

  @Property(seed = "1", tries = 1500)
  void nothingIsLost(@ForAll TextFormat format, @ForAll long seed) {
    Random random = new Random(seed);
    Map<TextKey, String> all = new LinkedHashMap<>();
    for (int i = random.nextInt(8); i >= 0; i--) {
      String text = words(random) + "t" + i + words(random);
      String target = words(random);
      all.put(
          new TextKey(
              random.nextBoolean() ? "" : "verb", text.contains("\n") ? text : text.strip()),
          target.isBlank() ? "" : target);
    }
    Map<TextKey, String> some = new LinkedHashMap<>(all);
    some.keySet().removeIf(key -> random.nextBoolean());

    byte[] first = updated(format, new byte[0], all, true);
    byte[] shrunk = updated(format, first, some, false);
    byte[] restored = updated(format, shrunk, all, false);

    assertThat(entriesOf(format, first)).isEqualTo(all);
    assertThat(entriesOf(format, shrunk)).isEqualTo(some);
    assertThat(entriesOf(format, restored)).isEqualTo(all);
    assertThat(updated(format, first, all, false)).isEqualTo(first);
  }

  private static String words(Random random) {
    return random
        .ints(random.nextInt(4), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(joining());
  }

  /** Unless they are {@code known}, translations can only come from the file. */
  private static byte[] updated(
      TextFormat format, byte[] file, Map<TextKey, String> texts, boolean known) {
    List<ListedText> listed = new ArrayList<>();
    texts.forEach(
        (key, target) ->
            listed.add(
                new ListedText(
                    key,
                    List.of(new Usage("the screen \"a, b\"", "ui.yaml:3", "16 cells")),
                    known ? Map.of("de", target) : Map.of())));
    Diagnostics diagnostics = new Diagnostics();
    EncodedText text = decoded(format, file, diagnostics);
    String content =
        format.parse(text.text(), LANGUAGES, diagnostics).updated(listed, List.of(GERMAN), "ui");
    assertThat(diagnostics.all()).isEmpty();
    return text.encode(content, format);
  }

  private static Map<TextKey, String> entriesOf(TextFormat format, byte[] file) {
    Diagnostics diagnostics = new Diagnostics();
    Map<TextKey, String> entries = new HashMap<>();
    for (TextEntry entry :
        format
            .parse(decoded(format, file, diagnostics).text(), LANGUAGES, diagnostics)
            .entries(GERMAN)) {
      if (entry.state() != EntryState.OBSOLETE) {
        entries.put(entry.key(), entry.target().value());
      }
    }
    assertThat(diagnostics.all()).isEmpty();
    return entries;
  }

  private static EncodedText decoded(TextFormat format, byte[] file, Diagnostics diagnostics) {
    String name = "de." + format;
    return file.length == 0
        ? EncodedText.empty(name, format)
        : EncodedText.decode(name, file, "de", diagnostics);
  }
}
