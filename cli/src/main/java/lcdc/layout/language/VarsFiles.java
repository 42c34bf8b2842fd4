package lcdc.layout.language;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.SourceText;
import lcdc.layout.language.file.TextFormat;
import lcdc.layout.language.file.TextsFile;
import lcdc.layout.language.file.TextsFile.LanguageName;
import lcdc.layout.language.file.YamlFile;
import lcdc.layout.text.GivenValues;
import lcdc.layout.text.Namespace;
import lcdc.layout.text.TextKey;
import lcdc.layout.text.Translation;
import lcdc.layout.text.Translation.EntryState;
import lcdc.layout.text.Translation.TextEntry;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Scalar;
import lcdc.layout.yaml.YamlReader;
import org.jspecify.annotations.Nullable;

/**
 * The files of {@code --vars}, in YAML, PO or CSV. An entry either names a var, a field or a list
 * and gives it a value, or has a text of the layout and translates it. Where a word is both, it is
 * a name in YAML and in a table's column of names, and a text elsewhere.
 */
public final class VarsFiles {
  /** A YAML file has a map, and the others have texts. */
  private record VarsFile(String name, List<Mapping.Entry> map, @Nullable TextsFile texts) {}

  /**
   * What the files hold for one language.
   *
   * @param translations for each file, its entries for texts
   * @param named the names that an entry gives a value
   */
  public record Contents(
      GivenValues values, List<List<TextEntry>> translations, Set<String> named) {
    boolean hasTranslations() {
      return translations.stream().anyMatch(file -> !file.isEmpty());
    }
  }

  private final List<VarsFile> files = new ArrayList<>();
  private final List<LanguageName> languages;
  private boolean complete = true;

  /** The layout's own language is the first of its {@code languages}. */
  public VarsFiles(
      List<SourceText> sources, List<LanguageName> languages, Diagnostics diagnostics) {
    this.languages = languages;
    for (SourceText source : sources) {
      Optional<VarsFile> file = diagnostics.attempt(() -> parse(source, diagnostics));
      complete &= file.isPresent();
      file.ifPresent(files::add);
    }
  }

  public boolean isEmpty() {
    return files.isEmpty();
  }

  /** What messages call them. */
  String names() {
    return String.join(" and ", files.stream().map(VarsFile::name).toList());
  }

  /** Whether {@code --language} may name a language that only these files have. */
  boolean bringLanguages() {
    return !complete || files.stream().anyMatch(file -> file.texts() != null);
  }

  /** The languages of the tables that have several, of which {@code --language} must pick one. */
  List<String> columns() {
    List<String> codes = new ArrayList<>();
    for (VarsFile file : files) {
      codes.addAll(file.texts() == null ? List.of() : file.texts().languages());
    }
    return codes;
  }

  /**
   * Sorts the entries into values and translations.
   *
   * @param declared the names of the layout's vars, fields and lists
   * @param survey is asked only if some entry is none of those in YAML
   */
  public Contents sort(
      @Nullable LanguageName language,
      Set<String> declared,
      Supplier<Survey> survey,
      Diagnostics diagnostics) {
    Contents contents =
        new Contents(new GivenValues(diagnostics), new ArrayList<>(), new HashSet<>());
    boolean allRead = complete;
    for (VarsFile file : files) {
      TextsFile texts = file.texts();
      if (texts == null) {
        sortMap(file.map(), declared, survey, contents, diagnostics);
      } else {
        Optional<List<TextEntry>> entries = diagnostics.attempt(() -> entriesOf(texts, language));
        allRead &= entries.isPresent();
        Languages.warnIfEmpty(file.name(), texts, diagnostics);
        sortEntries(entries.orElse(List.of()), survey.get(), contents, diagnostics);
      }
    }
    if (!allRead) {
      contents.values().markIncomplete();
    }
    return contents;
  }

  private VarsFile parse(SourceText source, Diagnostics diagnostics) {
    TextFormat format = TextFormat.of(source);
    if (format != TextFormat.YAML) {
      return new VarsFile(source.name(), List.of(), format.parse(source, languages, diagnostics));
    }
    // The values stand at the top of the file, or under "vars:" as in a layout.
    List<Mapping.Entry> top =
        Values.named(YamlReader.read(source, Set.of(), diagnostics), "values");
    boolean nested =
        top.size() == 1
            && Values.asKeyword(top.get(0).key().text()).equals("vars")
            && top.get(0).value() instanceof Mapping inner
            && !inner.isBareBraces();
    return new VarsFile(
        source.name(), nested ? Values.named(top.get(0).value(), "values") : top, null);
  }

  /** A table need have no column for the layout's own language. */
  private List<TextEntry> entriesOf(TextsFile file, @Nullable LanguageName language) {
    LanguageName own = languages.get(0);
    if (!own.equals(language) || file.languages().contains(own.code())) {
      return file.entries(language);
    }
    return file.languages().isEmpty() ? file.entries(null) : List.of();
  }

  private static void sortMap(
      List<Mapping.Entry> map,
      Set<String> declared,
      Supplier<Survey> survey,
      Contents contents,
      Diagnostics diagnostics) {
    Map<Mapping.Entry, TextKey> undeclared = new HashMap<>();
    for (Mapping.Entry entry : map) {
      String name = entry.name();
      if (!declared.contains(name)
          && entry.value() instanceof Scalar
          && !survey.get().names().contains(name)) {
        undeclared.put(entry, YamlFile.keyOf(entry));
      }
    }
    Set<TextKey> texts =
        undeclared.isEmpty()
            ? Set.of()
            : survey.get().keysIn(new HashSet<>(undeclared.values())::contains).keySet();
    List<Mapping.Entry> translations = new ArrayList<>();
    for (Mapping.Entry entry : map) {
      if (undeclared.containsKey(entry) && texts.contains(undeclared.get(entry))) {
        translations.add(entry);
      } else {
        contents.values().add(entry);
        contents.named().add(entry.name());
      }
    }
    contents
        .translations()
        .add(translations.isEmpty() ? List.of() : YamlFile.entriesOf(translations, diagnostics));
  }

  private static void sortEntries(
      List<TextEntry> entries, Survey survey, Contents contents, Diagnostics diagnostics) {
    Set<TextKey> filed =
        entries.stream()
            .filter(entry -> entry.state() != EntryState.OBSOLETE)
            .map(TextEntry::key)
            .collect(toSet());
    Set<TextKey> texts = survey.keysIn(filed::contains).keySet();
    Map<String, TextEntry> values = new HashMap<>();
    List<TextEntry> translations = new ArrayList<>();
    for (TextEntry entry : entries) {
      boolean isNamed = !entry.name().isEmpty();
      String name = Namespace.canonical(isNamed ? entry.name() : entry.key().marked());
      boolean isText = texts.contains(entry.key());
      if (!survey.names().contains(name) || (isText && !isNamed)) {
        translations.add(entry);
        if (!isText && entry.state() == EntryState.FINISHED && survey.errors().isEmpty()) {
          Coverage.warnOfUnused(entry, diagnostics);
        }
      } else if (entry.state() == EntryState.FINISHED) {
        Translation.checkAgree(values.put(name, entry), entry, diagnostics);
        contents.values().add(name, entry.source().locate(0), entry.target());
        contents.named().add(name);
      }
    }
    contents.translations().add(translations);
  }
}
