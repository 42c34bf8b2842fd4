package lcdc.image;

import java.io.IOException;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageInputStreamImpl;

/**
 * A view of an input that does not tell its length. Told it, the WebP reader refuses a file that
 * unpacks to over 2,048 times its size, as an enlarged drawing does. {@link PixelSize} has our
 * limit.
 */
final class UnmeasuredInput extends ImageInputStreamImpl {
  private final ImageInputStream input;

  UnmeasuredInput(ImageInputStream input) {
    this.input = input;
  }

  @Override
  public int read() throws IOException {
    bitOffset = 0;
    input.seek(streamPos);
    int value = input.read();
    streamPos = input.getStreamPosition();
    return value;
  }

  @Override
  public int read(byte[] bytes, int offset, int count) throws IOException {
    bitOffset = 0;
    input.seek(streamPos);
    int done = input.read(bytes, offset, count);
    streamPos = input.getStreamPosition();
    return done;
  }
}
