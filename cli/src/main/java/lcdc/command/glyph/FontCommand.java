package lcdc.command.glyph;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lcdc.api.Toolchain;
import lcdc.api.Toolchain.ChartFormat;
import lcdc.command.io.FileNames;
import lcdc.command.io.Inputs;
import lcdc.command.io.Invocation;
import lcdc.command.option.Subcommand;
import lcdc.command.option.Subcommand.OutputOption;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.SourceText;
import lcdc.diagnostic.Spelling;
import lcdc.display.Display;
import lcdc.font.BitmapFont;
import lcdc.font.BuiltInFont;
import lcdc.font.FontFile;
import lcdc.font.Icons;
import lcdc.font.Rom;
import lcdc.font.RomFile;
import lcdc.font.Roms;
import lcdc.output.text.Writable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "font",
    header = "Chart a ROM or a font, or see how each ROM would show a text.",
    footer = {"  lcdc font chart a02", "  lcdc font find \"Włącz 30°C\""},
    subcommands = {FontCommand.FontChartCommand.class, FontCommand.FontFindCommand.class})
public final class FontCommand extends Subcommand {
  /** Those of the named BDF fonts that can be read. The others are reported. */
  static List<BitmapFont> readFonts(Invocation call, List<String> names) {
    List<BitmapFont> fonts = new ArrayList<>();
    for (String name : names) {
      call.diagnostics()
          .attempt(
              () ->
                  new FontFile(Inputs.label(name), "--size N")
                      .read(
                          call.inputs().bytes(name, FontFile.MOST_MEGABYTES),
                          java.util.OptionalInt.empty()))
          .ifPresent(fonts::add);
    }
    return fonts;
  }

  @Command(
      name = "chart",
      header = "Show every character of a ROM or a font, or every icon.",
      description =
          "The dots of a ROM come as a ROM file, which you can edit for another chip. The glyphs of a font stand as they would beside the letters of --rom.",
      footer = {
        "  lcdc font chart a02 -f text",
        "  lcdc font chart cyrillic -o cyrillic.png",
        "  lcdc font chart a00 -o my-module.rom",
        "  lcdc font chart built-in -o built-in.png",
        "  lcdc font chart icons -f text",
        "  lcdc font chart samples/glyphs/polish.bdf"
      })
  static final class FontChartCommand extends Subcommand {
    /** What help and completion offer as a source. */
    static final class BuiltInNames implements Iterable<String> {
      @Override
      public Iterator<String> iterator() {
        return Stream.concat(Roms.NAMES.stream(), Stream.of(BuiltInFont.NAME, Icons.NAME))
            .iterator();
      }
    }

    @Parameters(
        arity = "0..1",
        paramLabel = "SOURCE",
        completionCandidates = BuiltInNames.class,
        description =
            "${COMPLETION-CANDIDATES}, a ROM file or a BDF font (default: --rom, or a00).")
    private @Nullable String source;

    @Mixin private OutputOption output;

    @Option(
        names = {"-f", "--format"},
        paramLabel = "FORMAT",
        description =
            "${COMPLETION-CANDIDATES} (default: as the output's extension says, or dots).")
    private @Nullable ChartFormat chosenFormat;

    @Mixin private CellOptions cell;

    @Override
    public void run(Invocation call) {
      Display display = cell.display(call);
      ChartFormat format =
          output.format(
              chosenFormat,
              Map.of("png", ChartFormat.PNG, "svg", ChartFormat.SVG),
              ChartFormat.DOTS);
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
      if (name.equalsIgnoreCase(Icons.NAME) && !Files.isRegularFile(call.host().path(name))) {
        return toolchain.chart(Icons.library(), format);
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
      byte[] bytes = call.inputs().bytes(name, FontFile.MOST_MEGABYTES);
      return extension.equals("bdf") || FontFile.recognizes(bytes)
          ? toolchain.chart(
              new FontFile(label, "--size N").read(bytes, java.util.OptionalInt.empty()),
              display,
              format)
          : toolchain.chart(RomFile.parse(SourceText.decode(label, bytes)), display.font(), format);
    }
  }

  @Command(
      name = "find",
      header = "Show how each ROM would show a text, and how many slots it takes.",
      description =
          "Under each character stands its code in hex, ** for a glyph that takes a slot, or ?? if nothing shows it. The exit status is 1 if no ROM shows the whole text.",
      footer = {
        "  lcdc font find \"Włącz 30°C\"",
        "  lcdc font find \"Насос\" \"включён\" --rom cyrillic -f dots",
        "  lcdc font find \"Włącz\" --bdf samples/glyphs/polish.bdf"
      })
  static final class FontFindCommand extends Subcommand {
    enum SpecimenFormat {
      TEXT,
      DOTS;

      @Override
      public String toString() {
        return name().toLowerCase(Locale.ROOT);
      }
    }

    @Parameters(
        arity = "1..*",
        paramLabel = "TEXT",
        description = "The rows of one screen; - reads them from standard input.")
    private List<String> texts;

    @Mixin private OutputOption output;

    @Option(
        names = {"-f", "--format"},
        paramLabel = "FORMAT",
        description = "text (the default), or dots to draw each cell too.")
    private SpecimenFormat format = SpecimenFormat.TEXT;

    @Option(
        names = "--bdf",
        paramLabel = "FILE",
        description = "Try this font before the built-in one. May be repeated.")
    private List<String> fontFiles = new ArrayList<>();

    @Mixin private CellOptions cell;

    @Override
    public void run(Invocation call) {
      Display display = cell.display(call);
      List<BitmapFont> fonts = readFonts(call, fontFiles);
      List<Rom> roms = cell.choosesRom() ? List.of(display.rom()) : Roms.all();
      Consumer<Writable> writer = table -> output.claim(call).write(table);
      call.toolchain()
          .find(rows(call), roms, display.font(), fonts, format == SpecimenFormat.DOTS, writer);
    }

    private List<String> rows(Invocation call) {
      List<String> rows = new ArrayList<>();
      for (String text : texts) {
        rows.addAll(
            text.equals(Inputs.STANDARD_STREAM)
                ? call.inputs().text(text).lines()
                : text.lines().toList());
      }
      return rows;
    }
  }
}
