package lcdc.command.completion;

import java.util.Locale;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The shells that lcdc has completions for. */
public enum Shell {
  BASH,
  ZSH,
  FISH;

  public String script(CommandLine top) {
    return switch (this) {
      case BASH -> bashScript(top);
      case ZSH -> ZshScript.of(top.getCommandSpec());
      case FISH -> FishScript.of(top.getCommandSpec());
    };
  }

  /** Picocli would turn bash's own file names off, as no argument here has the type of a file. */
  private static String bashScript(CommandLine top) {
    return AutoComplete.bash(top.getCommandName(), top)
        .replace("\r\n", "\n")
        .replace("  type compopt &>/dev/null && compopt +o default\n\n", "");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The few words that a shell shows beside a name: the first clause of its help. */
  static String summaryOf(CommandSpec command) {
    return firstClause(command.usageMessage().header());
  }

  static String summaryOf(OptionSpec option) {
    return firstClause(option.description());
  }

  private static String firstClause(String... help) {
    return String.join(" ", help).split("[.:;](\\s|$)|\\R| \\(", 2)[0];
  }
}
