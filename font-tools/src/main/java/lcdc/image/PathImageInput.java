package lcdc.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.stream.ImageInputStreamImpl;

/** ImageIO's view of a file on any file system. Its own streams need a File, or copy the input. */
final class PathImageInput extends ImageInputStreamImpl {
  private static final int BUFFER_BYTES = 1 << 16;

  private final SeekableByteChannel channel;
  private final long length;
  private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).limit(0);
  private long bufferStart;

  PathImageInput(Path path) throws IOException {
    length = Files.size(path);
    channel = Files.newByteChannel(path);
  }

  @Override
  public int read() throws IOException {
    if (!fill()) {
      return -1;
    }
    streamPos++;
    return Byte.toUnsignedInt(buffer.get());
  }

  /** Reads all that is asked for unless the file ends, which {@code readInt} counts on. */
  @Override
  public int read(byte[] bytes, int offset, int count) throws IOException {
    int done = 0;
    while (done < count && fill()) {
      int part = Math.min(count - done, buffer.remaining());
      buffer.get(bytes, offset + done, part);
      streamPos += part;
      done += part;
    }
    return done == 0 && count > 0 ? -1 : done;
  }

  /** Brings the buffer to the stream's position, and says whether a byte is there. */
  private boolean fill() throws IOException {
    bitOffset = 0;
    if (streamPos < bufferStart || streamPos >= bufferStart + buffer.limit()) {
      bufferStart = streamPos;
      channel.position(bufferStart).read(buffer.clear());
      buffer.flip();
    }
    return buffer.position((int) (streamPos - bufferStart)).hasRemaining();
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public void close() throws IOException {
    super.close();
    channel.close();
  }
}
