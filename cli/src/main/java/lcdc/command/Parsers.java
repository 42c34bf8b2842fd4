package lcdc.command;

import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** Sets Picocli up. */
final class Parsers {
  private static final int HELP_WIDTH = 100;

  private Parsers() {}

  /** A parser that knows all commands. */
  static CommandLine whole() {
    return configured(new CommandLine(new Lcdc()));
  }

  /** A parser that is enough for these arguments. Each command that it knows slows the start. */
  static CommandLine forArguments(String... arguments) {
    if (arguments.length > 0) {
      for (Class<?> command : Lcdc.class.getAnnotation(Command.class).subcommands()) {
        if (command.getSimpleName().toLowerCase(Locale.ROOT).equals(arguments[0] + "command")) {
          return configured(
              new CommandLine(CommandSpec.create().name("lcdc")).addSubcommand(command));
        }
      }
    }
    return whole();
  }

  private static CommandLine configured(CommandLine parser) {
    return parser
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpLongOptionsMaxWidth(28)
        .setUsageHelpWidth(HELP_WIDTH);
  }
}
