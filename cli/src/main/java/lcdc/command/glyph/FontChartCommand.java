package lcdc.command.glyph;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lcdc.api.ChartFormat;
import lcdc.api.Toolchain;
import lcdc.api.Writable;
import lcdc.command.io.FileNames;
import lcdc.command.io.Inputs;
import lcdc.command.io.Invocation;
import lcdc.command.option.OutputOption;
import lcdc.command.option.Subcommand;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.SourceText;
import lcdc.diagnostic.Spelling;
import lcdc.display.Display;
import lcdc.font.Bdf;
import lcdc.font.BuiltInFont;
import lcdc.font.Rom;
import lcdc.font.RomFile;
import lcdc.font.Roms;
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
  /** What help and completion offer as a source. */
  static final class BuiltInNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.concat(Roms.NAMES.stream(), Stream.of(BuiltInFont.NAME)).iterator();
    }
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "SOURCE",
      completionCandidates = BuiltInNames.class,
      description = "${COMPLETION-CANDIDATES}, a ROM file or a BDF font (default: --rom, or a00).")
  private @Nullable String source;

  @Mixin private OutputOption output;

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      description = "${COMPLETION-CANDIDATES} (default: as the output's extension says, or dots).")
  private @Nullable ChartFormat chosenFormat;

  @Mixin private CellOptions cell;

  @Override
  public void run(Invocation call) {
    Display display = cell.display(call);
    ChartFormat format =
        output.format(
            chosenFormat, Map.of("png", ChartFormat.PNG, "svg", ChartFormat.SVG), ChartFormat.DOTS);
    Writable chart =
        source == null
            ? call.toolchain().chart(display.rom(), display.font(), format)
            : chartOf(source, display, format, call);
    output.claim(call, format == ChartFormat.PNG).write(chart);
  }

  private static Writable chartOf(
      String name, Display display, ChartFormat format, Invocation call) {
    Toolchain toolchain = call.toolchain();
    Optional<Rom> rom = Roms.builtIn(name);
    if (rom.isPresent()) {
      return toolchain.chart(rom.get(), display.font(), format);
    }
    if (name.equalsIgnoreCase(BuiltInFont.NAME)) {
      return toolchain.chart(BuiltInFont.beside(display.rom(), display.font()), display, format);
    }
    String extension = FileNames.extension(name);
    if (extension.isEmpty()
        && !name.equals(Inputs.STANDARD_STREAM)
        && Files.notExists(call.host().path(name))) {
      List<String> names = new ArrayList<>();
      new BuiltInNames().forEach(names::add);
      throw new BadInputException(
          null, "no ROM, font or file is named \"" + name + "\"" + Spelling.hint(name, names));
    }
    String label = Inputs.label(name);
    byte[] bytes = call.inputs().bytes(name, Bdf.MOST_MEGABYTES);
    return extension.equals("bdf") || Bdf.recognizes(bytes)
        ? toolchain.chart(Bdf.parse(label, bytes), display, format)
        : toolchain.chart(RomFile.parse(SourceText.decode(label, bytes)), display.font(), format);
  }
}
