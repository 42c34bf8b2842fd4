package lcdc.preview;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Progress;
import lcdc.diagnostic.TerminalText;
import lcdc.display.Display;
import lcdc.emulator.Glass;
import lcdc.font.DotArt;
import lcdc.font.Glyph;
import lcdc.live.Walkthrough;
import lcdc.live.model.Place;
import lcdc.preview.scene.Scene;
import lcdc.screen.Screen;
import org.jspecify.annotations.Nullable;

/** Writes what one display shows, in any format of preview. */
public final class Previewer {
  public static final int USUAL_SCALE = 6;
  public static final int LARGEST_SCALE = 64;

  private static final int MOST_ON_A_SHEET = 1000;

  /** A terminal that previews are shown in: its colours, and its width in characters. */
  public record TerminalView(TerminalPainter.Palette palette, int columns) {}

  /** A picture on a sheet, which is made only when its turn comes. */
  public record SheetItem(String label, Supplier<Glass> glass) {}

  private final Display display;
  private final Map<Glyph, String> glyphNames;
  private final TextFrame text;
  private final Appearance appearance;
  private final @Nullable TerminalView terminal;
  private final Progress progress;

  /**
   * For text, {@code glyphNames} has what custom glyphs were written as. With a terminal, text
   * shows the real dots where it has room.
   */
  public Previewer(
      Display display,
      Map<Glyph, String> glyphNames,
      Appearance appearance,
      @Nullable TerminalView terminal,
      Progress progress) {
    this.terminal = terminal;
    this.glyphNames = glyphNames;
    this.display = display;
    this.text = new TextFrame(display.rom(), glyphNames);
    this.appearance = appearance;
    this.progress = progress;
  }

  /** Writes all of a playback as a GIF, or its first picture in any other format. */
  public void write(Playback playback, PreviewFormat format, OutputStream out) throws IOException {
    if (format == PreviewFormat.GIF) {
      writeGif(playback, out);
    } else if (format.isPicture()) {
      format.write(picture(painter(), playback.frame(0), format), out);
    } else {
      out.write(asText(playback.frame(0), format, 1).getBytes(UTF_8));
    }
  }

  /**
   * Writes a GIF that repeats, with the keys that are used under the display. {@code glassOf} plays
   * a screen.
   */
  public void writeFilm(
      List<Walkthrough.Shot> shots, Function<Screen, Glass> glassOf, OutputStream out)
      throws IOException {
    Set<Place.Key> keys = EnumSet.noneOf(Place.Key.class);
    shots.stream().map(Walkthrough.Shot::held).filter(Objects::nonNull).forEach(keys::add);
    writeGif(
        List.copyOf(keys),
        true,
        out,
        recorder -> {
          for (int number = 0; number < shots.size(); number++) {
            Walkthrough.Shot shot = shots.get(number);
            recorder.hold(shot.held());
            recorder.show(
                glassOf.apply(shot.screen()), TimeUnit.MILLISECONDS.toNanos(shot.millis()));
            progress.report("drawing frames", number, shots.size());
          }
        });
  }

  /** Writes several screens in one file, each under its label. */
  public void writeSheet(List<SheetItem> items, PreviewFormat format, OutputStream out)
      throws IOException {
    if (format.isPicture()) {
      requireRoomFor(items.size());
      Painter painter = painter();
      List<Sheet.Figure> figures = new ArrayList<>();
      for (SheetItem item : items) {
        figures.add(figure(painter, item, format));
      }
      format.write(painter.sheet(figures), out);
      return;
    }
    String gap = "";
    for (SheetItem item : items) {
      String heading = gap + TerminalText.printable(item.label()) + ":\n";
      out.write((heading + asText(item.glass().get(), format, 1)).getBytes(UTF_8));
      gap = "\n";
    }
  }

  public Appearance appearance() {
    return appearance;
  }

