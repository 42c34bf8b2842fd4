package lcdc.layout;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Diagnostics;
import lcdc.display.Display;
import lcdc.layout.LayoutReader.Result;
import lcdc.layout.field.Lists;
import lcdc.layout.glyph.FontReader;
import lcdc.layout.glyph.GlyphReader;
import lcdc.layout.glyph.Pictures;
import lcdc.layout.language.LayoutTexts;
import lcdc.layout.language.LayoutTexts.Replacements;
import lcdc.layout.language.Survey;
import lcdc.layout.live.LiveReader;
import lcdc.layout.live.ResidentLayout;
import lcdc.layout.text.GivenValues;
import lcdc.layout.text.KeptGlyphs;
import lcdc.layout.text.Scope;
import lcdc.layout.text.Translator;
import lcdc.layout.text.Transliteration;
import lcdc.layout.value.Keys;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.LayoutFiles;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Unreadable;
import lcdc.live.model.LiveLayout;
import lcdc.screen.Layout;
import org.jspecify.annotations.Nullable;

/** A layout file's YAML, which can be read for streams or for the runtime of a live layout. */
final class LayoutFile {
  static final Keys KEYS =
      Keys.of(
              "a layout",
              "display fonts vars lists fields glyphs screens transitions animations live language translations text-order")
          .andIfLive("menus messages start");

  private final Node root;
  private final Path folder;
  private final LayoutOptions options;
  private final boolean live;
  private final LayoutTexts texts;

  LayoutFile(Node root, Path folder, LayoutOptions options, Diagnostics diagnostics) {
    if (root.isAbsent()) {
      throw root.error("the layout is empty; it needs \"display\" and \"screens\"");
    }
    this.root = root;
    this.folder = folder;
    this.options = options;
    // This key decides which others there are. The reading proper repeats any messages.
    KeywordMap keys = KeywordMap.of(root, KEYS.when(true), new Diagnostics());
    this.live = keys.read("live", keys.has("live"), Values::flag);
    this.texts =
        new LayoutTexts(keys, options.varsFiles(), options.values(), this::survey, diagnostics);
  }

  boolean isLive() {
    return live;
  }

  LayoutTexts texts() {
    return texts;
  }

  /** The layout's files, for a reading that is no input of the result. */
  LayoutFiles unnoticedFiles() {
    return new LayoutFiles(folder, file -> {});
  }

  /** The layout of the kind that the file asks for. */
  Result read(@Nullable String language, Diagnostics diagnostics) {
    return live
        ? new Result.Live(readLive(language, diagnostics))
        : new Result.Streams(
            settled(diagnostics, (words, found) -> streams(language, words, found)));
  }

  LiveLayout readLive(@Nullable String language, Diagnostics diagnostics) {
    return settled(diagnostics, (words, found) -> forRuntime(language, words, found).live());
  }

  ResidentLayout readResident(Diagnostics diagnostics) {
    return settled(
        diagnostics, (words, found) -> forRuntime(options.language(), words, found).resident());
  }

  private <T> T settled(
      Diagnostics diagnostics, BiFunction<Transliteration, Diagnostics, T> reading) {
    return Transliteration.settle(options.transliterate(), diagnostics, reading);
  }

  private Layout streams(
      @Nullable String language, Transliteration words, Diagnostics diagnostics) {
    KeptGlyphs kept = new KeptGlyphs();
    if (options.replacement() != null) {
      // A trial finds which glyphs the fields must give up. The real reading repeats its messages.
      Diagnostics trial = new Diagnostics();
      trial.attempt(() -> forStreams(language, unnoticedFiles(), kept, words, trial).streams());
    }
    return forStreams(language, files(), kept, words, diagnostics).streams();
  }

  private LayoutFiles files() {
    return new LayoutFiles(folder, options.onFileRead());
  }

  private Pass forStreams(
      @Nullable String language,
      LayoutFiles files,
      KeptGlyphs kept,
      Transliteration words,
      Diagnostics diagnostics) {
    Replacements replacements = texts.replacements(language, false, files, diagnostics);
    return new Pass(options, replacements, files, kept, words, diagnostics);
  }

