package lcdc.command;

import lcdc.command.io.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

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
abstract class Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = Integer.MAX_VALUE,
      description = "Show this help.")
  boolean help;

  /**
   * Does the work. A command that only groups others needs none of its own.
   *
   * @throws BadInputException for exit status 1
   * @throws UsageException for exit status 2
   */
  void run(Run run) {
    throw new UsageException("a command is missing");
  }
}
