package lcdc.image;

import java.io.IOException;
import java.util.Arrays;
import javax.imageio.IIOException;
import javax.imageio.stream.ImageInputStream;

/**
 * A WebP with a few zeros after it, because the reader looks ahead and fails at the end of a short
 * file. Nor may the reader know the length: it would refuse a file that unpacks to over 2,048 times
 * that, as an enlarged drawing does.
 */
final class WebpInput extends InputView {
  private static final int LOOK_AHEAD_BYTES = 16;

  private final long end;

  WebpInput(ImageInputStream input) throws IOException {
    super(input);
    this.end = input.length() + LOOK_AHEAD_BYTES;
  }

  @Override
  int amend(byte[] bytes, int offset, int found, int wanted) throws IOException {
    if (streamPos + wanted > end) {
      // The reader would swallow an EOFException, and try again for every pixel.
      throw new IIOException("the picture needs more data than there is");
    }
    Arrays.fill(bytes, offset + found, offset + wanted, (byte) 0);
    return wanted;
  }
}
