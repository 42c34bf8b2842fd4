package lcdc.command.completion;

import java.util.Locale;
import picocli.AutoComplete;
import picocli.CommandLine;

/** The shells that lcdc has completions for. */
public enum Shell {
  BASH,
  ZSH,
  FISH;

  public String script(CommandLine top) {
    return switch (this) {
      case BASH -> AutoComplete.bash(top.getCommandName(), top).replace("\r\n", "\n");
      case ZSH -> ZshScript.of(top.getCommandSpec());
      case FISH -> FishScript.of(top.getCommandSpec());
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
