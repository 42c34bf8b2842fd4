package lcdc.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import lcdc.api.CompileRequest.Planning;
import lcdc.capture.Replay;
import lcdc.compiler.LayoutCompiler;
import lcdc.compiler.Program;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic.Severity;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Progress;
import lcdc.diagnostic.SourceText;
import lcdc.display.Display;
import lcdc.font.BitmapFont;
import lcdc.font.FontSize;
import lcdc.font.Icons;
import lcdc.font.Rom;
import lcdc.glyphfile.GlyphFile;
import lcdc.image.ImageConverter;
import lcdc.image.SheetFont;
import lcdc.image.decode.ImageFile;
import lcdc.image.dots.ImageOptions;
import lcdc.image.dots.Selection;
import lcdc.layout.Editions;
import lcdc.layout.LayoutOptions;
import lcdc.layout.LayoutReader;
import lcdc.layout.language.Coverage;
import lcdc.layout.language.StringsFile;
import lcdc.live.model.LiveLayout;
import lcdc.output.backend.Backend.OutputFile;
import lcdc.output.font.Chart;
import lcdc.output.font.FontExport;
import lcdc.output.font.Specimen;
import lcdc.output.glyph.GlyphFormat;
import lcdc.output.glyph.GlyphSheet;
import lcdc.output.glyph.NamedArt;
import lcdc.output.listing.Listing;
import lcdc.output.program.NameCheck;
import lcdc.output.text.Writable;
import lcdc.preview.ChartFormat;
import lcdc.preview.PreviewFormat;
import lcdc.preview.scene.Scene;
import lcdc.preview.stored.Difference;
import lcdc.run.LayoutShow;
import lcdc.run.LogShow;
import lcdc.run.Show;
import lcdc.screen.Layout;
import org.jspecify.annotations.Nullable;

/**
 * lcdc as a library: one method for each thing that the command line does.
 *
 * <pre>{@code
 * Diagnostics diagnostics = new Diagnostics();
 * Toolchain lcdc = new Toolchain(diagnostics, Progress.SILENT);
 * var layout = lcdc.read(SourceText.of("ui.yaml", yaml), folder, LayoutOptions.NONE);
 * lcdc.preview(layout, PreviewRequest.DEFAULT, PreviewFormat.PNG).writeTo(out);
 * }</pre>
 *
 * <h2>The design</h2>
 *
 * <p>lcdc is a small compiler. {@link #read} turns YAML into a {@link Layout}: the cells of each
 * screen, with every character already a ROM code or a glyph. {@link LayoutCompiler} has the
 * planner find the cheapest instructions that show those cells, and replays each stream in the
 * emulator, which shares no code with the planner. Only then does {@link #compile} let one of the
 * {@link lcdc.output.Backends} print it.
 *
 * <p>A {@linkplain #preview(LayoutReader.Result, PreviewRequest, PreviewFormat) preview} goes the
 * same way, and draws the emulator's dots, so it shows what the bytes do and not what the layout
 * meant. Streams and bus captures from elsewhere reach the same emulator through a {@link Replay},
 * to be drawn or {@linkplain #decode decoded}. A {@linkplain #flow chart} and the {@linkplain
 * #dotsOf dots} of a screen test are made of such previews. The methods for glyphs and fonts need
 * no layout.
 *
 * <p>A live layout is read into a {@link lcdc.live.model.LiveLayout} instead, and compiled to
 * tables for a runtime. {@link lcdc.live.LiveState} defines what it shows; a preview takes the
 * cells from there, and then goes the same way as any screen. The methods that take {@link
 * Editions} read a layout once for each language, and those that return a {@link Show} are for a
 * display that lcdc itself keeps up to date.
 *
 * <h2>Messages and files</h2>
 *
 * <p>Errors and warnings gather in the {@link Diagnostics}, so that a user sees them all at once.
 * Work that cannot go on throws {@link BadInputException}, or {@link UsageException} if the request
 * is at fault. Messages name the parts of a request by their command-line options. An error stops
 * all later work, so make a toolchain for each job; that costs nothing. It is not thread-safe.
 *
 * <p>Nothing here knows of the process, its standard streams or the default file system. The only
 * files opened are those that a layout names, and a state file. Results are returned, or handed to
 * a writer where something must happen after they are written.
 */
public final class Toolchain {
  private final Diagnostics diagnostics;
  private final Progress progress;

  public Toolchain(Diagnostics diagnostics, Progress progress) {
    this.diagnostics = diagnostics;
    this.progress = progress;
  }

  /** Reads a YAML layout, whose pictures, fonts and ROM file are looked for from {@code folder}. */
  public LayoutReader.Result read(SourceText yaml, Path folder, LayoutOptions options) {
    return LayoutReader.read(yaml, folder, options, diagnostics);
  }

  /** The same for a runtime, whether or not the layout says that it is live. */
  public LiveLayout readLive(SourceText yaml, Path folder, LayoutOptions options) {
    return LayoutReader.readLive(yaml, folder, options, diagnostics);
  }

