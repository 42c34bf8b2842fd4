package lcdc.command.completion;

import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Writes a line of {@code complete} for each command, option and parameter. */
final class FishScript {
  private static final String PREAMBLE =
      """
      # Written by "lcdc completion fish".

      # Whether the command line starts with these words.
      function __lcdc_in
          set -l typed (commandline -opc)
          set -l last (math (count $argv) + 1)
          test "$typed[2..$last]" = "$argv"
      end

      # Whether it has these words and no others.
      function __lcdc_at
          set -l typed (commandline -opc)
          test "$typed[2..]" = "$argv"
      end

      complete -c lcdc -f
      """;

  private final StringBuilder script = new StringBuilder(PREAMBLE);

  private FishScript() {}

  static String of(CommandSpec top) {
    FishScript fish = new FishScript();
    fish.command(top, "");
    return fish.script.toString();
  }

  private void command(CommandSpec command, String path) {
    String test = (command.subcommands().isEmpty() ? "__lcdc_in" : "__lcdc_at") + path;
    script.append('\n');
    for (CommandLine subcommand : command.subcommands().values()) {
      String summary = Shell.summaryOf(subcommand.getCommandSpec());
      complete(test, " -a " + subcommand.getCommandName() + " -d " + quoted(summary));
    }
    for (OptionSpec option : command.options()) {
      complete(test, flags(option) + " -d " + quoted(Shell.summaryOf(option)));
    }
    for (PositionalParamSpec parameter : command.positionalParameters()) {
      complete(test, values(Offer.of(parameter)));
    }
    command
        .subcommands()
        .forEach((name, subcommand) -> command(subcommand.getCommandSpec(), path + " " + name));
  }

  private void complete(String test, String flags) {
    script.append("complete -c lcdc -n ").append(quoted(test)).append(flags).append('\n');
  }

  private static String flags(OptionSpec option) {
    StringBuilder flags = new StringBuilder();
    for (String name : option.names()) {
      flags.append(name.startsWith("--") ? " -l " + name.substring(2) : " -s " + name.substring(1));
    }
    return flags + (option.arity().max() == 0 ? "" : " -r" + values(Offer.of(option)));
  }

  private static String values(Offer offer) {
    String words = offer.words().isEmpty() ? "" : " -a " + quoted(String.join(" ", offer.words()));
    return switch (offer.names()) {
      case NONE -> " -f" + words;
      case FILES -> " -F" + words;
      case FOLDERS -> " -f -a '(__fish_complete_directories)'";
    };
  }

  private static String quoted(String text) {
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }
}
