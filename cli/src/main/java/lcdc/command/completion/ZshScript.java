package lcdc.command.completion;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Writes a function of {@code _arguments} for each command. */
final class ZshScript {
  private final StringBuilder script = new StringBuilder();

  private ZshScript() {}

  static String of(CommandSpec top) {
    ZshScript zsh = new ZshScript();
    zsh.script.append("#compdef lcdc\n# Written by \"lcdc completion zsh\".\n");
    zsh.function(top);
    return zsh.script
        + """

        # Loaded from $fpath this is called to complete; sourced, it only registers itself.
        if [[ $funcstack[1] == _lcdc ]]; then
          _lcdc "$@"
        else
          compdef _lcdc lcdc
        fi
        """;
  }

  private void function(CommandSpec command) {
    List<String> specs = new ArrayList<>();
    for (OptionSpec option : command.options()) {
      for (String name : option.names()) {
        specs.add(optionSpec(option, name));
      }
    }
    for (PositionalParamSpec parameter : command.positionalParameters()) {
      specs.add((parameter.isMultiValue() ? "*" : "") + valueSpec(parameter));
    }
    script.append('\n').append(functionName(command)).append("() {\n");
    if (command.subcommands().isEmpty()) {
      arguments(specs);
    } else {
      dispatch(command, specs);
    }
    script.append("}\n");
    command.subcommands().values().forEach(subcommand -> function(subcommand.getCommandSpec()));
  }

  private void dispatch(CommandSpec command, List<String> specs) {
    script.append("  local context line state state_descr\n  local -A opt_args\n");
    script.append("  local -a choices=(\n");
    for (CommandLine subcommand : command.subcommands().values()) {
      String choice =
          subcommand.getCommandName() + ":" + Shell.summaryOf(subcommand.getCommandSpec());
      script.append("    ").append(quoted(choice)).append('\n');
    }
    script.append("  )\n");
    specs.addAll(List.of("(-):command:->command", "(-)*::argument:->argument"));
    arguments(specs);
    script.append(
        """
          case $state in
            command) _describe command choices ;;
            argument) (( $+functions[NAME_$words[1]] )) && NAME_$words[1] ;;
          esac
        """
            .replace("NAME", functionName(command)));
  }

  private void arguments(List<String> specs) {
    script.append("  _arguments -S");
    specs.forEach(spec -> script.append(" \\\n    ").append(quoted(spec)));
    script.append('\n');
  }

  private static String optionSpec(OptionSpec option, String name) {
    String repeat = option.isMultiValue() ? "*" : "(" + String.join(" ", option.names()) + ")";
    String summary = "[" + Shell.summaryOf(option).replaceAll("[\\\\\\[\\]]", "\\\\$0") + "]";
    return option.arity().max() == 0
        ? repeat + name + summary
        : repeat + name + (name.startsWith("--") ? "=" : "+") + summary + valueSpec(option);
  }

  private static String valueSpec(ArgSpec argument) {
    Offer offer = Offer.of(argument);
    String words = String.join(" ", offer.words());
    String action =
        switch (offer.names()) {
          case NONE -> words.isEmpty() ? " " : "(" + words + ")";
          case FILES -> words.isEmpty() ? "_files" : "{compadd " + words + " || _files}";
          case FOLDERS -> "_files -/";
        };
    return ":" + argument.paramLabel().replace(":", "\\:") + ":" + action;
  }

  private static String functionName(CommandSpec command) {
    return "_" + command.qualifiedName("_");
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
