package lcdc.command.option;

import java.util.Map;
import lcdc.api.Writable;
import lcdc.command.io.FileNames;
import lcdc.command.io.Inputs;
import lcdc.command.io.Invocation;
import lcdc.command.io.Output;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code -o} of a command. Nothing is written once an error has been reported. */
public final class OutputOption {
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
