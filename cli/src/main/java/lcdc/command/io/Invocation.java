package lcdc.command.io;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import lcdc.api.Toolchain;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Progress;
import lcdc.output.text.Writable;

/** One invocation of a command: its files, its messages and its progress. */
public final class Invocation {
  private Host host;
  private final Diagnostics diagnostics = new Diagnostics();
  private final Inputs inputs;
  private final Outputs outputs;
  private final ProgressLine progress;

  public Invocation(Host host) {
    this.host = host;
    this.inputs = new Inputs(host);
    this.outputs = new Outputs(host, inputs);
    this.progress = new ProgressLine(host, System::nanoTime);
  }

  private Invocation(Invocation whole) {
    this.host = whole.host;
    this.inputs = whole.inputs;
    this.outputs = whole.outputs;
    this.progress = whole.progress;
  }

  /** Does a part of the work that neither stops for the errors of other parts nor stops them. */
  public void apart(Consumer<Invocation> work) {
    Invocation part = new Invocation(this);
    try {
      work.accept(part);
    } catch (BadInputException e) {
      e.diagnostics().forEach(part.diagnostics::add);
    } finally {
      part.diagnostics.all().forEach(diagnostics::add);
    }
  }

  /** The library, reporting to this invocation. */
  public Toolchain toolchain() {
    return new Toolchain(diagnostics, progress);
  }

  public Host host() {
    return host;
  }

  /** From now on, only errors are printed. */
  public void keepQuiet() {
    host = host.quieted();
  }

  /** These are printed when the run ends, and an error among them makes its status 1. */
  public Diagnostics diagnostics() {
    return diagnostics;
  }

  public Inputs inputs() {
    return inputs;
  }

  public Progress progress() {
    return progress;
  }

  public Outputs outputs() {
    progress.erase();
    return outputs;
  }

  /** Writes to standard output. */
  public void print(String text) {
    outputs().standard().write(Writable.of(text));
  }

  /** Writes to standard error. */
  public void tell(String text) {
    progress.erase();
    host.tell(text);
  }

  public void tell(List<Diagnostic> messages) {
    progress.erase();
    host.tell(messages);
  }

  /** Shows long work on one line of a terminal, and takes that line away again. */
  public static final class ProgressLine implements Progress {
    private static final long QUIET_NANOS = 2_000_000_000L;
    private static final long REDRAW_NANOS = 100_000_000L;

    private final Host host;
    private final LongSupplier clock;
    private long nextDrawing;
    private int drawnLength;

    public ProgressLine(Host host, LongSupplier nanoClock) {
      this.host = host;
      this.clock = nanoClock;
      this.nextDrawing = nanoClock.getAsLong() + QUIET_NANOS;
    }

    @Override
    public void report(String task, long done, long total) {
      if (host.err().isTerminal() && clock.getAsLong() - nextDrawing >= 0) {
        erase();
        String line = "lcdc: " + task + (total > 0 ? " " + done * 100 / total + "%" : "");
        host.tell(line);
        drawnLength = line.length();
        nextDrawing = clock.getAsLong() + REDRAW_NANOS;
      }
    }

    /** Makes way for other text. Spaces do that on any terminal, as escape codes would not. */
    public void erase() {
      if (drawnLength > 0) {
        host.tell("\r" + " ".repeat(drawnLength) + "\r");
        drawnLength = 0;
      }
    }
  }
}
