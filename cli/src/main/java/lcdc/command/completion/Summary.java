package lcdc.command.completion;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The few words that a shell shows beside a name: the first clause of its help. */
final class Summary {
  private Summary() {}

  static String of(CommandSpec command) {
    return firstClause(command.usageMessage().header());
  }

  static String of(OptionSpec option) {
    return firstClause(option.description());
  }

  private static String firstClause(String... help) {
    return String.join(" ", help).split("[.:;](\\s|$)|\\R| \\(", 2)[0];
  }
}
