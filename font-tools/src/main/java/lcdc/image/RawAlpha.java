package lcdc.image;

import java.io.IOException;
import java.util.Optional;
import javax.imageio.IIOException;
import javax.imageio.stream.ImageInputStream;

/**
 * The uncompressed alpha of a lossy WebP. Encoders choose it for small icons, and the reader takes
 * such a picture for opaque.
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
      case GRADIENT -> Math.max(0, Math.min(Argb.MAX, left + above - corner));
    };
  }
}
