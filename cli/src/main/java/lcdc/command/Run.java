package lcdc.command;

import java.util.function.Consumer;
import lcdc.command.io.Content;
import lcdc.command.io.Host;
import lcdc.command.io.Inputs;
import lcdc.command.io.Outputs;
import lcdc.command.io.ProgressLine;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Progress;

/** One run of a command: its files, its messages and its progress. */
final class Run {
  private final Host host;
  private final Diagnostics diagnostics = new Diagnostics();
  private final Inputs inputs;
  private final Outputs outputs;
  private final ProgressLine progress;

  Run(Host host) {
    this.host = host;
    this.inputs = new Inputs(host);
    this.outputs = new Outputs(host, inputs);
    this.progress = new ProgressLine(host, System::nanoTime);
  }

  private Run(Run whole) {
    this.host = whole.host;
    this.inputs = whole.inputs;
    this.outputs = whole.outputs;
    this.progress = whole.progress;
  }

  /** Does a part of the work that neither stops for the errors of other parts nor stops them. */
  void apart(Consumer<Run> work) {
    Run part = new Run(this);
    try {
      work.accept(part);
    } catch (BadInputException e) {
      e.diagnostics().forEach(part.diagnostics::add);
    } finally {
      part.diagnostics.all().forEach(diagnostics::add);
    }
  }

  Host host() {
    return host;
  }

  /** These are printed when the run ends, and an error among them makes its status 1. */
  Diagnostics diagnostics() {
    return diagnostics;
  }

  Inputs inputs() {
    return inputs;
  }

  Progress progress() {
    return progress;
  }

  Outputs outputs() {
    progress.erase();
    return outputs;
  }

  /** Writes to standard output. */
  void print(String text) {
    outputs().standard().write(Content.of(text));
  }

  /** Writes to standard error. */
  void tell(String text) {
    progress.erase();
    host.tell(text);
  }
}
