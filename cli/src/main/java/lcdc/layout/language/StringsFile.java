package lcdc.layout.language;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.layout.language.file.EncodedText;
import lcdc.layout.language.file.TextFormat;
import lcdc.layout.language.file.TextsFile;
import lcdc.layout.language.file.TextsFile.LanguageName;
import lcdc.layout.language.file.TextsFile.ListedText;
import lcdc.layout.text.TextKey;
import lcdc.layout.text.Translation;
import lcdc.layout.value.LayoutFiles;
import org.jspecify.annotations.Nullable;

/**
 * The file that {@code lcdc strings} writes or brings up to date.
 *
 * @param name what messages call it
 * @param path where it is; null for standard output
 * @param content what it holds now, which is nothing if it is new
 * @param language the code of its language, if the user has said it
 */
public record StringsFile(
    String name,
    @Nullable Path path,
    @SuppressWarnings("ArrayRecordComponent") // It is read, and never compared.
        byte[] content,
    TextFormat format,
    @Nullable String language) {

  /** Its new content. New entries start with the translations that the layout has elsewhere. */
  public byte[] updated(
      String layoutName, LayoutTexts texts, LayoutFiles files, Diagnostics diagnostics) {
    Survey survey = texts.survey();
    survey.errors().forEach(diagnostics::add);
    diagnostics.throwIfErrors();
    Languages languages = texts.languages();
    List<LanguageName> wanted = languagesIn(languages, files);
    Map<String, Translation> known = new HashMap<>();
    for (LanguageName each : wanted) {
      Optional<Path> source = languages.fileOf(each, files);
      if (source.isEmpty() || (Files.exists(source.get()) && !isAt(source.get()))) {
        known.put(each.code(), languages.load(each, files, diagnostics));
      }
    }
    EncodedText old =
        content.length == 0
            ? EncodedText.empty(name, format)
            : EncodedText.decode(
                name, content, wanted.isEmpty() ? null : wanted.get(0).code(), diagnostics);
    TextFormat found = TextFormat.of(old.text());
    if (!old.text().text().isBlank() && found.isGettext() != format.isGettext()) {
      throw new BadInputException(
          new Location.WholeFile(name),
          "this is a file of "
              + found
              + ", not of "
              + format
              + "; leave -f out, or name another file");
    }
    Set<LanguageName> all = new LinkedHashSet<>(languages.names());
    all.addAll(wanted);
    TextsFile file = format.parse(old.text(), List.copyOf(all), diagnostics);
    diagnostics.throwIfErrors();
    String layout =
        layoutName.substring(
            Math.max(layoutName.lastIndexOf('/'), layoutName.lastIndexOf('\\')) + 1);
    Set<TextKey> present = file.keys();
    List<ListedText> listed = survey.listed(present, known, layout);
    if (listed.stream().noneMatch(text -> present.contains(text.key()))
        && present.stream().anyMatch(key -> survey.names().contains(key.text()))) {
      throw new BadInputException(
          new Location.WholeFile(name),
          "this file has values for the names of vars, which a list of texts would make obsolete; name another file");
    }
    return old.encode(file.updated(listed, wanted, layout), format);
  }

  /**
   * The language that was named; or else those for which the layout names this file; or else the
   * one in the file's name. Failing all that, a table is for every language.
   */
  private List<LanguageName> languagesIn(Languages languages, LayoutFiles files) {
    if (format == TextFormat.POT) {
      return List.of();
    } else if (language != null && !language.equals(LayoutTexts.ALL)) {
      Languages.checkCode(language, new Location.WholeFile("--language"));
      return List.of(languages.find(language).orElse(new LanguageName(language, language)));
    }
    List<LanguageName> translated = languages.names().stream().filter(languages::hasTexts).toList();
    List<LanguageName> naming =
        translated.stream()
            .filter(each -> languages.fileOf(each, files).filter(this::isAt).isPresent())
            .toList();
    if (!naming.isEmpty()) {
      return naming;
    }
    boolean isTable = format == TextFormat.CSV;
    for (String code : language == null ? codesInName() : List.<String>of()) {
      Optional<LanguageName> declared = languages.find(code);
      if (declared.isPresent() || (LanguageName.isKnownCode(code) && !isTable)) {
        return List.of(declared.orElse(new LanguageName(code, code)));
      }
    }
    return isTable ? translated : List.of();
  }

  /** For {@code ui-pt_BR.po}: "ui-pt_BR", "pt_BR" and "BR". */
  private List<String> codesInName() {
    String file = path == null ? "" : String.valueOf(path.getFileName());
    String stem = file.substring(0, Math.max(0, file.lastIndexOf('.')));
    List<String> ends = new ArrayList<>();
    for (int i = 0; i < stem.length(); i++) {
      if (i == 0 || !Character.isLetter(stem.charAt(i - 1))) {
        ends.add(stem.substring(i));
      }
    }
    return ends;
  }

  private boolean isAt(Path other) {
    try {
      return path != null
          && (path.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize())
              || Files.isSameFile(path, other));
    } catch (IOException missing) {
      return false;
    }
  }
}
