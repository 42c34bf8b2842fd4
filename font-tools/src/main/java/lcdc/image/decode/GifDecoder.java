package lcdc.image.decode;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.NavigableSet;
import java.util.TreeSet;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.w3c.dom.Element;

/** Reads a GIF a frame at a time, each drawn over what the one before left, as browsers do. */
final class GifDecoder extends ImageIoDecoder {
  private static final int MILLIS_PER_TICK = 10;

  private final GifInput input;
  private final int[] canvas;

  /** A frame's position, delay and disposal method. */
  private record Placement(Rectangle area, int delayMillis, String disposal) {}

  GifDecoder(ImageIoFile file, GifInput input) {

    super(file, file.attempt(reader -> screenSize(reader, file)));
    this.input = input;
    this.canvas = new int[(int) size().area()];
  }

  /** Some programs state a screen smaller than their first frame, or none at all. */
  private static PixelSize screenSize(ImageReader reader, ImageIoFile file) throws IOException {
    Element screen = child(tree(reader.getStreamMetadata()), "LogicalScreenDescriptor");
    Rectangle first = placement(reader, 0).area();
    return file.checked(
        Math.max(number(screen, "logicalScreenWidth"), first.width),
        Math.max(number(screen, "logicalScreenHeight"), first.height));
  }

  @Override
  public boolean hasFrame() {
    return file.attempt(
        reader -> {
          try {
            reader.getImageMetadata(framesRead);
            return true;
          } catch (IndexOutOfBoundsException pastTheLastFrame) {
            return false;
          }
        });
  }

  @Override
  int read(PixelSink sink) {
    int index = framesRead;
    file.sizeOf(index);
    Placement placement = file.attempt(reader -> placement(reader, index));
    BufferedImage frame = file.attempt(reader -> reader.read(index));
    int[] colours = new int[1 << Byte.SIZE];
    ((IndexColorModel) frame.getColorModel()).getRGBs(colours);
    int[] indices = new int[frame.getWidth()];
    int[] row = new int[size().width()];
    Rectangle area = placement.area().intersection(new Rectangle(size().width(), size().height()));
    for (int y = 0; y < size().height(); y++) {
      System.arraycopy(canvas, y * row.length, row, 0, row.length);
      if (area.contains(area.x, y)) {
        int stored = input.storedRow(index, y - area.y, frame.getHeight());
        frame.getRaster().getSamples(0, stored, area.width, 1, 0, indices);
        draw(indices, colours, row, area);
        dispose(placement.disposal(), row, y * row.length, area);
      }
      sink.row(y, 0, 1, row, row.length);
    }

    return placement.delayMillis();
  }

  private static void draw(int[] indices, int[] colours, int[] row, Rectangle area) {
    for (int x = 0; x < area.width; x++) {
      int colour = colours[indices[x]];
      if (Argb.alpha(colour) != 0) {
        row[area.x + x] = colour;
      }
    }
  }

  /** Applies the frame's disposal method to one row of the canvas. */
  private void dispose(String disposal, int[] row, int start, Rectangle area) {
    if (disposal.equals("restoreToBackgroundColor")) {
      Arrays.fill(canvas, start + area.x, start + area.x + area.width, 0);
    } else if (!disposal.equals("restoreToPrevious")) {
      System.arraycopy(row, 0, canvas, start, row.length);
    }
  }

  private static Placement placement(ImageReader reader, int index) throws IOException {
    Element tree = tree(reader.getImageMetadata(index));
    Element image = child(tree, "ImageDescriptor");
    Element control = child(tree, "GraphicControlExtension");
    return new Placement(
        new Rectangle(
            number(image, "imageLeftPosition"),
            number(image, "imageTopPosition"),
            number(image, "imageWidth"),
            number(image, "imageHeight")),
        number(control, "delayTime") * MILLIS_PER_TICK,
        control.getAttribute("disposalMethod"));
  }

  private static Element tree(IIOMetadata metadata) {
    return (IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName());
  }

  private static Element child(Element parent, String name) {
    return (Element) parent.getElementsByTagName(name).item(0);
  }

  private static int number(Element element, String attribute) {
    return Integer.parseInt(element.getAttribute(attribute));
  }

  /**
   * A GIF in which no frame is marked as interlaced, so that the reader gives the rows as they are
   * stored. Left to sort them itself, it loses one in a frame of two to four rows.
   */
  static final class GifInput extends PatchedInput {
    private static final int SCREEN_FLAGS = 10;
    private static final int EXTENSION = 0x21;
    private static final int FRAME = 0x2C;
    private static final int HAS_PALETTE = 0x80;
    private static final int INTERLACED = 0x40;

    private final NavigableSet<Long> interlaceMarks = new TreeSet<>();
    private final BitSet interlacedFrames = new BitSet();

    GifInput(ImageInputStream input) throws IOException {
      super(input);
      try {
        findInterlacedFrames(input);
      } catch (EOFException cutOff) {
        // The reader reports it, if it has to go that far.
      }
    }

    /** Where a row stands among the stored ones. */
    int storedRow(int frame, int row, int height) {
      if (!interlacedFrames.get(frame)) {
        return row;
      }
      // Every eighth row comes first. Each later pass has the rows half-way between those so far.
      int spacing = Integer.lowestOneBit(row | 8);
      return spacing == 8
          ? row / 8
          : (height + 2 * spacing - 1) / (2 * spacing) + row / (2 * spacing);
    }

    @Override
    int amend(byte[] bytes, int offset, int found, int wanted) {
      for (long mark : interlaceMarks.subSet(streamPos, streamPos + found)) {
        bytes[offset + (int) (mark - streamPos)] &= (byte) ~INTERLACED;
      }
      return found;
    }

    private void findInterlacedFrames(ImageInputStream input) throws IOException {
      input.seek(SCREEN_FLAGS);
      input.skipBytes(2 + paletteBytes(input.readUnsignedByte()));
      int frame = 0;
      for (int block = input.read(); block == EXTENSION || block == FRAME; block = input.read()) {
        if (block == FRAME) {
          input.skipBytes(4 * Short.BYTES);
          int flags = input.readUnsignedByte();
          if ((flags & INTERLACED) != 0) {
            interlaceMarks.add(input.getStreamPosition() - 1);
            interlacedFrames.set(frame);
          }
          frame++;
          input.skipBytes(paletteBytes(flags));
        }
        skipData(input);
      }
    }

    /** Skips an extension's label or a frame's code size, and the sub-blocks that follow it. */
    private static void skipData(ImageInputStream input) throws IOException {
      for (int length = 1; length > 0; length = input.readUnsignedByte()) {
        input.skipBytes(length);
      }
    }

    private static int paletteBytes(int flags) {
      return (flags & HAS_PALETTE) == 0 ? 0 : 3 * (2 << (flags & 7));
    }
  }
}
