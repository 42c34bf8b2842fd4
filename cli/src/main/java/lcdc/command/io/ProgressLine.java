package lcdc.command.io;

import java.util.function.LongSupplier;
import lcdc.diagnostic.Progress;

/** Shows long work on one line of a terminal, and takes that line away again. */
public final class ProgressLine implements Progress {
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
