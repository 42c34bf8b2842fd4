package lcdc.command;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import lcdc.command.io.Inputs;
import lcdc.display.Display;
import lcdc.font.BitmapFont;
import lcdc.font.Rom;
import lcdc.font.Roms;
import lcdc.output.font.Specimen;
import lcdc.output.font.SpecimenText;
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
  enum Format {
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
  private Format format = Format.TEXT;

  @Option(
      names = "--bdf",
      paramLabel = "FILE",
      description = "Try this font before the built-in one. May be repeated.")
  private List<String> fontFiles = new ArrayList<>();

  @Mixin private CellOptions cell;

  @Override
  void run(Run run) {
    Display display = cell.display(run);
    List<BitmapFont> fonts = FontFiles.read(run, fontFiles);
    List<String> rows = rows(run);
    List<Specimen> specimens = new ArrayList<>();
    for (Rom rom : cell.choosesRom() ? List.of(display.rom()) : Roms.all()) {
      specimens.add(Specimen.of(rows, rom, display.font(), fonts));
    }
    output.writeText(run, SpecimenText.of(specimens, format == Format.DOTS));
    Specimen best =
        Collections.min(specimens, Comparator.comparingInt(each -> each.missing().size()));
    best.missing().values().forEach(why -> run.diagnostics().error(null, why));
  }

  private List<String> rows(Run run) {
    List<String> rows = new ArrayList<>();
    for (String text : texts) {
      rows.addAll(
          text.equals(Inputs.STANDARD_STREAM)
              ? run.inputs().text(text).lines()
              : text.lines().toList());
    }
    return rows;
  }
}
