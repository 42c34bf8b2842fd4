package lcdc.image.decode;

import java.io.IOException;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageInputStreamImpl;

/** Changes the bytes that an ImageIO reader gets, to avoid its bugs. The length is unknown. */
abstract class PatchedInput extends ImageInputStreamImpl {
  private final ImageInputStream input;
  private final byte[] oneByte = new byte[1];

  PatchedInput(ImageInputStream input) {
    this.input = input;
  }

  /**
   * Changes what was just read from {@code streamPos}.
   *
   * @param found how many of the {@code wanted} bytes the input had
   * @return how many there are now
   */
  abstract int amend(byte[] bytes, int offset, int found, int wanted) throws IOException;

  @Override
  public final int read() throws IOException {
    return read(oneByte, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(oneByte[0]);
  }

  @Override
  public final int read(byte[] bytes, int offset, int count) throws IOException {
    bitOffset = 0;
    input.seek(streamPos);
    int done = amend(bytes, offset, Math.max(0, input.read(bytes, offset, count)), count);
    streamPos += done;
    return done == 0 && count > 0 ? -1 : done;
  }
}
