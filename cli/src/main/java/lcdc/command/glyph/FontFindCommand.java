package lcdc.command.glyph;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import lcdc.api.Writable;
import lcdc.command.io.Inputs;
import lcdc.command.io.Invocation;
import lcdc.command.option.OutputOption;
import lcdc.command.option.Subcommand;
import lcdc.display.Display;
import lcdc.font.BitmapFont;
import lcdc.font.Rom;
import lcdc.font.Roms;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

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
final class FontFindCommand extends Subcommand {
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
    List<BitmapFont> fonts = FontCommand.readFonts(call, fontFiles);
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