  /** The picture of a place in a chart, described by its text. */
  public Excerpt.Picture pictureOf(Excerpt excerpt) {
    Excerpt.Picture picture = painter().picture(excerpt);
    List<String> rows = text.rows(excerpt.glass());
    for (Excerpt.Row row : excerpt.more()) {
      String whole = text.rows(row.glass()).get(row.row());
      rows.add(
          " ".repeat(row.firstColumn())
              + whole.substring(whole.offsetByCodePoints(0, row.firstColumn())));
    }
    return new Excerpt.Picture(
        picture.scene().describedAs(String.join("\n", rows)), picture.rowMiddles());
  }

  /** Writes a sheet whose rows are equally long, and may have gaps. Text is in columns too. */
  public void writeRows(
      List<List<Optional<SheetItem>>> rows, PreviewFormat format, OutputStream out)
      throws IOException {
    if (!format.isPicture()) {
      out.write(inColumns(rows, format).getBytes(UTF_8));
      return;
    }
    int columns = rows.get(0).size();
    requireRoomFor(rows.size() * columns);
    Painter painter = painter();
    Sheet.Figure gap = new Sheet.Figure("", new Scene(0, painter.blank().height(), List.of()));
    List<Sheet.Figure> figures =
        rows.stream()
            .flatMap(List::stream)
            .map(cell -> cell.map(item -> figure(painter, item, format)).orElse(gap))
            .toList();
    format.write(painter.sheet(figures, columns), out);
  }

  private String inColumns(List<List<Optional<SheetItem>>> rows, PreviewFormat format) {
    Function<SheetItem, String> block =
        item ->
            TerminalText.printable(item.label())
                + ":\n"
                + asText(item.glass().get(), format, rows.get(0).size());
    return TextColumns.of(
        rows.stream()
            .map(row -> row.stream().map(cell -> cell.map(block).orElse("")).toList())
            .toList());
  }

  private Painter painter() {
    return new Painter(display, appearance);
  }

  /** A picture as text. {@code abreast} is how many share the width of the terminal. */
  private String asText(Glass glass, PreviewFormat format, int abreast) {
    if (format == PreviewFormat.DOTS) {
      return DotArt.format(glass.dots(true), glass.font());
    } else if (terminal == null) {
      return text.draw(glass);
    }
    int room = (terminal.columns() + TextColumns.GAP) / abreast - TextColumns.GAP;
    return new TerminalPainter(display, glyphNames, terminal.palette()).paintStill(glass, room);
  }

  private Scene picture(Painter painter, Glass glass, PreviewFormat format) {
    Scene picture = painter.picture(glass);
    return format == PreviewFormat.SVG
        ? picture.describedAs(String.join("\n", text.rows(glass)))
        : picture;
  }

  private Sheet.Figure figure(Painter painter, SheetItem item, PreviewFormat format) {
    return new Sheet.Figure(item.label(), picture(painter, item.glass().get(), format));
  }

  private static void requireRoomFor(int screens) {
    if (screens > MOST_ON_A_SHEET) {
      throw new BadInputException(
          null,
          "a sheet holds "
              + MOST_ON_A_SHEET
              + " screens, not "
              + screens
              + "; use --out-dir or --screen");
    }
  }

  private void writeGif(Playback playback, OutputStream out) throws IOException {
    writeGif(
        List.of(),
        playback.loops(),
        out,
        recorder ->
            playback.play(
                (number, glass, nanos) -> {
                  recorder.show(glass, nanos);
                  progress.report("drawing frames", number, playback.frames());
                }));
  }

  private void writeGif(
      List<Place.Key> keys, boolean loops, OutputStream out, Consumer<GifRecorder> frames)
      throws IOException {
    Painter painter = painter();
    PreviewFormat.GIF.requireFit(painter.blank());
    GifRecorder recorder = painter.recorder(keys, loops, out);
    try {
      frames.accept(recorder);
      recorder.finish();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
