package lcdc.command;

import lcdc.command.io.Invocation;
import lcdc.command.option.OutputOption;
import lcdc.command.option.Subcommand;
import lcdc.display.settings.Catalogue;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Looks up sizes, looks and part numbers. */
@Command(
    name = "display",
    header = "List the known sizes and looks, or say what a part number means.",
    description =
        "Winstar and Bolymin numbers are understood, whole or in part, in any letter case.",
    footer = {"  lcdc display", "  lcdc display WH1602B-TMI-ET", "  lcdc display 20x4"})
final class DisplayCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "PART", description = "A part number, or a size.")
  @Nullable String part;

  @Mixin OutputOption output;

  @Override
  public void run(Invocation call) {
    output.writeText(call, part == null ? Catalogue.overview() : Catalogue.describe(part));
  }
}
