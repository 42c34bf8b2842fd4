package lcdc.image.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEG;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegment;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegmentUtil;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.awt.image.Raster;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;

/**
 * Reads a JPEG and turns it upright. It takes the raw samples, because the JDK's own colour
 * conversion differs between versions and fails on some CMYK files and colour profiles.
 */
final class JpegDecoder extends ImageIoDecoder {
  private final JpegHeader header;

  JpegDecoder(ImageIoFile file, JpegHeader header) {
    super(file, header.orientation.upright(file.sizeOf(0)));

    this.header = header;
  }

  @Override
  int read(PixelSink sink) {
    ImageReadParam sampling = file.sampling(size());
    Raster raster = file.attempt(reader -> readStrictly(reader, sampling));
    sendUpright(raster, sampling.getSourceXSubsampling(), sink);
    return 0;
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
    Orientation orientation = header.orientation;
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

  /** What a JPEG's segments say about its samples: which way is up, and what colours they mean. */
  static final class JpegHeader {
    private static final int ADOBE_TRANSFORM_AT = 6;
    private static final int FIRST_COMPONENT_AT = 6;

    private Orientation orientation = Orientation.TOP_LEFT;
    private OptionalInt adobeTransform = OptionalInt.empty();
    private boolean jfif;
    private boolean componentsAreRgb;

    static JpegHeader read(ImageInputStream input) throws IOException {
      JpegHeader header = new JpegHeader();
      for (JPEGSegment segment :
          JPEGSegmentUtil.readSegments(input, JPEGSegmentUtil.ALL_SEGMENTS)) {
        header.take(segment);
      }
      input.seek(0);
      return header;
    }

    private void take(JPEGSegment segment) throws IOException {
      int marker = segment.marker();
      if (marker == JPEG.APP1 && "Exif".equals(segment.identifier())) {
        orientation = orientationIn(segment.data().readAllBytes());
      } else if (marker == JPEG.APP0 && "JFIF".equals(segment.identifier())) {
        jfif = true;
      } else if (marker == JPEG.APP14 && "Adobe".equals(segment.identifier())) {
        byte[] data = segment.segmentData().readAllBytes();
        adobeTransform = OptionalInt.of(data["Adobe".length() + ADOBE_TRANSFORM_AT]);
      } else if (marker >= JPEG.SOF0 && marker <= JPEG.SOF2) {
        String frame = new String(segment.data().readAllBytes(), ISO_8859_1);
        componentsAreRgb = frame.substring(FIRST_COMPONENT_AT).matches("(?s)R..G..B..");
      }
    }

    private static Orientation orientationIn(byte[] exif) {
      // A byte of padding comes before the TIFF structure.
      try (ImageInputStream tiff = new ByteArrayImageInputStream(exif, 1, exif.length - 1)) {
        Entry entry = new TIFFReader().read(tiff).getEntryById(TIFF.TAG_ORIENTATION);
        return entry != null && entry.getValue() instanceof Number number
            ? Orientation.ofExif(number.intValue())
            : Orientation.TOP_LEFT;
      } catch (IOException | RuntimeException e) {
        // Editors often leave broken metadata behind, which does not affect the pixels.
        return Orientation.TOP_LEFT;
      }
    }

    /** The colour of the pixel whose samples start at {@code first}. */
    int argb(int[] samples, int first, int bands) {
      if (bands < 3) {
        return Argb.grey(Argb.MAX, samples[first]);
      }
      int a = samples[first];
      int b = samples[first + 1];
      int c = samples[first + 2];
      boolean lumaAndChroma = isLumaAndChroma(bands);
      int colour = lumaAndChroma ? fromYCbCr(a, b - 128, c - 128) : Argb.of(Argb.MAX, a, b, c);
      if (bands == 3) {
        return colour;
      }
      // Adobe's CMYK is stored inverted. Its YCCK decodes to plain CMY, with K still inverted.
      boolean adobe = adobeTransform.isPresent();
      int light = adobe && !lumaAndChroma ? colour : ~colour;
      int black = samples[first + 3];
      return dimmed(light, adobe ? black : Argb.MAX - black);
    }

    /**
     * The segments can contradict each other, and this is the order in which libjpeg trusts them.
     */
    private boolean isLumaAndChroma(int bands) {
      if (bands == 3 && jfif) {
        return true;
      }
      return adobeTransform.isPresent()
          ? adobeTransform.getAsInt() != 0
          : bands == 3 && !componentsAreRgb;
    }

    private static int fromYCbCr(int y, int cb, int cr) {
      return Argb.of(
          Argb.MAX,
          clamp(y + 1.402 * cr),
          clamp(y - 0.344136 * cb - 0.714136 * cr),
          clamp(y + 1.772 * cb));
    }

    private static int dimmed(int rgb, int share) {
      return Argb.of(
          Argb.MAX,
          (rgb >> 16 & Argb.MAX) * share / Argb.MAX,
          (rgb >> 8 & Argb.MAX) * share / Argb.MAX,
          (rgb & Argb.MAX) * share / Argb.MAX);
    }

    private static int clamp(double value) {
      return Argb.clamp((int) (value + 0.5));
    }
  }

  /**
   * EXIF's orientations, in its order: the sides on which the first stored row and column belong.
   */
  enum Orientation {
    TOP_LEFT,
    TOP_RIGHT,
    BOTTOM_RIGHT,
    BOTTOM_LEFT,
    LEFT_TOP,
    RIGHT_TOP,
    RIGHT_BOTTOM,
    LEFT_BOTTOM;

    static Orientation ofExif(int value) {
      return value >= 1 && value <= values().length ? values()[value - 1] : TOP_LEFT;
    }

    /** Whether stored rows are the columns of the upright picture. */
    boolean isTransposed() {
      return compareTo(LEFT_TOP) >= 0;
    }

    PixelSize upright(PixelSize stored) {
      return isTransposed()
          ? new PixelSize(/* width= */ stored.height(), /* height= */ stored.width())
          : stored;
    }

    boolean startsAtRight() {
      return this == TOP_RIGHT || this == BOTTOM_RIGHT || this == RIGHT_TOP || this == RIGHT_BOTTOM;
    }

    boolean startsAtBottom() {
      return this == BOTTOM_RIGHT
          || this == BOTTOM_LEFT
          || this == RIGHT_BOTTOM
          || this == LEFT_BOTTOM;
    }
  }
}
