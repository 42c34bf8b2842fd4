package lcdc.layout.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import lcdc.diagnostic.Location;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.layout.field.FieldReader;
import lcdc.layout.field.Lists;
import lcdc.layout.field.RunTimeText;
import lcdc.layout.field.RunTimeValues;
import lcdc.layout.language.Languages.Wording;
import lcdc.layout.text.GivenValues;
import lcdc.layout.text.Line;
import lcdc.layout.text.LineBuilder;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.Namespace.Meaning;
import lcdc.layout.text.Scope;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Node;
import lcdc.live.model.Condition;
import lcdc.live.model.Format;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveField.Value;
import lcdc.live.model.LiveLayout;
import lcdc.screen.Field;
import lcdc.screen.Field.Align;
import org.jspecify.annotations.Nullable;

/** The fields of a live layout, in the order of their numbers: the language, its own, its lists. */
final class LiveFields {
  private static final String LANGUAGE = "language";
  private static final List<String> EXAMPLE_ENTRIES = List.of("First", "Second", "Third");

  private final List<Mapping.Entry> entries;
  private final Map<String, List<KeywordMap>> lists;
  private final GivenValues given;
  private final RunTimeText texts;
  private final RunTimeValues values = new RunTimeValues();
  private final List<String> names = new ArrayList<>(List.of(LANGUAGE));

  /** {@code lists} has the menu items that show each list. Wrong names are reported here. */
  LiveFields(
      Scope scope,
      List<Mapping.Entry> entries,
      Map<String, List<KeywordMap>> lists,
      GivenValues given,
      RunTimeText texts) {
    this.entries = entries;
    this.lists = new LinkedHashMap<>(lists);
    this.given = given;
    this.texts = texts;
    for (Mapping.Entry entry : entries) {
      String name = entry.name();
      names.add(name);
      if (scope.live()) {
        scope.attempt(() -> ReservedNames.check(name, "field", lists.keySet(), entry.key()));
      }
    }
    Set<String> taken = new HashSet<>(names);
    for (Map.Entry<String, List<KeywordMap>> list : lists.entrySet()) {
      String name = list.getKey();
      Node node = list.getValue().get(0).require("each");
      if (taken.contains(name)) {
        scope
            .diagnostics()
            .error(
                node.location(),
                "\"" + name + "\" is the name of a field; give the list a name of its own");
        this.lists.remove(name);
      } else {
        names.add(name);
        scope.attempt(() -> ReservedNames.check(name, "list", lists.keySet(), node));
      }
    }
  }

  List<String> names() {
    return names;
  }

  Set<String> listNames() {
    return lists.keySet();
  }

  RunTimeValues values() {
    return values;
  }

  /** The fields in one language, by number. One that has an error is left out. */
  Map<Integer, LiveField> read(Scope scope, Lists choices, List<Wording> languages) {
    Map<Integer, LiveField> fields = new TreeMap<>();
    for (int i = 0; i < entries.size(); i++) {
      String name = names.get(i + 1);
      Node node = entries.get(i).value();
      LocatedText value = given.text(name).orElse(null);
      Optional<LiveField> field =
          scope
              .diagnostics()
              .attempt(
                  () -> FieldReader.readLive(scope, name, node, choices, value, texts, values));
      scope.names().define(name, meaningOf(field));
      if (field.isPresent()) {
        fields.put(i + 1, field.get());
      }
    }
    // "language" shows the language's name, unless the layout has something else by that name.
    boolean isFree = scope.live() && scope.names().find(LANGUAGE).isEmpty();
    LocatedText chosen = isFree ? given.text(LANGUAGE).orElse(null) : null;
    Optional<LiveField> language =
        scope.diagnostics().attempt(() -> language(scope, languages, chosen));
    language.ifPresent(field -> fields.put(LiveLayout.LANGUAGE_FIELD, field));
    if (isFree) {
      scope.names().define(LANGUAGE, meaningOf(language));
    }
    // Only a layout that is not live can have a field of its own by that name.
    if (names.lastIndexOf(LANGUAGE) == LiveLayout.LANGUAGE_FIELD) {
      values.add(LANGUAGE, true, text -> new Value.Whole(numberOf(text, languages)));
    }
    lists.forEach((name, items) -> fields.put(scope.numbers().of(name), list(scope, name, items)));
    return fields;
  }

