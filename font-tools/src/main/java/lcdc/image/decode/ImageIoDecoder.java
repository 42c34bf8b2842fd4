package lcdc.image.decode;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.io.IOException;
import javax.imageio.ImageReadParam;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageInputStreamImpl;

/** Reads a file's first image as its ImageIO reader gives it. Formats that need more extend it. */
class ImageIoDecoder extends Decoder {
  final ImageIoFile file;

  ImageIoDecoder(ImageIoFile file, PixelSize size) {
    super(size);
    this.file = file;
  }

  @Override
  int read(PixelSink sink) {
    ImageReadParam sampling = file.sampling(size());
    int step = sampling.getSourceXSubsampling();
    BufferedImage image = file.attempt(reader -> reader.read(0, sampling));
    // Where the step does not divide the width, these readers leave the last sample unset.
    int[] argb = new int[Math.max(1, size().width() / step)];
    for (int y = 0; y < image.getHeight(); y++) {
      if (isGrey(image.getColorModel())) {
        readGreyRow(image, y, argb);
      } else {
        image.getRGB(0, y, argb.length, 1, argb, 0, argb.length);
      }
      sink.row(y * step, 0, step, argb, argb.length);
    }
    return 0;
  }

  private static boolean isGrey(ColorModel model) {
    return model instanceof ComponentColorModel
        && model.getColorSpace().getType() == ColorSpace.TYPE_GRAY
        && model.getComponentSize(0) <= Short.SIZE;
  }

  /** {@code getRGB} would take grey for linear light, and brighten it. */
  private static void readGreyRow(BufferedImage image, int y, int[] argb) {
    ColorModel model = image.getColorModel();
    int bits = model.getComponentSize(0);
    int bands = image.getRaster().getNumBands();
    int[] samples = image.getRaster().getPixels(0, y, argb.length, 1, new int[argb.length * bands]);
    for (int x = 0; x < argb.length; x++) {
      int alpha = model.hasAlpha() ? Argb.toByte(samples[x * bands + 1], bits) : Argb.MAX;
      argb[x] = Argb.grey(alpha, Argb.toByte(samples[x * bands], bits));
    }
  }

  @Override
  public boolean hidesFrames() {
    return file.hidesFrames();
  }

  @Override
  public final void close() {
    file.close();
  }

  /** Changes the bytes that an ImageIO reader gets, to avoid its bugs. The length is unknown. */
  abstract static class PatchedInput extends ImageInputStreamImpl {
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
}
