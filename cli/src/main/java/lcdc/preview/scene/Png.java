package lcdc.preview.scene;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Writes a scene as a PNG, a strip at a time, so that a large one needs little memory. Unlike
 * pngj's writer it is quick to start, and goes over each row only once.
 *
 * <p>Each strip is compressed by itself, and those of the last large picture are kept. When {@code
 * --watch} draws a sheet again, only the strips whose shapes have changed are painted. The bytes
 * are the same either way.
 */
public final class Png {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;
  private static final int COMPRESSION_LEVEL = 3;

  /** The end of the header: bits per sample, colour type, compression, filtering, interlacing. */
  private static final byte[] RGB_FORMAT = {8, 2, 0, 0, 0};

  private static final byte[] RGBA_FORMAT = {8, 6, 0, 0, 0};
  private static final byte[] ZLIB_HEADER = {0x78, 0x5E};
  private static final byte[] EMPTY_LAST_BLOCK = {3, 0};
  private static final int ADLER_MODULUS = 65_521;

  private static final byte FILTER_NONE = 0;

  /** Most rows are much like the one above, so no other filter is worth the time to try it. */
  private static final byte FILTER_UP = 2;

  /** A picture of fewer strips is quick to paint again. */
  private static final int FEWEST_KEPT = 3;

  private static volatile SoftReference<List<Packed>> kept = new SoftReference<>(List.of());

  /** A strip as blocks of deflate, with the checksum and the length of the rows in them. */
  @SuppressWarnings("ArrayRecordComponent") // Only the strips are compared.
  private record Packed(Raster.Strip strip, byte[] blocks, int adler, int length) {}

  private Png() {}

  public static void write(Scene scene, OutputStream stream) throws IOException {
    DataOutputStream out = new DataOutputStream(stream);
    out.writeLong(SIGNATURE);
    byte[] size = ByteBuffer.allocate(8).putInt(scene.width()).putInt(scene.height()).array();
    writeChunk(out, "IHDR", size, scene.transparent() ? RGBA_FORMAT : RGB_FORMAT);
    writeChunk(out, "IDAT", ZLIB_HEADER);
    int adler = 1;
    for (Packed packed : packAll(Raster.strips(scene))) {
      writeChunk(out, "IDAT", packed.blocks());
      adler = joinChecksums(adler, packed);
    }
    writeChunk(out, "IDAT", EMPTY_LAST_BLOCK, ByteBuffer.allocate(4).putInt(adler).array());
    writeChunk(out, "IEND");
  }

  private static List<Packed> packAll(List<Raster.Strip> strips) {
    List<Packed> before = Objects.requireNonNullElse(kept.get(), List.of());
    Packed[] packed = new Packed[strips.size()];
    Workers.forEach(
        packed.length,
        i -> {
          boolean isKept = i < before.size() && before.get(i).strip().looksLike(strips.get(i));
          packed[i] = isKept ? before.get(i) : pack(strips.get(i));
        });
    List<Packed> all = List.of(packed);
    if (strips.size() >= FEWEST_KEPT) {
      kept = new SoftReference<>(all);
    }
    return all;
  }

  private static Packed pack(Raster.Strip strip) {
    byte[] rows = filter(strip.pixels(), strip.area().width(), strip.scene().transparent());
    Adler32 adler = new Adler32();
    adler.update(rows);
    return new Packed(strip, deflate(rows), (int) adler.getValue(), rows.length);
  }

  /** The first row stands by itself, and each other is its difference from the one above. */
  private static byte[] filter(int[] pixels, int width, boolean hasAlpha) {
    int pixelBytes = hasAlpha ? 4 : 3;
    int rowBytes = 1 + pixelBytes * width;
    byte[] rows = new byte[pixels.length / width * rowBytes];
    // The bytes of this pixel are all 0 in a PNG.
    int zero = hasAlpha ? 0xFF000000 : 0;
    for (int y = 0; y < pixels.length / width; y++) {
      rows[y * rowBytes] = y == 0 ? FILTER_NONE : FILTER_UP;
      for (int x = 0, at = y * width; x < width; x++, at++) {
        int pixel = pixels[at];
        int above = y == 0 ? zero : pixels[at - width];
        if (pixel != above) {
          int i = y * rowBytes + 1 + x * pixelBytes;
          rows[i] = (byte) ((pixel >> 16) - (above >> 16));
          rows[i + 1] = (byte) ((pixel >> 8) - (above >> 8));
          rows[i + 2] = (byte) (pixel - above);
          if (hasAlpha) {
            // A raster has transparency where a PNG has opacity.
            rows[i + 3] = (byte) ((above >> 24) - (pixel >> 24));
          }
        }
      }
    }
    return rows;
  }

  /** Blocks that end on a whole byte, so that those of the next strip can follow. */
  private static byte[] deflate(byte[] rows) {
    Deflater deflater = new Deflater(COMPRESSION_LEVEL, /* nowrap= */ true);
    deflater.setInput(rows);
    ByteArrayOutputStream blocks = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 16];
    int length;
    do {
      length = deflater.deflate(buffer, 0, buffer.length, Deflater.SYNC_FLUSH);
      blocks.write(buffer, 0, length);
    } while (length == buffer.length);
    deflater.end();
    return blocks.toByteArray();
  }

  /** The Adler-32 of some rows and then a strip's. Its halves are a sum and a sum of sums. */
  private static int joinChecksums(int first, Packed next) {
    long carried = (first & 0xFFFF) - 1L;
    long sum = carried + (next.adler() & 0xFFFF);
    long sumOfSums = (first >>> 16) + (next.adler() >>> 16) + carried * next.length();
    return Math.floorMod(sumOfSums, ADLER_MODULUS) << 16 | Math.floorMod(sum, ADLER_MODULUS);
  }

  private static void writeChunk(DataOutputStream out, String type, byte[]... parts)
      throws IOException {
    ByteArrayOutputStream chunk = new ByteArrayOutputStream();
    chunk.write(type.getBytes(US_ASCII));
    for (byte[] part : parts) {
      chunk.write(part);
    }
    CRC32 checksum = new CRC32();
    checksum.update(chunk.toByteArray());
    out.writeInt(chunk.size() - type.length());
    chunk.writeTo(out);
    out.writeInt((int) checksum.getValue());
  }
}
