package lcdc.command;

import picocli.CommandLine.Command;

@Command(
    name = "font",
    header = "Chart a ROM or a font, or see how each ROM would show a text.",
    footer = {"  lcdc font chart a02", "  lcdc font find \"Włącz 30°C\""},
    subcommands = {FontChartCommand.class, FontFindCommand.class})
final class FontCommand extends Subcommand {}
