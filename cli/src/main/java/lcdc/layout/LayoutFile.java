package lcdc.layout;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import lcdc.diagnostic.Diagnostics;
import lcdc.display.Display;
import lcdc.layout.field.Lists;
import lcdc.layout.glyph.FontReader;
import lcdc.layout.glyph.GlyphReader;
import lcdc.layout.glyph.Pictures;
import lcdc.layout.language.Languages;
import lcdc.layout.live.LiveReader;
import lcdc.layout.live.ResidentLayout;
import lcdc.layout.text.GivenValues;
import lcdc.layout.text.KeptGlyphs;
import lcdc.layout.text.Scope;
import lcdc.layout.text.Transliteration;
import lcdc.layout.value.Keys;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.LayoutFiles;
import lcdc.layout.value.Values;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Unreadable;
import lcdc.live.model.LiveLayout;
import lcdc.screen.Layout;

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

  LayoutFile(Node root, Path folder, LayoutOptions options) {
    if (root.isAbsent()) {
      throw root.error("the layout is empty; it needs \"display\" and \"screens\"");
    }
    this.root = root;
    this.folder = folder;
    this.options = options;
    // This key decides which others there are. The reading proper repeats any messages.
    KeywordMap keys = KeywordMap.of(root, KEYS.when(true), new Diagnostics());
    this.live = keys.read("live", keys.has("live"), Values::flag);
  }

  boolean isLive() {
    return live;
  }

  Layout read(Diagnostics diagnostics) {
    if (live) {
      throw root.error("this is a live layout, and only one of streams will do here");
    }
    return Transliteration.settle(options.transliterate(), diagnostics, this::readStreams);
  }

  private Layout readStreams(Transliteration words, Diagnostics diagnostics) {
    KeptGlyphs kept = new KeptGlyphs();
    if (options.replacement() != null) {
      // A trial reading finds which glyphs the fields must give up. The real one repeats its
      // messages.
      Diagnostics trial = new Diagnostics();
      trial.attempt(() -> new Pass(file -> {}, kept, words, trial).streams());
    }
    return new Pass(options.onFileRead(), kept, words, diagnostics).streams();
  }

  LiveLayout readLive(Diagnostics diagnostics) {
    return readLive(diagnostics, (reader, read) -> read);
  }

  ResidentLayout readResident(Diagnostics diagnostics) {
    return readLive(diagnostics, LiveReader::resident);
  }

  private <T> T readLive(Diagnostics diagnostics, BiFunction<LiveReader, LiveLayout, T> finish) {
    return Transliteration.settle(
        options.transliterate(),
        diagnostics,
        (words, found) ->
            new Pass(options.onFileRead(), new KeptGlyphs(), words, found).live(finish));
  }

  /** One reading. It begins with all that is the same for both kinds and in every language. */
  private final class Pass {
    private final KeywordMap layout;
    private final boolean displayIsSure;
    private final GivenValues given;
    private final Pictures pictures;
    private final Definitions definitions;
    private final Scope scope;
    private final Languages languages;

    Pass(
        Consumer<Path> onFileRead,
        KeptGlyphs kept,
        Transliteration words,
        Diagnostics diagnostics) {
      LayoutFiles files = new LayoutFiles(folder, onFileRead);
      layout = KeywordMap.of(root, KEYS.when(live), diagnostics);
      layout.flag("live");
      Diagnostics ofDisplay = new Diagnostics();
      Display display = new DisplayReader(files, ofDisplay).read(layout, options.display());
      ofDisplay.all().forEach(diagnostics::add);
      displayIsSure = !ofDisplay.hasErrors();
      given = new GivenValues(options.varsFiles(), options.values(), diagnostics);
      pictures = new Pictures(display, files, diagnostics);
      GlyphReader glyphs = new GlyphReader(display, pictures, diagnostics);
      definitions = new Definitions(layout, given, glyphs, diagnostics);
      scope =
          definitions.scope(
              display, live, options, new FontReader(files, pictures, diagnostics), kept, words);
      languages = new Languages(layout, options.language(), files, diagnostics);
    }

    Layout streams() {
      Scope texts = scope.in(languages.first().translation(), List.of(), scope.diagnostics());
      Lists lists = new Lists(texts, layout.get("lists"), given);
      definitions.readFields(texts, lists);
      Layout read = new ContentsReader(texts, pictures, displayIsSure).read(layout, lists);
      reportUnused(lists.names());
      return read;
    }

    <T> T live(BiFunction<LiveReader, LiveLayout, T> finish) {
      LiveReader reader = new LiveReader(scope, layout, definitions.fields(), given, pictures);
      Optional<LiveLayout> read = reader.read(languages.all());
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
