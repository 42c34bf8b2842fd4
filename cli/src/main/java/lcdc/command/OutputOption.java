package lcdc.command;

import java.util.Map;
import lcdc.command.io.Content;
import lcdc.command.io.Inputs;
import lcdc.command.io.Output;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code -o} of a command. Nothing is written once an error has been reported. */
final class OutputOption {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to FILE instead of standard output.")
  private String name = Inputs.STANDARD_STREAM;

  /** The name as typed, or {@code -}. */
  String name() {
    return name;
  }

  boolean isGiven() {
    return !name.equals(Inputs.STANDARD_STREAM);
  }

  /** The extension of the name, in lower case and without its dot; empty if there is none. */
  String extension() {
    return FileNames.extension(name);
  }

  /** The format that {@code -f} chose, or else the extension's, or else the usual one. */
  <F> F format(@Nullable F chosen, Map<String, F> byExtension, F usual) {
    return chosen != null ? chosen : byExtension.getOrDefault(extension(), usual);
  }

  void writeText(Run run, String text) {
    claim(run).write(Content.of(text));
  }

  /** The output, for content that is made while it is written. */
  Output claim(Run run) {
    run.diagnostics().throwIfErrors();
    return run.outputs().claim(name);
  }

  /** The same, but binary content is refused a terminal. */
  Output claim(Run run, boolean binary) {
    return binary ? claim(run).forBinary() : claim(run);
  }
}
