package lcdc.image.decode;

import java.awt.image.Raster;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import lcdc.image.decode.Decoder.PixelSink;
import lcdc.image.decode.JpegHeader.Orientation;

/**
 * Reads a JPEG and turns it upright. It takes the raw samples, because the JDK's own colour
 * conversion differs between versions and fails on some CMYK files and colour profiles.
 */
final class JpegDecoder extends StillDecoder {
  private final ImageIoFile file;
  private final JpegHeader header;

  JpegDecoder(ImageIoFile file, JpegHeader header) {
    super(header.orientation().upright(file.sizeOf(0)));
    this.file = file;
    this.header = header;
  }

  @Override
  void read(PixelSink sink) {
    ImageReadParam sampling = file.sampling(size());
    Raster raster = file.attempt(reader -> readStrictly(reader, sampling));
    sendUpright(raster, sampling.getSourceXSubsampling(), sink);
  }

  /** The reader only warns of missing or corrupt data, and fills the rest with grey. */
  private Raster readStrictly(ImageReader reader, ImageReadParam sampling) throws IOException {
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    Raster raster = reader.readRaster(0, sampling);
    for (String warning : warnings) {
      if (warning.startsWith("Truncated")) {
        throw file.cutOff();
      }
      if (warning.startsWith("Corrupt") && !warning.contains("extraneous bytes")) {
        throw file.undecodable();
      }
    }
    return raster;
  }

  private void sendUpright(Raster raster, int step, PixelSink sink) {
    Orientation orientation = header.orientation();
    boolean transposed = orientation.isTransposed();
    boolean mirrored = orientation.startsAtRight();
    int count = transposed ? raster.getHeight() : raster.getWidth();
    int lines = transposed ? raster.getWidth() : raster.getHeight();
    int bands = raster.getNumBands();
    int[] samples = new int[count * bands];
    int[] argb = new int[count];
    for (int line = 0; line < lines; line++) {
      if (transposed) {
        raster.getPixels(line, 0, 1, count, samples);
      } else {
        raster.getPixels(0, line, count, 1, samples);
      }
      for (int i = 0; i < count; i++) {
        argb[mirrored ? count - 1 - i : i] = header.argb(samples, i * bands, bands);
      }
      int y = orientation.startsAtBottom() ? size().height() - 1 - line * step : line * step;
      sink.row(y, mirrored ? (size().width() - 1) % step : 0, step, argb, count);
    }
  }

  @Override
  public void close() {
    file.close();
  }
}
