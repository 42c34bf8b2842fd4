package lcdc.layout.language;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;
import lcdc.layout.language.Languages.Wording;
import lcdc.layout.language.VarsFiles.Contents;
import lcdc.layout.language.file.TextsFile.LanguageName;
import lcdc.layout.text.GivenValues;
import lcdc.layout.text.Translation;
import lcdc.layout.text.Translator;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.LayoutFiles;
import lcdc.layout.yaml.Mapping;
import org.jspecify.annotations.Nullable;

/**
 * Brings together all that may replace a layout's texts: its translations, {@code --vars} and
 * {@code --set}. The layout is {@linkplain Survey surveyed} only when something depends on that.
 */
public final class LayoutTexts {
  /** For {@code --language}, where a command can do every language. */
  public static final String ALL = "all";

  /** What one reading needs: the values by name, and its languages. */
  public record Replacements(GivenValues given, List<Wording> wordings) {}

  private final Languages languages;
  private final VarsFiles vars;
  private final Map<String, String> values;
  private final Set<String> declaredNames = new HashSet<>();
  private final Function<Replacements, Survey> surveyor;
  private @Nullable Survey survey;

  /** The {@code surveyor} reads the layout with the replacements that it is given. */
  public LayoutTexts(
      KeywordMap layout,
      List<SourceText> varsFiles,
      Map<String, String> values,
      Function<Replacements, Survey> surveyor,
      Diagnostics diagnostics) {
    this.languages = new Languages(layout, diagnostics);
    this.vars = new VarsFiles(varsFiles, languages.names(), diagnostics);
    this.values = values;
    this.surveyor = surveyor;
    for (String part : List.of("vars", "fields", "lists")) {
      if (!varsFiles.isEmpty() && layout.get(part) instanceof Mapping map) {
        map.entries().forEach(entry -> declaredNames.add(entry.name()));
      }
    }
  }

  Languages languages() {
    return languages;
  }

  /** The codes of the layout's languages, and of those that only a table of {@code --vars} has. */
  public List<String> codes() {
    Set<String> codes = new LinkedHashSet<>();
    languages.names().forEach(language -> codes.add(language.code()));
    codes.addAll(vars.columns());
    return List.copyOf(codes);
  }

  /**
   * Whether a table of {@code --vars} has several languages, so that each needs its own reading.
   */
  public boolean differByLanguage() {
    return !vars.columns().isEmpty();
  }

  Survey survey() {
    if (survey == null) {
      List<Wording> wordings = new ArrayList<>();
      for (LanguageName language : languages.names()) {
        Translator translator =
            wordings.isEmpty() ? new Translator(new Translation()) : Translator.NONE;
        wordings.add(languages.wording(language, translator));
      }
      survey = surveyor.apply(new Replacements(GivenValues.open(), wordings));
    }
    return survey;
  }

  /**
   * For the language that is {@code chosen}. With none, for {@code all} or else the layout's own.
   */
  public Replacements replacements(
      @Nullable String chosen, boolean all, LayoutFiles files, Diagnostics diagnostics) {
    LanguageName picked = chosen == null ? null : pick(chosen, diagnostics);
    Contents contents = vars.sort(picked, declaredNames, this::survey, diagnostics);
    contents.values().set(values);
    List<LanguageName> wanted = picked != null ? List.of(picked) : languages.names();
    List<Wording> wordings = new ArrayList<>();
    for (LanguageName language : all ? wanted : wanted.subList(0, 1)) {
      boolean isOwn = vars.isEmpty() && !languages.hasTexts(language);
      Translator translator =
          isOwn ? Translator.NONE : new Translator(load(language, contents, files, diagnostics));
      wordings.add(languages.wording(language, translator));
    }
    return new Replacements(contents.values(), wordings);
  }

  /** Warns where a text hides, or is hidden by, something that it leaves alone in the original. */
  public void reportOverlaps(Replacements read, Diagnostics diagnostics) {
    for (Wording wording : read.wordings()) {
      wording
          .translator()
          .overlaps()
          .forEach(
              (overlap, warning) -> {
                if (!survey().overlaps().contains(overlap)) {
                  diagnostics.add(warning);
                }
              });
    }
  }

  /**
   * How complete each language is, or the one that is {@code chosen}. Left out are a language that
   * has no texts, and one whose files have errors, which its reading reports.
   */
  public List<Coverage> coverage(
      @Nullable String chosen, LayoutFiles files, Diagnostics diagnostics) {
    List<Coverage> all = new ArrayList<>();
    for (String code : chosen == null ? codes() : List.of(chosen)) {
      LanguageName language = pick(code, new Diagnostics());
      if (language != null && (!vars.isEmpty() || languages.hasTexts(language))) {
        boolean isPicked = chosen != null || differByLanguage();
        coverage(language, isPicked, files, diagnostics).ifPresent(all::add);
      }
    }
    return all;
  }

  private Optional<Coverage> coverage(
      LanguageName language, boolean isPicked, LayoutFiles files, Diagnostics diagnostics) {
    Diagnostics errors = new Diagnostics();
    Contents contents = vars.sort(isPicked ? language : null, declaredNames, this::survey, errors);
    Translation translation = load(language, contents, files, errors);
    boolean isDeclared = languages.hasTexts(language);
    boolean hasTexts = isDeclared || contents.hasTranslations();
    if (errors.hasErrors()
        || !survey().errors().isEmpty()
        || !(hasTexts || replacesWords(contents))) {
      return Optional.empty();
    }
    String title = isPicked || isDeclared ? language.code() : "--vars";
    String from = isDeclared ? languages.sourceOf(language) : vars.names();
    Set<String> named = new HashSet<>(contents.named());
    named.addAll(values.keySet());
    return Optional.of(
        hasTexts
            ? Coverage.ofTexts(title, from, survey(), translation, named, diagnostics)
            : Coverage.ofNames(title, from, survey(), named, diagnostics));
  }

  /** Tells a vars file with a language in it from one with only numbers or the values of fields. */
  private boolean replacesWords(Contents contents) {
    return survey().uses().stream()
        .anyMatch(
            use -> use.owner().isAmong(contents.named()) && !use.keysIn(key -> false).isEmpty());
  }

  private Translation load(
      LanguageName language, Contents contents, LayoutFiles files, Diagnostics diagnostics) {
    Translation translation = languages.load(language, files, diagnostics);
    contents.translations().forEach(file -> translation.add(file, diagnostics));
    return translation;
  }

  private @Nullable LanguageName pick(String code, Diagnostics diagnostics) {
    Optional<LanguageName> declared = languages.find(code);
    if (declared.isPresent() || (vars.bringLanguages() && !code.equals(ALL))) {
      return declared.orElse(new LanguageName(code, code));
    } else if (code.equals(ALL)) {
      diagnostics.error(
          new Location.WholeFile("--language"),
          "a layout that is not live is compiled in one language; use one of "
              + String.join(", ", codes()));
    } else if (languages.isComplete()) {
      diagnostics.error(
          new Location.WholeFile("--language"),
          "the layout has no language \"" + code + "\"; it has " + String.join(", ", codes()));
    }
    return null;
  }
}
