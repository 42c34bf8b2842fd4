package lcdc.layout.language;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.Translation;
import lcdc.layout.value.Keys;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.LayoutFiles;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.ShownText;
import lcdc.layout.yaml.YamlReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code language:} and {@code translations:}. A file is read when its language is asked for.
 */
public final class Languages {
  public static final Keys KEYS = Keys.of("a translation", "file texts name");

  private static final String DEFAULT_CODE = "en";
  private static final int MOST_LANGUAGES = 255;
  private static final int LONGEST_CODE = 35;

  /**
   * One language of a layout.
   *
   * @param name what a menu calls it: its name, or else its code
   */
  public record Wording(String code, LocatedText name, Translation translation) {}

  /** A language whose texts are yet to be read, from a file's name or from a map. */
  private record Declared(String code, LocatedText name, @Nullable Node texts) {}

  private final LayoutFiles files;
  private final Diagnostics diagnostics;
  private final Map<String, Declared> declared = new LinkedHashMap<>();
  private final List<Declared> wanted;

  /** The layout's own language is first. If one is {@code chosen}, it is the only one. */
  public Languages(
      KeywordMap layout, @Nullable String chosen, LayoutFiles files, Diagnostics diagnostics) {
    this.files = files;
    this.diagnostics = diagnostics;
    Node ownNode = layout.get("language");
    String own =
        ownNode == null
            ? DEFAULT_CODE
            : diagnostics.attempt(() -> code(ownNode)).orElse(DEFAULT_CODE);
    Location location = ownNode == null ? layout.location() : ownNode.location();
    declared.put(Values.asKeyword(own), new Declared(own, LocatedText.at(location, own), null));
    Node translations = layout.get("translations");
    boolean complete =
        translations == null || diagnostics.attempt(() -> declare(translations)).orElse(false);
    Declared picked = chosen == null ? null : declared.get(Values.asKeyword(chosen));
    if (chosen != null && picked == null && complete) {
      List<String> codes = declared.values().stream().map(Declared::code).toList();
      diagnostics.error(
          new Location.WholeFile("--language"),
          "the layout has no language \"" + chosen + "\"; it has " + String.join(", ", codes));
    }
    this.wanted = picked == null ? List.copyOf(declared.values()) : List.of(picked);
  }

  public Wording first() {
    return load(wanted.get(0));
  }

  public List<Wording> all() {
    return wanted.stream().map(this::load).toList();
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
    if (code.length() > LONGEST_CODE || !code.matches("[A-Za-z]+([-_@][A-Za-z0-9]+)*")) {
      throw node.error("\"" + code + "\" is no language code; write one such as de or pt-BR");
    }
    return code;
  }

  private Wording load(Declared language) {
    Node texts = language.texts();
    Translation translation =
        texts == null
            ? Translation.NONE
            : diagnostics.attempt(() -> new Translation(textsOf(texts))).orElse(Translation.NONE);
    return new Wording(language.code(), language.name(), translation);
  }

  private Map<String, LocatedText> textsOf(Node source) {
    if (source instanceof Mapping) {
      return textsInMap(source);
    }
    String name = Values.word(source, "a file name, or a map of texts");
    return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "po", "pot" -> PoReader.read(files.parse(source, SourceText::decode), diagnostics);
      case "yaml", "yml", "json" ->
          textsInMap(
              YamlReader.read(files.parse(source, SourceText::decode), Set.of(), diagnostics));
      default ->
          throw source.error(
              "a translation is a .po or a .yaml file, and \"" + name + "\" is neither");
    };
  }

  /** An empty text is not translated yet. */
  private Map<String, LocatedText> textsInMap(Node map) {
    Map<String, LocatedText> texts = new HashMap<>();
    for (Mapping.Entry entry : Values.named(map, "texts")) {
      diagnostics
          .attempt(() -> LocatedText.of(ShownText.flowing(entry.value(), diagnostics)))
          .filter(text -> !text.value().isEmpty())
          .ifPresent(
              text -> texts.put(Translation.keyOf(LocatedText.of(entry.key()).value()), text));
    }
    return texts;
  }
}
