package lcdc.capture.pins;

import java.io.IOException;

/** The levels of the display's pins over time, one change after another. */
public abstract class PinTrace {
  /** The time of the latest change. */
  protected long nanos;

  /** Its line or offset. */
  protected long place;

  /** The levels since then: a bit for each {@link Pin}. */
  protected int levels;

  /**
   * Moves on to the next change. At the end it is false, and the time is that of the end.
   *
   * @throws BadInputException where the file is damaged
   */
  public abstract boolean next() throws IOException;

  public final long nanos() {
    return nanos;
  }

  public final long place() {
    return place;
  }

  public final int levels() {
    return levels;
  }

  /** How much longer than it reads an interval between two changes may really have been. */
  protected long uncertaintyOf(long intervalNanos) {
    return 1;
  }
}
