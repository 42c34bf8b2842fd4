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
      "A layout is a YAML file that says what a display shows. To begin, let init write a project with one, try it in the terminal with run, and draw it with preview. Then compile makes a C header or a Python module of it.",
      "Each command has its own --help. A file named - is standard input.",
      "The exit status is 0 when done, 1 for bad input or a failed check, and 2 for bad usage."
    },
    footer = {
      "  lcdc init Panel --for arduino",
      "  lcdc run Panel/ui.yaml",
      "  lcdc preview Panel/ui.yaml -o panel.png",
      "  lcdc compile Panel/ui.yaml -o Panel/ui.h"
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
      header = "List the known sizes, controllers and ROMs, or explain a part number.",
      description =
          "The list also has the looks, backpacks and drivers. Part numbers of Winstar, Bolymin, Newhaven and others are understood, in any letter case. For a controller's name, its profile is printed.",
      footer = {
        "  lcdc display",
        "  lcdc display WH1602B-TMI-ET",
        "  lcdc display 20x4",
        "  lcdc display st7032"
      })
  static final class DisplayCommand extends Subcommand {
    @Parameters(
        arity = "0..1",
        paramLabel = "PART",
        description = "A part number, a size or a controller.")
    @Nullable String part;

    @Mixin OutputOption output;

    @Override
    public void run(Invocation call) {
      output.writeText(call, part == null ? Catalogue.overview() : Catalogue.describe(part));
    }
  }
}
