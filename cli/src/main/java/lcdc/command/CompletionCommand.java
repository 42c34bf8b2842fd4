package lcdc.command;

import lcdc.command.completion.Shell;
import lcdc.command.io.Invocation;
import lcdc.command.option.OutputOption;
import lcdc.command.option.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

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
}
