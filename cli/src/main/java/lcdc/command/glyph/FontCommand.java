package lcdc.command.glyph;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import lcdc.api.Toolchain;
import lcdc.command.io.Inputs;
import lcdc.command.io.Invocation;
import lcdc.command.option.Subcommand;
import lcdc.command.option.Subcommand.OutputOption;
import lcdc.display.Display;
import lcdc.font.BitmapFont;
import lcdc.font.Rom;
import lcdc.font.Roms;
import lcdc.output.font.FontExport;
import lcdc.output.text.Writable;
import lcdc.preview.ChartFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "font",
    header = "Chart or export a ROM or a font, or see how each ROM would show a text.",
    footer = {"  lcdc font chart a02", "  lcdc font find \"Włącz 30°C\""},
    subcommands = {
      FontCommand.FontChartCommand.class,
      FontCommand.FontExportCommand.class,
      FontCommand.FontFindCommand.class
    })
public final class FontCommand extends Subcommand {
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
    @Mixin private FontSource source;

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
      Toolchain toolchain = call.toolchain();
      Writable chart =
          source.read(
              call,
              display,
              rom -> toolchain.chart(rom, display.font(), format),
              font -> toolchain.chart(font.font(), display, format),
              icons -> toolchain.chart(icons, format));
      output.claim(call, format == ChartFormat.PNG).write(chart);
    }
  }

  @Command(
      name = "export",
      header = "Write a ROM, a font or a layout's glyphs as a BDF font.",
      description =
          "The font is numbered by Unicode. A glyph that stands for no character keeps its name, and takes a number from U+E000 on.",
      footer = {
        "  lcdc font export a02 -o a02.bdf",
        "  lcdc font export built-in -o built-in.bdf",
        "  lcdc font export samples/thermostat.yaml",
        "  lcdc font export samples/glyphs/sheet.png --tile 8x8 --chars \"☀☁☂☇\""
      })
  static final class FontExportCommand extends Subcommand {
    @Mixin private FontSource source;
    @Mixin private OutputOption output;
    @Mixin private CellOptions cell;

    @Override
    public void run(Invocation call) {
      Display display = cell.display(call);
      FontExport font =
          source.read(
              call,
              display,
              rom -> FontExport.of(rom, display.font()),
              given -> given,
              icons -> FontExport.of(icons, display.rom(), display.font()));
      output.writeText(call, font.bdf(source.family(display)));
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
        description =
            "Try this BDF, PCF, PSF or TrueType font before the built-in one. May be repeated.")
    private List<String> fontFiles = new ArrayList<>();

    @Mixin private FontOptions fontOptions;

    @Mixin private CellOptions cell;

    @Override
    public void run(Invocation call) {
      Display display = cell.display(call);
      List<BitmapFont> fonts = new ArrayList<>();
      for (String name : fontFiles) {
        call.diagnostics().attempt(() -> fontOptions.read(call, name)).ifPresent(fonts::add);
      }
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
