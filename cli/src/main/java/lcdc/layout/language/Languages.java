package lcdc.layout.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.layout.language.file.EncodedText;
import lcdc.layout.language.file.TextFormat;
import lcdc.layout.language.file.TextsFile;
import lcdc.layout.language.file.TextsFile.LanguageName;
import lcdc.layout.language.file.YamlFile;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.Translation;
import lcdc.layout.text.Translation.TextEntry;
import lcdc.layout.text.Translator;
import lcdc.layout.value.Keys;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.LayoutFiles;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Scalar;
import lcdc.layout.yaml.ShownText;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code language:} and {@code translations:}. A file is read when its language is asked for.
 */
public final class Languages {
  public static final Keys KEYS = Keys.of("a translation", "file texts name");

  private static final String DEFAULT_CODE = "en";

  /** The language of a text that does not say. */
  public static final LanguageName UNNAMED = new LanguageName(DEFAULT_CODE, DEFAULT_CODE);

  private static final int MOST_LANGUAGES = 255;
  private static final int LONGEST_CODE = 35;

  /**
   * One language of a layout.
   *
   * @param name what a menu calls it: its name, or else its code
   */
  public record Wording(String code, LocatedText name, Translator translator) {}

  /** A language whose texts are yet to be read, from a file's name or from a map. */
  private record Declared(String code, LocatedText name, @Nullable Node texts) {}

  private final Diagnostics diagnostics;
  private final Map<String, Declared> declared = new LinkedHashMap<>();
  private final List<LanguageName> names = new ArrayList<>();
  private final boolean complete;

  /** A table may serve many languages, so it is parsed once for each charset that it is read in. */
  private final Map<String, TextsFile> tables = new HashMap<>();

  Languages(KeywordMap layout, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    Node ownNode = layout.get("language");
    String own =
        ownNode == null
            ? DEFAULT_CODE
            : diagnostics.attempt(() -> code(ownNode)).orElse(DEFAULT_CODE);
    Location location = ownNode == null ? layout.location() : ownNode.location();
    declared.put(Values.asKeyword(own), new Declared(own, LocatedText.at(location, own), null));
    Node translations = layout.get("translations");
    complete =
        translations == null || diagnostics.attempt(() -> declare(translations)).orElse(false);
    for (Declared language : declared.values()) {
      names.add(new LanguageName(language.code(), language.name().value()));
    }
  }

  /** The layout's own language is first. */
  List<LanguageName> names() {
    return names;
  }

  /** Whether none was left out for an error. */
  boolean isComplete() {
    return complete;
  }

  Optional<LanguageName> find(String code) {
    String wanted = Values.asKeyword(code);
    return names.stream().filter(each -> Values.asKeyword(each.code()).equals(wanted)).findFirst();
  }

  Wording wording(LanguageName language, Translator translator) {
    Declared known = declared.get(Values.asKeyword(language.code()));
    LocatedText name =
        known != null
            ? known.name()
            : LocatedText.at(new Location.WholeFile("--language"), language.name());
    return new Wording(language.code(), name, translator);
  }

  boolean hasTexts(LanguageName language) {
    return textsOf(language) != null;
  }

  /** What messages call the file or the map that has a language's texts. */
  String sourceOf(LanguageName language) {
    return textsOf(language) instanceof Scalar file
        ? file.text().strip()
        : "the texts of " + language.code();
  }

  /** The file that the layout names for a language, which need not exist. */
  Optional<Path> fileOf(LanguageName language, LayoutFiles files) {
    return textsOf(language) instanceof Scalar file
        ? files.resolve(file.text().strip())
        : Optional.empty();
  }

  /** The texts of a language, which are none if it has none or they cannot be read. */
  Translation load(LanguageName language, LayoutFiles files, Diagnostics messages) {
    Translation translation = new Translation();
    Node texts = textsOf(language);
    if (texts != null) {
      messages
          .attempt(() -> entriesOf(texts, language, files, messages))
          .ifPresent(entries -> translation.add(entries, messages));
    }
    return translation;
  }

