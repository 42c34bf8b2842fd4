package lcdc.command.option;

import java.util.Map;
import lcdc.api.UsageException;
import lcdc.command.io.FileNames;
import lcdc.command.io.Inputs;
import lcdc.command.io.Invocation;
import lcdc.command.io.Output;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Spelling;
import lcdc.display.Durations;
import lcdc.output.text.Writable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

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

  @Option(
      names = {"-q", "--quiet"},
      order = 999,
      description = "Leave out warnings and notes. Errors are still printed.")
  private boolean quiet;

  private Map<String, ?> subcommands = Map.of();

  /** A field of this type would have every run look for Picocli's jar. */
  @Spec
  final void noteSubcommands(CommandSpec spec) {
    subcommands = spec.subcommands();
  }

  /** Applies the options that all commands share. */
  public final void prepare(Invocation call) {
    if (quiet) {
      call.keepQuiet();
    }
  }

  /**
   * Does the work. A command that only groups others needs none of its own.
   *
   * @throws BadInputException for exit status 1
   * @throws UsageException for exit status 2
   */
  public void run(Invocation call) {
    throw new UsageException("a command is missing" + Spelling.hint("", subcommands.keySet()));
  }

  /** The {@code -o} of a command. Nothing is written once an error has been reported. */
  public static final class OutputOption {
    @Option(
        names = {"-o", "--output"},
        paramLabel = "FILE",
        description = "Write to FILE instead of standard output.")
    private String name = Inputs.STANDARD_STREAM;

    /** The name as typed, or {@code -}. */
    public String name() {
      return name;
    }

    public boolean isGiven() {
      return !name.equals(Inputs.STANDARD_STREAM);
    }

    /** The extension of the name, in lower case and without its dot; empty if there is none. */
    public String extension() {
      return FileNames.extension(name);
    }

    /** The format that {@code -f} chose, or else the extension's, or else the usual one. */
    public <F> F format(@Nullable F chosen, Map<String, F> byExtension, F usual) {
      return chosen != null ? chosen : byExtension.getOrDefault(extension(), usual);
    }

    public void writeText(Invocation call, String text) {
      claim(call).write(Writable.of(text));
    }

    /** The output, for content that is made while it is written. */
    public Output claim(Invocation call) {
      call.diagnostics().throwIfErrors();
      return call.outputs().claim(name);
    }

    /** The same, but binary content is refused a terminal. */
    public Output claim(Invocation call, boolean binary) {
      return binary ? claim(call).forBinary() : claim(call);
    }
  }

  /** The {@code --watch} of a command. */
  public static final class WatchOption {
    @Option(
        names = "--watch",
        description = "Keep running, and do it again whenever a file that was read is saved.")
    private boolean watches;

    /** Call it before anything is read. {@code hasFile} says whether the command line names any. */
    public void begin(Invocation call, boolean hasFile) {
      if (watches && !hasFile) {
        throw new UsageException(
            "--watch needs a file to watch; name a layout, or give --text-file");
      } else if (watches) {
        call.inputs().watch();
      }
    }
  }

  /** Reads the value of an option that takes a time. */
  public static final class Nanos implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      try {
        return Durations.nanos(text, null);
      } catch (BadInputException e) {
        throw new TypeConversionException("give a time with its unit, such as 10ms or 500us");
      }
    }
  }
}
