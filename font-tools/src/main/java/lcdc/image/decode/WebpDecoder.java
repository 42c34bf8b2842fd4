package lcdc.image.decode;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.IIOException;
import javax.imageio.stream.ImageInputStream;
import lcdc.image.decode.Decoder.PixelSink;
import lcdc.image.decode.WebpHeader.RawAlpha;

/** Reads a WebP or, of an animation, the first frame in its place on a transparent canvas. */
final class WebpDecoder extends StillDecoder {
  private final ImageIoFile file;
  private final WebpHeader header;

  WebpDecoder(ImageIoFile file, WebpHeader header) {
    super(sizeOf(file, header));
    this.file = file;
    this.header = header;
  }

  private static PixelSize sizeOf(ImageIoFile file, WebpHeader header) {
    Dimension canvas = header.canvas();
    return canvas == null ? file.sizeOf(0) : file.checked(canvas.width, canvas.height);
  }

  @Override
  void read(PixelSink sink) {
    PixelSize frame = file.sizeOf(0);
    Point origin = header.origin();
    if (origin.x + frame.width() > size().width() || origin.y + frame.height() > size().height()) {
      throw file.undecodable();
    }
    BufferedImage image = file.attempt(reader -> reader.read(0));
    RawAlpha raw = header.alpha();
    byte[] alpha = raw == null ? null : file.attempt(unused -> raw.read(frame));
    int[] argb = new int[size().width()];
    for (int y = 0; y < size().height(); y++) {
      Arrays.fill(argb, 0);
      int row = y - origin.y;
      if (row >= 0 && row < frame.height()) {
        image.getRGB(0, row, frame.width(), 1, argb, origin.x, frame.width());
        for (int x = 0; alpha != null && x < frame.width(); x++) {
          int opacity = Byte.toUnsignedInt(alpha[row * frame.width() + x]);
          argb[origin.x + x] = Argb.withAlpha(argb[origin.x + x], opacity);
        }
      }
      sink.row(y, 0, 1, argb, argb.length);
    }
  }

  @Override
  public boolean hidesFrames() {
    return file.hasSeveralImages();
  }

  @Override
  public void close() {
    file.close();
  }

  /**
   * A WebP with a few zeros after it, because the reader looks ahead and fails at the end of a
   * short file. Nor may the reader know the length: it would refuse a file that unpacks to over
   * 2,048 times that, as an enlarged drawing does.
   */
  static final class WebpInput extends PatchedInput {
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
}
