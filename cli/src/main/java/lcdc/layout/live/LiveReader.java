package lcdc.layout.live;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import lcdc.diagnostic.Diagnostics;
import lcdc.font.Glyph;
import lcdc.font.Typesetter;
import lcdc.layout.field.Lists;
import lcdc.layout.field.RunTimeText;
import lcdc.layout.glyph.Pictures;
import lcdc.layout.language.LanguageMessages;
import lcdc.layout.language.Languages.Wording;
import lcdc.layout.screen.PlaceNames;
import lcdc.layout.text.GivenValues;
import lcdc.layout.text.Scope;
import lcdc.layout.text.Translator;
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
    boolean firstFailed = scope.diagnostics().hasErrors();
    List<Translator> translators = new ArrayList<>(List.of(wordings.get(0).translator()));
    LanguageMessages messages = new LanguageMessages(layout.location().file(), scope.diagnostics());
    for (Wording wording : wordings.subList(1, wordings.size())) {
      Diagnostics found = new Diagnostics();
      LiveLayout.Language language = read(wordings, wording, found);
      messages.add(wording.code(), found);
      // An error in one language is no reason not to count the glyphs of the others.
      if (!found.hasErrors()) {
        languages.add(language);
        translators.add(wording.translator());
      }
    }
    if (firstFailed) {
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
    LiveLayout fitted = new SlotFitter(scope, translators).fitted(read);
    return languages.size() == wordings.size() ? Optional.of(fitted) : Optional.empty();
  }

  /** The layout that has been read, for lcdc to run itself. */
  public ResidentLayout resident(LiveLayout read) {
    // The simulator reads the names while run-time text adds to them.
    Map<Glyph, String> glyphNames = new ConcurrentHashMap<>(read.glyphNames());
    Typesetter plain =
        new Typesetter(read.display().rom(), read.display().font(), List.of(), Map.of());
    Repertoire everything =
        new Repertoire(
            read.repertoire().codes(),
            scope.alphabet().order(),
            new ResidentAlphabet(plain, scope.alphabet(), glyphNames));
    return new ResidentLayout(
        new LiveLayout(
            read.display(), read.languages(), read.actions(), read.start(), everything, glyphNames),
        fields.values());
  }

  /** Reads the first language only, for what its translator notes. */
  public void survey(List<Wording> wordings) {
    read(wordings, wordings.get(0), scope.diagnostics());
  }

  /** The names under "lists" and after "each", once the layout has been read. */
  public Set<String> listNames() {
    return listNames;
  }

  private LiveLayout.Language read(List<Wording> all, Wording wording, Diagnostics diagnostics) {
    Scope own = scope.in(wording.translator(), fields.names(), diagnostics);
    Lists lists = new Lists(own, layout.get("lists"), given);
    listNames.addAll(lists.names());
    listNames.addAll(fields.listNames());
    Map<Integer, LiveField> read = fields.read(own, lists, all);
    Links links = new Links(own, placeNames, actions);
    List<Place> places = new PlaceReader(own, placeNames, links, pages, pictures, read).read();
    // A list first, because Collectors is slow to start.
    own.numbers()
        .refuseTestsOf(
            Set.copyOf(
                read.values().stream()
                    .filter(field -> field.type() == LiveField.Type.TEXT)
                    .map(LiveField::name)
                    .toList()));
    return new LiveLayout.Language(wording.code(), List.copyOf(read.values()), places);
  }
}
