package lcdc.image.decode;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import javax.imageio.ImageReadParam;
import lcdc.image.decode.Decoder.PixelSink;

/** Reads the first image of a format that needs nothing but its ImageIO reader. */
final class PlainDecoder extends StillDecoder {
  private final ImageIoFile file;

  PlainDecoder(ImageIoFile file) {
    super(file.sizeOf(0));
    this.file = file;
  }

  @Override
  void read(PixelSink sink) {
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
    return file.hasSeveralImages();
  }

  @Override
  public void close() {
    file.close();
  }
}
