package lcdc.command;

import java.util.Objects;
import lcdc.command.compile.CheckCommand;
import lcdc.command.compile.CompileCommand;
import lcdc.command.compile.StringsCommand;
import lcdc.command.glyph.FontCommand;
import lcdc.command.glyph.GlyphCommand;
import lcdc.command.io.Invocation;
import lcdc.command.option.Subcommand;
import lcdc.command.option.Subcommand.OutputOption;
import lcdc.command.playback.DecodeCommand;
import lcdc.command.playback.PreviewCommand;
import lcdc.command.run.RunCommand;
import lcdc.display.settings.Catalogue;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The top command, and the list of all others. That of {@code foo} is named {@code FooCommand}. */
@Command(
    name = "lcdc",
    header = "A toolchain for HD44780 and ST7066U character LCDs.",
    customSynopsis = "lcdc COMMAND [OPTIONS] [ARGUMENTS]",
    description = {
      "Compiles YAML layouts to instruction streams, turns pictures into glyphs, and shows through an emulator what a display would.",
      "Each command has its own --help. A file named - is standard input.",
      "The exit status is 0 when done, 1 for bad input or a failed check, and 2 for bad usage."
    },
    footer = {
      "  lcdc preview samples/thermostat.yaml -o thermostat.png",
      "  lcdc compile samples/thermostat.yaml -o thermostat.h"
    },
    subcommands = {
      InitCommand.class,
      CompileCommand.class,
      CheckCommand.class,
      PreviewCommand.class,
      StringsCommand.class,
      RunCommand.class,
      GlyphCommand.class,
      DecodeCommand.class,
      FontCommand.class,
      Lcdc.DisplayCommand.class,
      CompletionCommand.class
    })
final class Lcdc extends Subcommand {
  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  /** The version is in the jar's manifest. */
  static String versionText() {
    String version = Lcdc.class.getPackage().getImplementationVersion();
    return "lcdc " + Objects.requireNonNullElse(version, "(not packaged)");
  }

  /** Looks up sizes, looks and part numbers. */
  @Command(
      name = "display",
      header = "List the known sizes and looks, or say what a part number means.",
      description =
          "Winstar and Bolymin numbers are understood, whole or in part, in any letter case.",
      footer = {"  lcdc display", "  lcdc display WH1602B-TMI-ET", "  lcdc display 20x4"})
  static final class DisplayCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "PART", description = "A part number, or a size.")
    @Nullable String part;

    @Mixin OutputOption output;

    @Override
    public void run(Invocation call) {
      output.writeText(call, part == null ? Catalogue.overview() : Catalogue.describe(part));
    }
  }
}