  /** To the readers of screens, a field is only a rectangle with a name and a need of slots. */
  private static Meaning meaningOf(Optional<LiveField> field) {
    if (field.isEmpty()) {
      return new Meaning.Faulty("field");
    }
    Format format = field.get().format();
    if (format instanceof Format.Unseen) {
      return new Meaning.Flag();
    }
    Field.Content need = Field.Choices.of(needsOf(format));
    Grid<Symbol> blank = Grid.filled(format.width(), format.height(), Symbol.Code.BLANK);
    return new Meaning.Fillable(new Field(field.get().name(), need, blank), null);
  }

  /** The symbols that each value may need. Run-time text needs none, as it takes what is left. */
  private static List<List<Symbol>> needsOf(Format format) {
    if (format instanceof Format.Choices choices) {
      return choices.texts();
    } else if (format instanceof Format.Gauge gauge) {
      List<Symbol> pieces = gauge.bar().pieces();
      return pieces.stream().map(end -> List.of(pieces.get(pieces.size() - 1), end)).toList();
    } else if (format instanceof Format.Big big) {
      return List.of(big.number().symbols());
    }
    return List.of(format instanceof Format.Digits digits ? digits.pattern() : List.of());
  }

  private static LiveField language(
      Scope scope, List<Wording> languages, @Nullable LocatedText chosen) {
    List<List<Symbol>> texts = new ArrayList<>();
    List<String> typed = new ArrayList<>();
    int width = 1;
    for (Wording language : languages) {
      Line name =
          scope.fitted(LineBuilder.literal(scope, language.name()), scope.columns(), "a row");
      texts.add(List.copyOf(name.symbols("a language's name", scope.diagnostics())));
      typed.add(language.name().value());
      width = Math.max(width, name.width());
    }
    return new LiveField(
        LANGUAGE,
        LiveField.Type.UINT8,
        LiveField.Range.ofChoices(languages.size()),
        0,
        false,
        new Format.Choices(List.copyOf(texts), List.copyOf(typed), width, Align.LEFT),
        Condition.NEVER,
        new Value.Whole(chosen == null ? 0 : numberOf(chosen, languages)),
        null);
  }

  private static int numberOf(LocatedText chosen, List<Wording> languages) {
    String wanted = Values.asKeyword(chosen.value());
    for (int i = 0; i < languages.size(); i++) {
      Wording language = languages.get(i);
      if (wanted.equals(Values.asKeyword(language.code()))
          || wanted.equals(Values.asKeyword(language.name().value()))) {
        return i;
      }
    }
    List<String> codes = languages.stream().map(Wording::code).toList();
    throw chosen.error(
        "the layout has no language \""
            + chosen.value()
            + (codes.size() == 1 ? "\", or --language leaves it out" : "\"")
            + "; it has "
            + String.join(", ", codes));
  }

  private LiveField list(Scope scope, String name, List<KeywordMap> items) {
    Format.Letters format = texts.format(scope, items, scope.columns() - 1, Align.LEFT, 0);
    Location location = items.get(0).require("each").location();
    values.add(
        name,
        given.text(name).isPresent() || given.list(name).isPresent(),
        text -> new Value.Entries(entriesOf(text.value())));
    return new LiveField(
        name,
        LiveField.Type.LIST,
        RunTimeText.NO_RANGE,
        0,
        false,
        format,
        Condition.NEVER,
        new Value.Entries(examples(scope, name, items, format)),
        location);
  }

  /** {@code --set} gives the entries with commas between them, and {@code --vars} as a list. */
  private List<Value.Bytes> examples(
      Scope scope, String name, List<KeywordMap> items, Format.Letters format) {
    Optional<String> set = given.text(name).map(LocatedText::value);
    if (set.isPresent()) {
      return entriesOf(set.get());
    }
    Node typed = given.list(name).orElse(null);
    for (int i = 0; i < items.size() && typed == null; i++) {
      typed = items.get(i).get("example");
    }
    if (typed == null) {
      return EXAMPLE_ENTRIES.stream().map(Value.Bytes::of).toList();
    }
    List<Value.Bytes> labels = new ArrayList<>();
    for (Node label : Values.items(typed)) {
      scope.attempt(() -> labels.add(texts.example(scope, label, format)));
    }
    return List.copyOf(labels);
  }

  private static List<Value.Bytes> entriesOf(String typed) {
    return typed.isEmpty()
        ? List.of()
        : Arrays.stream(typed.split(",", -1)).map(Value.Bytes::composed).toList();
  }
}
