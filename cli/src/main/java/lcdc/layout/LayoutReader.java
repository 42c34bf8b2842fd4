package lcdc.layout;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;
import lcdc.layout.animation.AnimationReader;
import lcdc.layout.animation.Scrolling;
import lcdc.layout.live.MenuReader;
import lcdc.layout.live.ResidentLayout;
import lcdc.layout.screen.Placement;
import lcdc.layout.screen.RowWriter;
import lcdc.layout.yaml.YamlReader;
import lcdc.live.model.LiveLayout;
import lcdc.screen.Layout;

/** Reads a layout, or plain text as a layout of one screen. */
public final class LayoutReader {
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
  public static Result read(
      SourceText source, Path folder, LayoutOptions options, Diagnostics diagnostics) {
    return inOrder(
        source,
        diagnostics,
        found -> parse(source, folder, options, found).read(options.language(), found));
  }

  /** As {@link #read}, but any layout is read for the runtime, whether or not it is live. */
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
        source, diagnostics, found -> parse(source, folder, options, found).readResident(found));
  }

  /**
   * Makes one screen of plain text, a row for each line. Braces in it are only braces.
   *
   * @throws BadInputException with all the diagnostics, if there is an error among them
   */
  public static Layout ofText(SourceText rows, LayoutOptions options, Diagnostics diagnostics) {
    return inOrder(rows, diagnostics, found -> PlainText.read(rows, options, found));
  }

  static LayoutFile parse(
      SourceText source, Path folder, LayoutOptions options, Diagnostics diagnostics) {
    return new LayoutFile(
        YamlReader.read(source, keysOfListItems(), diagnostics), folder, options, diagnostics);
  }

  /** Runs a reader of a file, and passes its messages on as {@link #report} does. */
  static <T> T inOrder(
      SourceText source, Diagnostics diagnostics, Function<Diagnostics, T> reader) {
    Diagnostics found = new Diagnostics();
    Optional<T> layout = found.attempt(() -> reader.apply(found));
    report(source, found, diagnostics);
    return layout.orElseThrow();
  }

  /** Adds what was found in a file to the diagnostics, in the file's order. An error is thrown. */
  static void report(SourceText source, Diagnostics found, Diagnostics diagnostics) {
    // A lambda, because Comparator.comparingLong costs more at start-up.
    found.sort((a, b) -> Long.compare(positionIn(source, a), positionIn(source, b)));
    found.all().forEach(diagnostics::add);
    if (found.hasErrors()) {
      throw new BadInputException(diagnostics.all());
    }
  }

  /**
   * Messages about options and other files sort first, and stay in the order they were found in.
   */
  private static long positionIn(SourceText source, Diagnostic diagnostic) {
    return diagnostic.location() instanceof Location.InText at && at.file().equals(source.name())
        ? (long) at.line() << Integer.SIZE | at.column()
        : 0;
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
