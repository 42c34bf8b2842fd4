package lcdc.preview.scene;

import ar.com.hjg.pngj.FilterType;
import ar.com.hjg.pngj.ImageInfo;
import ar.com.hjg.pngj.ImageLineByte;
import ar.com.hjg.pngj.PngWriter;
import ar.com.hjg.pngj.PngjOutputException;
import java.io.IOException;
import java.io.OutputStream;

/** Writes a scene as a PNG, a band at a time, so that a large one needs little memory. */
public final class Png {
  private static final int COMPRESSION_LEVEL = 3;

  private Png() {}

  public static void write(Scene scene, OutputStream out) throws IOException {
    try {
      writeRows(scene, out);
    } catch (PngjOutputException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
  }

  private static void writeRows(Scene scene, OutputStream out) {
    ImageInfo info = new ImageInfo(scene.width(), scene.height(), 8, false);
    PngWriter writer = new PngWriter(out, info);
    writer.setShouldCloseStream(false);
    writer.setCompLevel(COMPRESSION_LEVEL);
    // Most rows are much like the one above, so no other filter is worth the time to try it.
    writer.setFilterType(FilterType.FILTER_UP);
    ImageLineByte line = new ImageLineByte(info);
    for (Area band : Raster.bands(scene)) {
      int[] pixels = Raster.paint(scene, band);
      for (int row = 0; row < band.height(); row++) {
        copyRow(pixels, row * band.width(), line.getScanlineByte());
        writer.writeRow(line);
      }
    }
    writer.end();
  }

  private static void copyRow(int[] pixels, int first, byte[] samples) {
    for (int i = 0, pixel = first; i < samples.length; pixel++) {
      samples[i++] = (byte) (pixels[pixel] >> 16);
      samples[i++] = (byte) (pixels[pixel] >> 8);
      samples[i++] = (byte) pixels[pixel];
    }
  }
}