  /** Says whether all could be declared. */
  private boolean declare(Node translations) {
    boolean complete = true;
    Set<String> seen = new HashSet<>();
    for (Mapping.Entry entry : Values.named(translations, "translations")) {
      Optional<Declared> language = diagnostics.attempt(() -> declared(entry));
      complete &= language.isPresent();
      if (language.isPresent()) {
        String key = Values.asKeyword(language.get().code());
        if (!seen.add(key)) {
          diagnostics.error(
              entry.key().location(),
              "the language \""
                  + language.get().code()
                  + "\" is given twice; remove one of the two");
        }
        declared.put(key, language.get());
      }
      if (declared.size() > MOST_LANGUAGES) {
        throw entry.key().error("a layout has " + MOST_LANGUAGES + " languages at most");
      }
    }
    return complete;
  }

  /** Only the layout's own language may do without texts, to give just its name. */
  private Declared declared(Mapping.Entry entry) {
    String code = code(entry.key());
    LocatedText name = LocatedText.at(entry.key().location(), code);
    if (!(entry.value() instanceof Mapping mapping) || !hasKeys(mapping)) {
      return new Declared(code, name, entry.value());
    }
    KeywordMap map = KeywordMap.of(mapping, KEYS, diagnostics);
    name = map.read("name", name, node -> LocatedText.of(ShownText.inRows(node, diagnostics)));
    if (!map.has("file") && !map.has("texts") && declared.containsKey(Values.asKeyword(code))) {
      return new Declared(code, name, null);
    }
    String key = map.oneOf("file", "texts");
    Node texts = map.require(key);
    if (key.equals("file")) {
      Values.word(texts, "a file name");
    } else if (!(texts instanceof Mapping)) {
      throw texts.isNot("a map of texts, each as \"text: translation\"");
    }
    return new Declared(code, name, texts);
  }

  /** Tells a map of the keys from a map of texts, which may well have "Name" or "File". */
  private static boolean hasKeys(Mapping map) {
    return map.entries().stream().anyMatch(entry -> KEYS.names().contains(entry.key().text()));
  }

  private static String code(Node node) {
    String code = Values.word(node, "a language's code, such as de or pt-BR");
    checkCode(code, node.location());
    return code;
  }

  static void checkCode(String code, Location location) {
    if (code.length() > LONGEST_CODE
        || code.equals(LayoutTexts.ALL)
        || !code.matches("[A-Za-z]+([-_@][A-Za-z0-9]+)*")) {
      throw new BadInputException(
          location, "\"" + code + "\" is no language code; write one such as de or pt-BR");
    }
  }

  private @Nullable Node textsOf(LanguageName language) {
    Declared known = declared.get(Values.asKeyword(language.code()));
    return known == null ? null : known.texts();
  }

  private List<TextEntry> entriesOf(
      Node source, LanguageName language, LayoutFiles files, Diagnostics messages) {
    if (source instanceof Mapping map) {
      return YamlFile.entriesOf(map.entries(), messages);
    }
    Values.word(source, "a file name, or a map of texts");
    return files.parse(
        source,
        (name, bytes) -> {
          TextsFile texts = textsIn(name, bytes, language, messages);
          warnIfEmpty(name, texts, messages);
          return texts.entries(language);
        });
  }

  private TextsFile textsIn(
      String name, byte[] bytes, LanguageName language, Diagnostics messages) {
    // Only the charset of a table that is not UTF-8 depends on the language.
    TextsFile known = tables.get(UTF_8 + " " + name);
    if (known != null) {
      return known;
    }
    EncodedText file = EncodedText.decode(name, bytes, language.code(), messages);
    TextFormat format = TextFormat.of(file.text());
    Function<String, TextsFile> parser = key -> format.parse(file.text(), names, messages);
    String key = file.charset() + " " + name;
    return format == TextFormat.CSV ? tables.computeIfAbsent(key, parser) : parser.apply(key);
  }

  /** A failed export may leave a file without texts. */
  static void warnIfEmpty(String name, TextsFile file, Diagnostics messages) {
    if (file.isEmpty()) {
      messages.warning(
          new Location.WholeFile(name),
          "the file has no texts; \"lcdc strings\" fills it with the layout's");
    }
  }
}
