package lcdc.command;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import lcdc.diagnostic.Progress;

/** Reports how much of an input has been read, for work that keeps pace with its reading. */
final class ReportingInput extends FilterInputStream {
  private final Progress progress;
  private final long size;
  private long done;

  /** The size is 0 if it is not known, as that of a pipe. */
  ReportingInput(InputStream in, long size, Progress progress) {
    super(in);
    this.size = size;
    this.progress = progress;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = in.read(buffer, offset, length);
    if (count > 0) {
      done += count;
      progress.report("decoding", done, size);
    }
    return count;
  }
}
