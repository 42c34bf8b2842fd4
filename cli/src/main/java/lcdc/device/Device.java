package lcdc.device;

import java.io.Closeable;
import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import lcdc.compiler.ScreenChange;

/** A display that is open. After a failure it is closed, and a new one is opened. */
public interface Device extends Closeable {
  /** How long the end of the process waits for a display or a file that is stuck. */
  int PATIENCE_SECONDS = 5;

  /** Opens the same display, as often as it has gone away. */
  @FunctionalInterface
  interface Opener {
    Device open() throws IOException;
  }

  /** Returns once the display has had all of it, so that nothing queues up on the way. */
  void send(ScreenChange change, boolean backlight) throws IOException;

  /**
   * Whether the display has been without power since the last change, if there is a way to tell.
   */
  default boolean hasRestarted() throws IOException {
    return false;
  }

  /** Waits for at least so long. */
  static void pause(long nanos) {
    long end = System.nanoTime() + nanos;
    for (long left = nanos; left > 0; left = end - System.nanoTime()) {
      LockSupport.parkNanos(left);
    }
  }
}
