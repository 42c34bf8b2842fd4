package lcdc.command.option;

import lcdc.api.UsageException;
import lcdc.command.io.Invocation;
import lcdc.diagnostic.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * What all commands share. A command's {@code header} is its one-line summary, and its {@code
 * footer} holds its examples, which a test runs in the top folder of the checkout.
 */
@Command(
    abbreviateSynopsis = true,
    sortOptions = false,
    synopsisHeading = "%nUsage: ",
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    optionListHeading = "%nOptions:%n",
    commandListHeading = "%nCommands:%n",
    footerHeading = "%nExamples:%n")
public abstract class Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 1000,
      description = "Show this help.")
  boolean help;

  @Spec private CommandSpec spec;

  /**
   * Does the work. A command that only groups others needs none of its own.
   *
   * @throws BadInputException for exit status 1
   * @throws UsageException for exit status 2
   */
  public void run(Invocation call) {
    throw new UsageException(
        "a command is missing" + Spelling.hint("", spec.subcommands().keySet()));
  }
}
