package lcdc.layout;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;
import lcdc.display.Display;
import lcdc.font.Typesetter;
import lcdc.layout.animation.AnimationReader;
import lcdc.layout.animation.Scrolling;
import lcdc.layout.field.Lists;
import lcdc.layout.glyph.GlyphReader;
import lcdc.layout.glyph.Pictures;
import lcdc.layout.screen.Canvas;
import lcdc.layout.screen.Placement;
import lcdc.layout.screen.RowWriter;
import lcdc.layout.screen.SlotCheck;
import lcdc.layout.text.Alphabet;
import lcdc.layout.text.GivenValues;
import lcdc.layout.text.KeptGlyphs;
import lcdc.layout.text.Limits;
import lcdc.layout.text.LineBuilder;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.Namespace;
import lcdc.layout.text.Scope;
import lcdc.layout.value.Keys;
import lcdc.layout.value.KeywordMap;
import lcdc.layout.value.LayoutFiles;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.YamlReader;
import lcdc.screen.Layout;
import lcdc.screen.Screen;

/** Reads a layout, or plain text as a layout of one screen. */
public final class LayoutReader {
  public static final Keys KEYS =
      Keys.of("a layout", "display fonts vars lists fields glyphs screens transitions animations");

  /** The name of the screen that plain text makes. */
  private static final String TEXT_SCREEN = "text";

  private LayoutReader() {}

  /**
   * Reads a layout file. All its errors and warnings go to the diagnostics, in the file's order.
   *
   * @param folder where the names of images, fonts and ROM files start from
   * @throws BadInputException with all the diagnostics, if there is an error among them
   */
  public static Layout read(
      SourceText source, Path folder, LayoutOptions options, Diagnostics diagnostics) {
    LayoutFiles files = new LayoutFiles(folder, options.onFileRead());
    return inOrder(
        source,
        diagnostics,
        found -> {
          Node root = YamlReader.read(source, keysOfListItems(), found);
          KeptGlyphs kept = new KeptGlyphs();
          if (options.replacement() != null) {
            // A trial reading finds which glyphs the fields must give up. The real one repeats its
            // messages.
            Diagnostics trial = new Diagnostics();
            LayoutFiles unheard = new LayoutFiles(folder, file -> {});
            trial.attempt(() -> readLayout(root, unheard, options, kept, trial));
          }
          return readLayout(root, files, options, kept, found);
        });
  }

  /**
   * Makes one screen of plain text, a row for each line. Braces in it are only braces.
   *
   * @throws BadInputException with all the diagnostics, if there is an error among them
   */
  public static Layout ofText(SourceText rows, LayoutOptions options, Diagnostics diagnostics) {
    return inOrder(rows, diagnostics, found -> readText(rows, options, found));
  }

  private static Layout inOrder(
      SourceText source, Diagnostics diagnostics, Function<Diagnostics, Layout> reader) {
    Diagnostics found = new Diagnostics();
    Optional<Layout> layout = found.attempt(() -> reader.apply(found));

    // A lambda, because Comparator.comparingLong costs more at start-up.
    found.sort((a, b) -> Long.compare(positionIn(source, a), positionIn(source, b)));
    found.all().forEach(diagnostics::add);
    if (found.hasErrors()) {
      throw new BadInputException(diagnostics.all());
    }
    return layout.orElseThrow();
  }

  /**
   * Messages about options and other files sort first, and stay in the order they were found in.
   */
  private static long positionIn(SourceText source, Diagnostic diagnostic) {
    return diagnostic.location() instanceof Location.InText at && at.file().equals(source.name())
        ? (long) at.line() << Integer.SIZE | at.column()
        : 0;
  }

  private static Layout readText(SourceText rows, LayoutOptions options, Diagnostics diagnostics) {
    Display display = options.display().resolve(diagnostics);
    GivenValues given = new GivenValues(options.varsFiles(), options.values(), diagnostics);
    given.reportUntaken(Set.of(), Set.of());
    Typesetter typesetter = new Typesetter(display.rom(), display.font(), List.of(), Map.of());
    Alphabet alphabet = new Alphabet(typesetter, options.replacement(), diagnostics);
    Scope scope =
        new Scope(
            display,
            options.wrap(),
            options.truncate(),
            new Namespace(given, diagnostics),
            alphabet,
            new KeptGlyphs(),
            new Limits(),
            diagnostics);
    Canvas canvas = new Canvas(scope, null);
    RowWriter.write(scope, canvas, LineBuilder.literal(scope, LocatedText.of(rows)));
    Screen drawn = canvas.toScreen(TEXT_SCREEN, new Location.WholeFile(rows.name()));
    List<Screen> screens = List.of(new SlotCheck(scope).fitted(drawn));
    return new Layout(display, screens, List.of(), List.of(), Map.of(), alphabet.glyphNames());
  }

  /**
   * In a list, the YAML reader takes any other word before a colon for text that lacks its quotes.
   */
  private static Set<String> keysOfListItems() {
    Set<String> keys = new HashSet<>(RowWriter.ALIGNED_KEYS.names());
    keys.addAll(Placement.KEYS.names());
    keys.addAll(AnimationReader.FRAME_KEYS.names());
    keys.addAll(Scrolling.KEYS.names());
    return keys;
  }

  private static Layout readLayout(
      Node root,
      LayoutFiles files,
      LayoutOptions options,
      KeptGlyphs kept,
      Diagnostics diagnostics) {
    if (root.isAbsent()) {
      throw root.error("the layout is empty; it needs \"display\" and \"screens\"");
    }
    KeywordMap layout = KeywordMap.of(root, KEYS, diagnostics);
    Diagnostics ofDisplay = new Diagnostics();
    Display display = new DisplayReader(files, ofDisplay).read(layout, options.display());
    ofDisplay.all().forEach(diagnostics::add);
    GivenValues given = new GivenValues(options.varsFiles(), options.values(), diagnostics);
    Pictures pictures = new Pictures(display, files, diagnostics);
    GlyphReader glyphs = new GlyphReader(display, pictures, diagnostics);
    Definitions definitions = new Definitions(layout, given, glyphs, diagnostics);
    Scope scope = definitions.scope(display, options, files, kept);
    Lists lists = new Lists(scope, layout.get("lists"), given);
    definitions.readFields(scope, lists);
    Layout read = new ContentsReader(scope, pictures, !ofDisplay.hasErrors()).read(layout, lists);
    definitions.warnOfReplacedLetters(scope.alphabet());
    if (scope.names().isComplete()) {
      given.reportUntaken(scope.names().ofKinds("var", "field"), lists.names());
    }
    return read;
  }
}
