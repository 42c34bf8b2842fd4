package lcdc.image;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.util.Arrays;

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
}
