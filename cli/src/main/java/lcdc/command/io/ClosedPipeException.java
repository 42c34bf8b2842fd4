package lcdc.command.io;

import java.io.IOException;
import lcdc.diagnostic.FileErrors;

/** Whoever read the output has stopped, as {@code head} does. The run ends without a word. */
public final class ClosedPipeException extends RuntimeException {
  ClosedPipeException(IOException cause) {
    super(cause);
  }

  /** Java gives no error number, only the system's words for it. */
  static boolean explains(IOException failure) {
    String reason = FileErrors.reason(failure);
    return reason.startsWith("broken pipe") || reason.startsWith("the pipe ");
  }
}
