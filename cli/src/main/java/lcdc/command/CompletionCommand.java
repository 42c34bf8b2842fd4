package lcdc.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lcdc.command.io.Invocation;
import lcdc.command.option.Subcommand;
import lcdc.command.option.Subcommand.OutputOption;
import lcdc.output.text.Comments;
import lcdc.output.text.ShellWords;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Parameters;

/**
 * Completion scripts, written from what the commands say of themselves. Picocli writes that of
 * bash. The writers for zsh and fish walk its model, and {@link Offer} says what each value can be.
 */
@Command(
    name = "completion",
    header = "Print the script that completes lcdc's commands in a shell.",
    description = "It offers commands, options, formats, ROMs, sizes and looks.",
    footer = {
      "  lcdc completion bash -o lcdc.bash",
      "  lcdc completion zsh -o _lcdc",
      "  lcdc completion fish -o lcdc.fish"
    })
final class CompletionCommand extends Subcommand {
  @Parameters(paramLabel = "SHELL", description = "One of ${COMPLETION-CANDIDATES}.")
  private Shell shell;

  @Mixin private OutputOption output;

  @Override
  public void run(Invocation call) {
    output.writeText(call, shell.script(Parsers.whole()));
  }

  /** The shells that lcdc has completions for. */
  enum Shell {
    BASH,
    ZSH,
    FISH;

    String script(CommandLine top) {
      String script =
          switch (this) {
            case BASH -> bashScript(top);
            case ZSH -> ZshScript.of(top.getCommandSpec());
            case FISH -> FishScript.of(top.getCommandSpec());
          };
      return script.replaceFirst("\n", "\n# " + Comments.TERMS + "\n");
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

  /** What a shell offers as the value of an argument: fixed words, names from the disk, or both. */
  record Offer(List<String> words, OnDisk names) {
    /** The kinds of names on the disk. */
    enum OnDisk {
      NONE,
      FILES,
      FOLDERS
    }

    private static final List<String> FILE_LABELS =
        List.of("FILE", "IMAGE", "LAYOUT", "ROM", "SOURCE");

    /** The label that help shows for a value says whether it is a file. */
    static Offer of(ArgSpec argument) {
      List<String> words = new ArrayList<>();
      if (argument.completionCandidates() != null) {
        argument.completionCandidates().forEach(words::add);
      }
      String label = argument.paramLabel();
      if (label.equals("DIR")) {
        return new Offer(words, OnDisk.FOLDERS);
      }
      return new Offer(words, FILE_LABELS.contains(label) ? OnDisk.FILES : OnDisk.NONE);
    }
  }

  /** Writes a function of {@code _arguments} for each command. */
  private static final class ZshScript {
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
        script.append("    ").append(ShellWords.quote(choice)).append('\n');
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
      specs.forEach(spec -> script.append(" \\\n    ").append(ShellWords.quote(spec)));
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
  }

  /** Writes a line of {@code complete} for each command, option and parameter. */
  private static final class FishScript {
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
        flags.append(
            name.startsWith("--") ? " -l " + name.substring(2) : " -s " + name.substring(1));
      }
      return flags + (option.arity().max() == 0 ? "" : " -r" + values(Offer.of(option)));
    }

    private static String values(Offer offer) {
      String words =
          offer.words().isEmpty() ? "" : " -a " + quoted(String.join(" ", offer.words()));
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
}
