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
import lcdc.font.TextOrder;
import lcdc.font.Typesetter;
import lcdc.layout.animation.AnimationReader;
import lcdc.layout.animation.Scrolling;
import lcdc.layout.language.Languages;
import lcdc.layout.language.Survey;
import lcdc.layout.language.VarsFiles;
import lcdc.layout.live.MenuReader;
import lcdc.layout.live.ResidentLayout;
import lcdc.layout.screen.Canvas;
import lcdc.layout.screen.Placement;
import lcdc.layout.screen.RowWriter;
import lcdc.layout.screen.SlotCheck;
import lcdc.layout.text.Alphabet;
import lcdc.layout.text.FieldNumbers;
import lcdc.layout.text.GivenValues;
import lcdc.layout.text.KeptGlyphs;
import lcdc.layout.text.Limits;
import lcdc.layout.text.LineBuilder;
import lcdc.layout.text.LocatedText;
import lcdc.layout.text.Namespace;
import lcdc.layout.text.Scope;
import lcdc.layout.text.Translator;
import lcdc.layout.text.Transliteration;
import lcdc.layout.value.Keys;
import lcdc.layout.yaml.YamlReader;
import lcdc.live.model.LiveLayout;
import lcdc.screen.Layout;
import lcdc.screen.Screen;

/** Reads a layout, or plain text as a layout of one screen. */
public final class LayoutReader {
  public static final Keys KEYS = LayoutFile.KEYS;

  /** The name of the screen that plain text makes. */
  private static final String TEXT_SCREEN = "text";

  private LayoutReader() {}

  /** A layout of the kind that its file asks for. */
  public sealed interface Result {
    /** A layout that is compiled to streams. */
    record Streams(Layout layout) implements Result {}

    /** A layout that says {@code live: true}. */
    record Live(LiveLayout layout) implements Result {}
  }

  /**
   * Reads a layout file. All its errors and warnings go to the diagnostics, in the file's order.
   *
   * @param folder where the names of images, fonts, translations and ROM files start from
   * @throws BadInputException with all the diagnostics, if there is an error among them
   */
  public static Result readEither(
      SourceText source, Path folder, LayoutOptions options, Diagnostics diagnostics) {
    return inOrder(
        source,
        diagnostics,
        found -> parse(source, folder, options, found).readEither(options.language(), found));
  }

  /** As {@link #readEither}, where a live layout is an error. */
  public static Layout read(
      SourceText source, Path folder, LayoutOptions options, Diagnostics diagnostics) {
    return inOrder(
        source,
        diagnostics,
        found -> parse(source, folder, options, found).read(options.language(), found));
  }

  /** As {@link #readEither}, but any layout is read for the runtime, whether or not it is live. */
  public static LiveLayout readLive(
      SourceText source, Path folder, LayoutOptions options, Diagnostics diagnostics) {
    return inOrder(
        source,
        diagnostics,
        found -> parse(source, folder, options, found).readLive(options.language(), found));
  }

  /** As {@link #readLive}, for lcdc to run the layout itself. */
  public static ResidentLayout readResident(
      SourceText source, Path folder, LayoutOptions options, Diagnostics diagnostics) {
    return inOrder(
        source,
        diagnostics,
        found -> parse(source, folder, options, found).readResident(options.language(), found));
  }

  /**
   * Makes one screen of plain text, a row for each line. Braces in it are only braces.
   *
   * @throws BadInputException with all the diagnostics, if there is an error among them
   */
  public static Layout ofText(SourceText rows, LayoutOptions options, Diagnostics diagnostics) {
    return inOrder(
        rows,
        diagnostics,
        found ->
            Transliteration.settle(
                options.transliterate(),
                found,
                (words, messages) -> readText(rows, options, words, messages)));
  }

  static LayoutFile parse(
      SourceText source, Path folder, LayoutOptions options, Diagnostics diagnostics) {
    return new LayoutFile(
        YamlReader.read(source, keysOfListItems(), diagnostics), folder, options, diagnostics);
  }

  static <T> T inOrder(
      SourceText source, Diagnostics diagnostics, Function<Diagnostics, T> reader) {
    Diagnostics found = new Diagnostics();
    Optional<T> layout = found.attempt(() -> reader.apply(found));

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

  private static Layout readText(
      SourceText rows, LayoutOptions options, Transliteration words, Diagnostics diagnostics) {
    Display display = options.display().resolve(diagnostics);
    GivenValues given =
        new VarsFiles(options.varsFiles(), List.of(Languages.UNNAMED), diagnostics)
            .sort(null, Set.of(), () -> Survey.NO_TEXTS, diagnostics)
            .values();
    given.set(options.values());
    given.reportUntaken(Set.of(), Set.of());
    Typesetter typesetter = new Typesetter(display.rom(), display.font(), List.of(), Map.of());
    Alphabet alphabet =
        new Alphabet(typesetter, TextOrder.LOGICAL, words, options.replacement(), diagnostics);
    Namespace names = new Namespace(given, diagnostics);
    Scope scope =
        new Scope(
            display,
            options.wrap(),
            options.truncate(),
            false,
            Translator.NONE,
            names,
            new FieldNumbers(List.of(), names, diagnostics),
            alphabet,
            font -> {
              throw font.error("plain text has no fonts");
            },
            new KeptGlyphs(),
            new Limits(),
            diagnostics);
    Canvas canvas = new Canvas(scope, null);
    RowWriter.write(scope, canvas, LineBuilder.literal(scope, LocatedText.of(rows)));
    Screen drawn = canvas.finish(TEXT_SCREEN, new Location.WholeFile(rows.name())).screen();
    List<Screen> screens = List.of(new SlotCheck(scope).fitted(drawn));
    return new Layout(display, screens, List.of(), List.of(), Map.of(), alphabet.glyphNames());
  }

  /**
   * In a list, the YAML reader takes any other word before a colon for text that lacks its quotes.
   */
  static Set<String> keysOfListItems() {
    Set<String> keys = new HashSet<>(RowWriter.ALIGNED_KEYS.names());
    keys.addAll(Placement.KEYS.when(true).names());
    keys.addAll(MenuReader.ITEM_KEYS.names());
    keys.addAll(AnimationReader.FRAME_KEYS.names());
    keys.addAll(Scrolling.KEYS.names());
    keys.addAll(List.of("file", "image"));
    return keys;
  }
}
