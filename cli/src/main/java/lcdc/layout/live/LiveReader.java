package lcdc.layout.live;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.layout.field.Lists;
import lcdc.layout.field.RunTimeText;
import lcdc.layout.glyph.Pictures;
import lcdc.layout.language.Languages.Wording;
import lcdc.layout.text.GivenValues;
import lcdc.layout.text.Scope;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.yaml.Mapping;
import lcdc.layout.yaml.Node;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveLayout;
import lcdc.live.model.Place;
import lcdc.live.model.Repertoire;

/** Reads a layout's fields and places for the runtime, once for each language. */
public final class LiveReader {
  private final Scope scope;
  private final KeywordMap layout;
  private final GivenValues given;
  private final Pictures pictures;
  private final PlaceNames placeNames;
  private final LiveFields fields;
  private final RunTimeText texts = new RunTimeText();
  private final Pages pages = new Pages();
  private final Map<String, Integer> actions = new LinkedHashMap<>();
  private final Set<String> listNames = new LinkedHashSet<>();

  /** The {@code scope} has the layout's vars and glyphs, and the names of its fields. */
  public LiveReader(
      Scope scope,
      KeywordMap layout,
      List<Mapping.Entry> fieldEntries,
      GivenValues given,
      Pictures pictures) {
    this.scope = scope;
    this.layout = layout;
    this.given = given;
    this.pictures = pictures;
    this.placeNames = new PlaceNames(scope, layout);
    this.fields =
        new LiveFields(
            scope,
            fieldEntries,
            MenuReader.listsIn(placeNames.entries(PlaceNames.PlaceKind.MENU), scope.diagnostics()),
            given,
            texts);
  }

  /** The layout, or nothing if there has been an error. */
  public Optional<LiveLayout> read(List<Wording> wordings) {
    Node transitions = layout.get("transitions");
    if (transitions != null && scope.live()) {
      scope
          .diagnostics()
          .warning(
              transitions.location(),
              "a live layout needs no \"transitions\", as its runtime always sends only what differs; remove them");
    }
    int start = layout.read("start", 0, node -> placeNames.numberOf(node, scope.diagnostics()));
    List<LiveLayout.Language> languages = new ArrayList<>();
    languages.add(read(wordings, wordings.get(0), scope.diagnostics()));
    Set<List<Object>> reported = new HashSet<>();
    scope.diagnostics().all().forEach(message -> reported.add(placeOf(message)));
    for (Wording wording : wordings.subList(1, wordings.size())) {
      Diagnostics found = new Diagnostics();
      languages.add(read(wordings, wording, found));
      for (Diagnostic message : found.all()) {
        if (!reported.contains(placeOf(message))) {
          scope.diagnostics().add(naming(wording, message));
        }
      }
    }
    if (scope.diagnostics().hasErrors()) {
      return Optional.empty();
    }
    Repertoire repertoire =
        Repertoires.of(scope, wordings.stream().map(Wording::code).toList(), texts);
    LiveLayout read =
        new LiveLayout(
            scope.display(),
            List.copyOf(languages),
            List.copyOf(actions.keySet()),
            start,
            repertoire,
            scope.alphabet().glyphNames());
    return Optional.of(new SlotFitter(scope).fitted(read));
  }

  /** The layout that has been read, for lcdc to run itself. */
  public ResidentLayout resident(LiveLayout read) {
    Repertoire everything = Repertoires.everything(scope, read.repertoire());
    return new ResidentLayout(
        new LiveLayout(
            read.display(),
            read.languages(),
            read.actions(),
            read.start(),
            everything,
            read.glyphNames()),
        fields.values());
  }

  /** The names under "lists" and after "each", once the layout has been read. */
  public Set<String> listNames() {
    return listNames;
  }

  private LiveLayout.Language read(List<Wording> all, Wording wording, Diagnostics diagnostics) {
    Scope own = scope.in(wording.translation(), fields.names(), diagnostics);
    Lists lists = new Lists(own, layout.get("lists"), given);
    listNames.addAll(lists.names());
    listNames.addAll(fields.listNames());
    Map<Integer, LiveField> read = fields.read(own, lists, all);
    Links links = new Links(own, placeNames, actions);
    List<Place> places = new PlaceReader(own, placeNames, links, pages, pictures, read).read();
    own.numbers()
        .refuseTestsOf(
            read.values().stream()
                .filter(field -> field.type() == LiveField.Type.TEXT)
                .map(LiveField::name)
                .collect(toSet()));
    return new LiveLayout.Language(wording.code(), List.copyOf(read.values()), places);
  }

  /** What the first language was told at some place, the others are not told again. */
  private static List<Object> placeOf(Diagnostic message) {
    return List.of(message.severity(), String.valueOf(message.location()));
  }

  /** A message that points into the layout itself has to say which language it is about. */
  private Diagnostic naming(Wording wording, Diagnostic message) {
    Location at = message.location();
    return at != null && !at.file().equals(layout.location().file())
        ? message
        : new Diagnostic(
            message.severity(), at, "in the language " + wording.code() + ", " + message.message());
  }
}