  /** Makes a layout of one screen from lines of plain text. The options must name a display. */
  public LayoutReader.Result readText(SourceText rows, LayoutOptions options) {
    return new LayoutReader.Result.Streams(LayoutReader.ofText(rows, options, diagnostics));
  }

  /** Reads any layout for a {@link lcdc.run.Runner} to keep on a display. */
  public Show show(SourceText yaml, Path folder, LayoutOptions options) {
    return new LayoutShow(LayoutReader.readResident(yaml, folder, options, diagnostics));
  }

  /** The same for plain text, which is cut where it is too long, and may have any characters. */
  public Show showText(SourceText rows, LayoutOptions options) {
    return new Show.Fixed(
        LiveLayout.ofText(LayoutReader.ofText(rows, options.forAnyText(), diagnostics)));
  }

  /** The same for lines that scroll up the display which the options name. */
  public Show showLog(LayoutOptions options, Path folder) {
    return LogShow.of(options, folder, diagnostics);
  }

  /**
   * Compiles a layout, and calls the writer once unless there is an error. A state file is locked
   * meanwhile, and claims the stream's end only after the writer has returned.
   */
  public void compile(
      LayoutReader.Result layout, CompileRequest request, Consumer<List<OutputFile>> writer) {
    new Compilation(layout, request.planning(), diagnostics, progress).write(request, writer);
  }

  /** Reports what compiling every stream would, with names that start with {@code prefix}. */
  public void check(LayoutReader.Result layout, Planning planning, String prefix) {
    Program program = new Compilation(layout, planning, diagnostics, progress).program(true);
    NameCheck.run(program, prefix, diagnostics);
  }

  /**
   * The same in every language, with warnings of what is not translated. Statistics are those of
   * the first language, and then how complete each one is.
   *
   * @return the editions that could be read
   */
  public List<Editions.Edition> check(Editions layout, Planning planning, String prefix) {
    Planning quiet = new Planning(planning.goal(), planning.budgetNanos(), null);
    List<Editions.Edition> checked = new ArrayList<>();
    layout.forEach(
        false,
        edition -> {
          checked.add(edition);
          new Toolchain(edition.diagnostics(), progress)
              .check(edition.layout(), checked.size() == 1 ? planning : quiet, prefix);
        });
    List<Coverage> coverage = layout.coverage();
    if (planning.statistics() != null && !coverage.isEmpty()) {
      planning
          .statistics()
          .accept((checked.isEmpty() ? "" : "\n") + Statistics.ofLanguages(coverage));
    }
    return checked;
  }

  /** The dots of every place in each language of an edition, to be stored or compared. */
  public List<PlaceDots> dotsOf(Editions.Edition edition) {
    return PlacePictures.of(edition, progress);
  }

  /** A PNG of pictures that are not as they were stored. */
  public Writable drawDifferences(List<Difference> differences, Display display) {
    return out -> PreviewFormat.PNG.write(Difference.sheetOf(differences, display), out);
  }

  /** The new content of a file that lists a layout's texts for translators. */
  public byte[] strings(SourceText yaml, Path folder, LayoutOptions options, StringsFile file) {
    return new Editions(yaml, folder, options, diagnostics).updated(file);
  }

  /** One screen, one animation, one state of a live layout, or a labelled sheet of several. */
  public Writable preview(
      LayoutReader.Result layout, PreviewRequest request, PreviewFormat format) {
    return layout instanceof LayoutReader.Result.Live live
        ? new LivePreview(live.layout(), request, diagnostics, progress).asOne(format)
        : new LayoutPreview(Compilation.screensOf(layout), request, diagnostics, progress)
            .asOne(format);
  }

  /**
   * Plays a stream or a capture, which messages call {@code name}. If it breaks off, this shows
   * what came before, and {@link Replay#damage} says why.
   */
  public Writable preview(Replay replay, String name, PreviewRequest request, PreviewFormat format)
      throws IOException {
    return ReplayPreview.of(replay, name, request, format, diagnostics, progress);
  }

  /** A chart of a layout's places and the ways between them, as a picture. */
  public Writable flow(LayoutReader.Result layout, PreviewRequest request, PreviewFormat format) {
    Scene chart = FlowPreview.chart(layout, request, format, diagnostics);
    return out -> format.write(chart, out);
  }

  /** A sheet that has each place in every language, side by side. */
  public Writable preview(Editions layout, PreviewRequest request, PreviewFormat format) {
    return new LanguageSheet(layout, request, format, diagnostics, progress).asOne();
  }

  /** Such a sheet for each place, by a file name. */
  public Map<String, Writable> previewEach(
      Editions layout, PreviewRequest request, PreviewFormat format) {
    return new LanguageSheet(layout, request, format, diagnostics, progress).asFiles();
  }