  /** A runtime holds all languages, unless one is chosen. */
  private Pass forRuntime(
      @Nullable String language, Transliteration words, Diagnostics diagnostics) {
    String chosen = LayoutTexts.ALL.equals(language) ? null : language;
    Replacements replacements = texts.replacements(chosen, true, files(), diagnostics);
    return new Pass(options, replacements, files(), new KeptGlyphs(), words, diagnostics);
  }

  /** No text is too long for a survey, which is to find them all. */
  private Survey survey(Replacements own) {
    Diagnostics found = new Diagnostics();
    Supplier<Set<String>> reading =
        () ->
            new Pass(
                    options.forAnyText(),
                    own,
                    unnoticedFiles(),
                    new KeptGlyphs(),
                    Transliteration.none(),
                    found)
                .survey();
    Set<String> names = found.attempt(reading).orElse(Set.of());
    Translator notes = own.wordings().get(0).translator();
    return new Survey(
        notes.uses(),
        names,
        notes.overlaps().keySet(),
        found.all().stream().filter(each -> each.severity() == Diagnostic.Severity.ERROR).toList());
  }

  /** One reading. It begins with all that is the same for both kinds and in every language. */
  private final class Pass {
    private final KeywordMap layout;

    /** After an error the display is only a guess, and so its slots are not counted. */
    private final boolean displayIsSure;

    private final GivenValues given;
    private final Pictures pictures;
    private final Definitions definitions;
    private final Scope scope;
    private final Replacements replacements;

    Pass(
        LayoutOptions options,
        Replacements replacements,
        LayoutFiles files,
        KeptGlyphs kept,
        Transliteration words,
        Diagnostics diagnostics) {
      this.replacements = replacements;
      layout = KeywordMap.of(root, KEYS.when(live), diagnostics);
      layout.flag("live"); // Reports a wrong value.
      Diagnostics ofDisplay = new Diagnostics();
      Display display = new DisplayReader(files, ofDisplay).read(layout, options.display());
      ofDisplay.all().forEach(diagnostics::add);
      displayIsSure = !ofDisplay.hasErrors();
      given = replacements.given();
      pictures = new Pictures(display, files, diagnostics);
      GlyphReader glyphs = new GlyphReader(display, pictures, diagnostics);
      definitions = new Definitions(layout, given, glyphs, diagnostics);
      scope =
          definitions.scope(
              display, live, options, new FontReader(files, pictures, diagnostics), kept, words);
    }

    /** Gives the names that may take a value. */
    Set<String> survey() {
      if (live) {
        liveReader().survey(replacements.wordings());
      } else {
        scope.attempt(() -> contents(false));
      }
      return scope.names().takingValues();
    }

    Layout streams() {
      Layout read = contents(displayIsSure);
      texts.reportOverlaps(replacements, scope.diagnostics());
      return read;
    }

    private Layout contents(boolean countsSlots) {
      Translator translator = replacements.wordings().get(0).translator();
      Scope own = scope.in(translator, List.of(), scope.diagnostics());
      Lists lists = new Lists(own, layout.get("lists"), given);
      definitions.readFields(own, lists);
      Layout read = new StreamsReader(own, pictures, countsSlots).read(layout, lists);
      reportUnused(lists.names());
      return read;
    }

    LiveLayout live() {
      return live(liveReader());
    }

    ResidentLayout resident() {
      LiveReader reader = liveReader();
      return reader.resident(live(reader));
    }

    private LiveLayout live(LiveReader reader) {
      Optional<LiveLayout> read = reader.read(replacements.wordings());
      texts.reportOverlaps(replacements, scope.diagnostics());
      reportUnused(reader.listNames());
      return read.orElseThrow(Unreadable::alreadyReported);
    }

    private LiveReader liveReader() {
      return new LiveReader(scope, layout, definitions.fields(), given, pictures);
    }

    private void reportUnused(Set<String> listNames) {
      definitions.warnOfReplacedLetters(scope.alphabet());
      if (scope.names().isComplete()) {
        given.reportUntaken(scope.names().ofKinds("var", "field"), listNames);
      }
    }
  }
}
