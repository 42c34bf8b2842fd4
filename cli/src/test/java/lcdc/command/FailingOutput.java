package lcdc.command;

import java.io.IOException;
import java.io.OutputStream;

/** Standard output on a full disk or a closed pipe. */
public final class FailingOutput extends OutputStream {
  private final String reason;

  public FailingOutput(String reason) {
    this.reason = reason;
  }

  @Override
  public void write(int value) throws IOException {
    throw new IOException(reason);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    throw new IOException(reason);
  }
}
