package lcdc.preview.scene;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Writes a scene as a PNG, a strip at a time, so that a large one needs little memory. Unlike
 * pngj's writer it is quick to start, and goes over each row only once.
 */
public final class Png {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;
  private static final int COMPRESSION_LEVEL = 3;
  private static final int CHUNK_BYTES = 1 << 16;

  /** The end of the header: bits per sample, colour type, compression, filtering, interlacing. */
  private static final byte[] RGB_FORMAT = {8, 2, 0, 0, 0};

  private static final byte[] RGBA_FORMAT = {8, 6, 0, 0, 0};

  /** Most rows are much like the one above, so no other filter is worth the time to try it. */
  private static final byte FILTER_UP = 2;

  private final DataOutputStream out;
  private final Deflater deflater = new Deflater(COMPRESSION_LEVEL);
  private final ByteBuffer deflated = ByteBuffer.allocate(CHUNK_BYTES);

  private Png(OutputStream out) {
    this.out = new DataOutputStream(out);
  }

  public static void write(Scene scene, OutputStream out) throws IOException {
    Png png = new Png(out);
    try {
      png.writeHeader(scene);
      png.writeRows(scene);
      png.writeChunk("IEND", ByteBuffer.allocate(0));
    } finally {
      png.deflater.end();
    }
  }

  private void writeHeader(Scene scene) throws IOException {
    out.writeLong(SIGNATURE);
    ByteBuffer header = ByteBuffer.allocate(2 * Integer.BYTES + RGB_FORMAT.length);
    header.putInt(scene.width()).putInt(scene.height());
    writeChunk("IHDR", header.put(scene.transparent() ? RGBA_FORMAT : RGB_FORMAT));
  }

  private void writeRows(Scene scene) throws IOException {
    int[] above = new int[scene.width()];
    // PNG takes the row above the first for zeros, and so for transparent.
    Arrays.fill(above, scene.transparent() ? 0xFF000000 : 0);
    byte[] row = new byte[1 + (scene.transparent() ? 4 : 3) * scene.width()];
    for (Raster.Strip strip : Raster.strips(scene)) {
      int[] pixels = strip.pixels();
      for (int first = 0; first < pixels.length; first += above.length) {
        filter(pixels, first, above, row);
        System.arraycopy(pixels, first, above, 0, above.length);
        deflater.setInput(row);
        while (!deflater.needsInput()) {
          deflate();
        }
      }
    }
    deflater.finish();
    while (!deflater.finished()) {
      deflate();
    }
  }

  private static void filter(int[] pixels, int first, int[] above, byte[] row) {
    row[0] = FILTER_UP;
    boolean hasAlpha = row.length > 1 + 3 * above.length;
    for (int x = 0, i = 1; x < above.length; x++) {
      int pixel = pixels[first + x];
      row[i++] = (byte) ((pixel >> 16) - (above[x] >> 16));
      row[i++] = (byte) ((pixel >> 8) - (above[x] >> 8));
      row[i++] = (byte) (pixel - above[x]);
      if (hasAlpha) {
        row[i++] = (byte) ((above[x] >> 24) - (pixel >> 24));
      }
    }
  }

  private void deflate() throws IOException {
    deflater.deflate(deflated);
    if (!deflated.hasRemaining() || deflater.finished()) {
      writeChunk("IDAT", deflated);
      deflated.clear();
    }
  }

  /** Writes what has been put into a buffer. */
  private void writeChunk(String type, ByteBuffer content) throws IOException {
    byte[] name = type.getBytes(US_ASCII);
    byte[] bytes = new byte[content.position()];
    content.get(0, bytes);
    CRC32 checksum = new CRC32();
    checksum.update(name);
    checksum.update(bytes);
    out.writeInt(bytes.length);
    out.write(name);
    out.write(bytes);
    out.writeInt((int) checksum.getValue());
  }
}