  /** A preview of each screen and animation, by a file name. With no format, PNGs and GIFs. */
  public Map<String, Writable> previewEach(
      LayoutReader.Result layout, PreviewRequest request, @Nullable PreviewFormat format) {
    return layout instanceof LayoutReader.Result.Live live
        ? new LivePreview(live.layout(), request, diagnostics, progress).asFiles(format)
        : new LayoutPreview(Compilation.screensOf(layout), request, diagnostics, progress)
            .asFiles(format);
  }

  /**
   * Hands the writer a listing of a stream or a capture, which is played as that is written, and
   * then reports its faults. If {@code strict}, a warning is an error too.
   */
  public void decode(Replay replay, boolean asJson, boolean strict, Consumer<Writable> writer) {
    writer.accept(
        asJson ? out -> Listing.writeJson(replay, out) : out -> Listing.writeText(replay, out));
    replay.faults().forEach(fault -> diagnostics.add(replay.diagnosticOf(fault)));
    replay.damage().forEach(diagnostics::add);
    if (strict && !diagnostics.hasErrors() && hasWarnings()) {
      diagnostics.error(null, "there are warnings, and --strict fails on them");
    }
  }

  /**
   * A drawing of a picture, or one for each of its frames.
   *
   * @param label what messages call the file
   * @param name what the drawing is called in generated code
   */
  public List<NamedArt> drawPicture(
      ImageFile file, String label, String name, ImageOptions options, Display display) {
    return new Drawings(display.rom(), display.font(), diagnostics)
        .ofPicture(file.reportingTo(progress), label, name, options);
  }

  /**
   * A drawing of each different character, from the first font that has it. With no fonts, it is
   * the ROM's or else the built-in font's.
   */
  public List<NamedArt> drawCharacters(List<BitmapFont> fonts, String characters, Display display) {
    diagnostics.throwIfErrors();
    return new Drawings(display.rom(), display.font(), diagnostics).ofCharacters(fonts, characters);
  }

  /** Those drawings of a file that are picked, under any names that are given. */
  public List<NamedArt> select(List<NamedArt> drawings, String label, Selection selection) {
    return Drawings.select(drawings, new Location.WholeFile(label), selection);
  }

  /** A sheet as a font, given the character of each tile. */
  public BitmapFont readSheet(
      ImageFile file, String label, String characters, ImageOptions options, Display display) {
    ImageConverter converter =
        new ImageConverter(options, display.rom(), display.font(), diagnostics);
    return new SheetFont(converter, file.reportingTo(progress)).read(label, characters);
  }

  /** The glyphs of a layout or a source file as a font. A layout's are for its own display. */
  public FontExport asFont(GlyphFile file, byte[] bytes) {
    GlyphFile own = file.forOwnDisplay(bytes);
    return FontExport.of(file.label(), own.read(bytes), own.display().rom(), own.display().font());
  }

  /** A drawing of an icon such as {@code icon:heart}, or one of each icon of a series. */
  public List<NamedArt> drawIcons(String name) {
    return Drawings.ofIcons(name);
  }

  /** The CGRAM bytes of drawings. */
  public Writable glyphs(List<NamedArt> drawings, Display display, GlyphFormat format) {
    diagnostics.throwIfErrors();
    return Writable.of(
        new GlyphSheet(drawings, display.font(), display.rom()).write(format, diagnostics));
  }

  /** Every character of a ROM. */
  public Writable chart(Rom rom, FontSize size, ChartFormat format) {
    return format.write(Chart.of(rom, size));
  }

  /** Every icon, with its name. */
  public Writable chart(Icons icons, ChartFormat format) {
    return format.write(icons);
  }

  /** Every character of a font that fits a cell, as it would stand beside the display's letters. */
  public Writable chart(BitmapFont font, Display display, ChartFormat format) {
    Chart chart = Chart.of(font, display.rom(), display.font());
    Location file = new Location.WholeFile(font.name());
    int all = font.codePoints().size();
    int tooLarge = all - chart.cells().size();
    if (tooLarge == all) {
      throw new BadInputException(
          file,
          "no character of this font fits a cell of "
              + display.font()
              + " dots; use a smaller font");
    }
    if (tooLarge > 0) {
      diagnostics.warning(
          file, "left out as too large for a cell: " + tooLarge + " of " + all + " characters");
    }
    return format.write(chart);
  }

  /**
   * Hands the writer a table of how each ROM would show some rows, with each cell's dots if asked.
   * Then reports what even the best of them cannot show.
   */
  public void find(
      List<String> rows,
      List<Rom> roms,
      FontSize size,
      List<BitmapFont> fonts,
      boolean withDots,
      Consumer<Writable> writer) {
    List<Specimen> specimens = new ArrayList<>();
    for (Rom rom : roms) {
      specimens.add(Specimen.of(rows, rom, size, fonts));
    }
    writer.accept(Writable.of(Specimen.print(specimens, withDots)));
    Specimen best =
        Collections.min(specimens, Comparator.comparingInt(each -> each.missing().size()));
    best.missing().values().forEach(why -> diagnostics.error(null, why));
  }

  private boolean hasWarnings() {
    return diagnostics.all().stream().anyMatch(message -> message.severity() == Severity.WARNING);
  }
}
