package lcdc.layout;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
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

  Result readEither(@Nullable String language, Diagnostics diagnostics) {
    return live
        ? new Result.Live(readLive(language, diagnostics))
        : new Result.Streams(read(language, diagnostics));
  }

  Layout read(@Nullable String language, Diagnostics diagnostics) {
    if (live) {
      throw root.error("this is a live layout, and only one of streams will do here");
    }
    return Transliteration.settle(
        options.transliterate(),
        diagnostics,
        (words, found) -> readStreams(language, words, found));
  }

  private Layout readStreams(
      @Nullable String language, Transliteration words, Diagnostics diagnostics) {
    KeptGlyphs kept = new KeptGlyphs();
    if (options.replacement() != null) {
      // A trial reading finds which glyphs the fields must give up. The real one repeats its
      // messages.
      Diagnostics trial = new Diagnostics();
      trial.attempt(() -> pass(language, false, unnoticedFiles(), kept, words, trial).streams());
    }
    return pass(language, false, files(), kept, words, diagnostics).streams();
  }

  LiveLayout readLive(@Nullable String language, Diagnostics diagnostics) {
    return readLive(language, diagnostics, (reader, read) -> read);
  }

  ResidentLayout readResident(@Nullable String language, Diagnostics diagnostics) {
    return readLive(language, diagnostics, LiveReader::resident);
  }

  private <T> T readLive(
      @Nullable String language,
      Diagnostics diagnostics,
      BiFunction<LiveReader, LiveLayout, T> finish) {
    return Transliteration.settle(
        options.transliterate(),
        diagnostics,
        (words, found) ->
            pass(language, true, files(), new KeptGlyphs(), words, found).live(finish));
  }

  private LayoutFiles files() {
    return new LayoutFiles(folder, options.onFileRead());
  }

  /** A runtime holds all languages, unless one is chosen. */
  private Pass pass(
      @Nullable String language,
      boolean forRuntime,
      LayoutFiles files,
      KeptGlyphs kept,
      Transliteration words,
      Diagnostics diagnostics) {
    String chosen = forRuntime && LayoutTexts.ALL.equals(language) ? null : language;
    return new Pass(
        options,
        texts.replacements(chosen, forRuntime, files, diagnostics),
        files,
        kept,
        words,
        diagnostics);
  }

  /** No text is too long for a survey, which is to find them all. */
  private Survey survey(Replacements own) {
    Diagnostics found = new Diagnostics();
    Set<String> names =
        found
            .attempt(
                () ->
                    Transliteration.settle(
                        false,
                        found,
                        (words, messages) ->
                            new Pass(
                                    options.forAnyText(),
                                    own,
                                    unnoticedFiles(),
                                    new KeptGlyphs(),
                                    words,
                                    messages)
                                .survey()))
            .orElse(Set.of());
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
      layout.flag("live");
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
        new LiveReader(scope, layout, definitions.fields(), given, pictures)
            .survey(replacements.wordings());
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
      Layout read = new ContentsReader(own, pictures, countsSlots).read(layout, lists);
      reportUnused(lists.names());
      return read;
    }

    <T> T live(BiFunction<LiveReader, LiveLayout, T> finish) {
      LiveReader reader = new LiveReader(scope, layout, definitions.fields(), given, pictures);
      Optional<LiveLayout> read = reader.read(replacements.wordings());
      texts.reportOverlaps(replacements, scope.diagnostics());
      reportUnused(reader.listNames());
      return finish.apply(reader, read.orElseThrow(Unreadable::alreadyReported));
    }

    private void reportUnused(Set<String> listNames) {
      definitions.warnOfReplacedLetters(scope.alphabet());
      if (scope.names().isComplete()) {
        given.reportUntaken(scope.names().ofKinds("var", "field"), listNames);
      }
    }
  }
}
