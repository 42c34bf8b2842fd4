package lcdc.capture.pins;

import java.io.IOException;

/** The levels of the display's pins over time, one change after another. */
public interface PinTrace {
  /**
   * Moves on to the next change. At the end it is false, and the time is that of the end.
   *
   * @throws BadInputException where the file is damaged
   */
  boolean next() throws IOException;

  long nanos();

  /** The line or the offset of the change. */
  long place();

  /** A bit for each {@link Pin}. */
  int levels();

  /** How much longer than it reads an interval between two changes may really have been. */
  long uncertaintyOf(long intervalNanos);
}
