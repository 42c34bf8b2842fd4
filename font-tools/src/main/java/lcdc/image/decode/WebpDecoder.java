package lcdc.image.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import javax.imageio.IIOException;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/** Reads a WebP or, of an animation, the first frame in its place on a transparent canvas. */
final class WebpDecoder extends ImageIoDecoder {
  private final WebpHeader header;

  WebpDecoder(ImageIoFile file, WebpHeader header) {
    super(file, sizeOf(file, header));

    this.header = header;
  }

  private static PixelSize sizeOf(ImageIoFile file, WebpHeader header) {
    Dimension canvas = header.canvas();
    return canvas == null ? file.sizeOf(0) : file.checked(canvas.width, canvas.height);
  }

  @Override
  int read(PixelSink sink) {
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
    return 0;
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

  /**
   * What the WebP reader passes over in the chunks before the first picture.
   *
   * @param canvas the size of the whole, where the file states one
   * @param origin where the first frame of an animation lies on the canvas
   * @param alpha the first picture's alpha, where it is stored uncompressed
   */
  record WebpHeader(@Nullable Dimension canvas, Point origin, @Nullable RawAlpha alpha) {
    private static final int CHUNK_HEADER_BYTES = 8;
    private static final int FIRST_CHUNK = 12;
    private static final int FRAME_HEADER_BYTES = 16;

    static WebpHeader read(ImageInputStream input) throws IOException {
      input.seek(Integer.BYTES);
      // The reader would make up whatever is missing from the end of a file.
      if (input.length() < CHUNK_HEADER_BYTES + number(input, 4)) {
        throw new EOFException();
      }

      Dimension canvas = null;
      Point origin = new Point();
      RawAlpha alpha = null;
      for (long next = FIRST_CHUNK; ; ) {
        input.seek(next);
        byte[] name = new byte[4];
        input.readFully(name);
        long length = number(input, 4);
        long content = input.getStreamPosition();
        next = content + length + length % 2;
        switch (new String(name, ISO_8859_1)) {
          case "VP8X" -> {
            input.skipBytes(Integer.BYTES);
            canvas = new Dimension((int) number(input, 3) + 1, (int) number(input, 3) + 1);
          }
          case "ANMF" -> {
            origin = new Point(2 * (int) number(input, 3), 2 * (int) number(input, 3));
            next = content + FRAME_HEADER_BYTES;
          }
          case "ALPH" -> alpha = RawAlpha.at(input, length).orElse(null);
          case "VP8 ", "VP8L" -> {
            return new WebpHeader(canvas, origin, alpha);
          }
          default -> {}
        }
      }
    }

    private static long number(ImageInputStream input, int bytes) throws IOException {
      long number = 0;
      for (int i = 0; i < bytes; i++) {
        number |= (long) input.readUnsignedByte() << (Byte.SIZE * i);
      }
      return number;
    }
  }

  /**
   * The uncompressed alpha of a lossy WebP. Encoders choose it for small icons, and the reader
   * takes such a picture for opaque.
   */
  record RawAlpha(ImageInputStream input, long start, long length, Filter filter) {
    /** Which neighbours a stored byte is the difference from, in the order of their numbers. */
    enum Filter {
      NONE,
      HORIZONTAL,
      VERTICAL,
      GRADIENT
    }

    /** The alpha of the chunk whose content is next in the input, unless it is compressed. */
    static Optional<RawAlpha> at(ImageInputStream input, long chunkLength) throws IOException {
      int flags = input.readUnsignedByte();
      Filter filter = Filter.values()[flags >> 2 & 3];
      return (flags & 3) == 0
          ? Optional.of(new RawAlpha(input, input.getStreamPosition(), chunkLength - 1, filter))
          : Optional.empty();
    }

    /** A byte for each pixel, row by row. */
    byte[] read(PixelSize size) throws IOException {
      if (length < size.area()) {
        throw new IIOException("fewer alpha values than pixels");
      }
      byte[] plane = new byte[(int) size.area()];
      input.seek(start);
      input.readFully(plane);
      for (int i = 1; i < plane.length; i++) {
        plane[i] = (byte) (plane[i] + predicted(plane, i, size.width()));
      }
      return plane;
    }

    /** In the first row and column, the one neighbour that there is stands in for the other. */
    private int predicted(byte[] plane, int index, int width) {
      boolean firstRow = index < width;
      boolean firstColumn = index % width == 0;
      int left = Byte.toUnsignedInt(plane[index - (firstColumn ? width : 1)]);
      int above = firstRow ? left : Byte.toUnsignedInt(plane[index - width]);
      int corner = firstRow || firstColumn ? left : Byte.toUnsignedInt(plane[index - width - 1]);
      return switch (filter) {
        case NONE -> 0;
        case HORIZONTAL -> left;
        case VERTICAL -> above;
        case GRADIENT -> Argb.clamp((long) left + above - corner);
      };
    }
  }
}
