package lcdc.command;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lcdc.command.io.Inputs;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.SourceText;
import lcdc.diagnostic.Spelling;
import lcdc.display.Display;
import lcdc.font.Bdf;
import lcdc.font.BitmapFont;
import lcdc.font.BuiltInFont;
import lcdc.font.Rom;
import lcdc.font.RomFile;
import lcdc.font.Roms;
import lcdc.output.font.Chart;
import lcdc.output.font.ChartText;
import lcdc.preview.GlyphChart;
import lcdc.preview.scene.Png;
import lcdc.preview.scene.Scene;
import lcdc.preview.scene.Svg;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "chart",
    header = "Show every character of a ROM or a font.",
    description =
        "The dots of a ROM come as a ROM file, which you can edit for another chip. The glyphs of a font stand as they would beside the letters of --rom.",
    footer = {
      "  lcdc font chart a02 -f text",
      "  lcdc font chart cyrillic -o cyrillic.png",
      "  lcdc font chart a00 -o my-module.rom",
      "  lcdc font chart built-in -o built-in.png",
      "  lcdc font chart samples/glyphs/polish.bdf"
    })
final class FontChartCommand extends Subcommand {
  private static final int PICTURE_COLUMNS = 16;

  enum Format {
    DOTS,
    TEXT,
    PNG,
    SVG;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What help and completion offer as a source. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.concat(Roms.NAMES.stream(), Stream.of(BuiltInFont.NAME)).iterator();
    }
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "SOURCE",
      completionCandidates = Names.class,
      description = "${COMPLETION-CANDIDATES}, a ROM file or a BDF font (default: --rom, or a00).")
  private @Nullable String source;

  @Mixin private OutputOption output;

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      description = "${COMPLETION-CANDIDATES} (default: as the output's extension says, or dots).")
  private @Nullable Format chosenFormat;

  @Mixin private CellOptions cell;

  @Override
  void run(Run run) {
    Display display = cell.display(run);
    Chart chart =
        source == null ? Chart.of(display.rom(), display.font()) : chartOf(source, display, run);
    switch (output.format(
        chosenFormat, Map.of("png", Format.PNG, "svg", Format.SVG), Format.DOTS)) {
      case DOTS -> output.writeText(run, ChartText.dots(chart));
      case TEXT -> output.writeText(run, ChartText.table(chart));
      case SVG -> output.writeText(run, Svg.of(picture(chart)));
      case PNG -> output.claim(run).forBinary().write(out -> Png.write(picture(chart), out));
    }
  }

  private static Chart chartOf(String name, Display display, Run run) {
    Optional<Rom> rom = Roms.builtIn(name);
    if (rom.isPresent()) {
      return Chart.of(rom.get(), display.font());
    }
    if (name.equalsIgnoreCase(BuiltInFont.NAME)) {
      return chartOf(BuiltInFont.beside(display.rom(), display.font()), display, run);
    }
    String extension = FileNames.extension(name);
    if (extension.isEmpty()
        && !name.equals(Inputs.STANDARD_STREAM)
        && Files.notExists(run.host().path(name))) {
      List<String> names = new ArrayList<>();
      new Names().forEach(names::add);
      throw new BadInputException(
          null, "no ROM, font or file is named \"" + name + "\"" + Spelling.hint(name, names));
    }
    String label = Inputs.label(name);
    byte[] bytes = run.inputs().bytes(name, Bdf.MOST_MEGABYTES);
    return extension.equals("bdf") || Bdf.recognizes(bytes)
        ? chartOf(Bdf.parse(label, bytes), display, run)
        : Chart.of(RomFile.parse(SourceText.decode(label, bytes)), display.font());
  }

  private static Chart chartOf(BitmapFont font, Display display, Run run) {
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
      run.diagnostics()
          .warning(
              file, "left out as too large for a cell: " + tooLarge + " of " + all + " characters");
    }
    return chart;
  }

  private static Scene picture(Chart chart) {
    List<GlyphChart.Cell> cells = new ArrayList<>();
    for (Chart.Cell cell : chart.inWholeRows(PICTURE_COLUMNS)) {
      cells.add(new GlyphChart.Cell(chart.label(cell.number()), cell.glyph()));
    }
    return GlyphChart.of(cells, PICTURE_COLUMNS, chart.size());
  }
}
