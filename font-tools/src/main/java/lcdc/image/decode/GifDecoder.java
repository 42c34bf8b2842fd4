package lcdc.image.decode;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.w3c.dom.Element;

/**
 * Reads a GIF a frame at a time, each drawn over what the one before left, as browsers do. A frame
 * costs as much as the rectangle that it stores, however large the picture is.
 */
final class GifDecoder extends ImageIoDecoder {
  private static final int MILLIS_PER_TICK = 10;
  private static final int MOST_FRAMES = 100_000;
  private static final int MOST_MEGAPIXELS_IN_ALL_FRAMES = 2_000;

  private final GifInput input;

  /** The pixels that the sink has. */
  private final int[] shown;

  /** What the next frame is drawn over: {@link #shown}, after the last frame's disposal. */
  private final int[] canvas;

  /** Where those two may differ. */
  private Rectangle disposed = new Rectangle();

  /** A frame's position, delay and disposal method. */
  private record FrameHeader(Rectangle area, int delayMillis, String disposal) {}

  GifDecoder(ImageIoFile file, GifInput input) {
    super(file, file.attempt(reader -> screenSize(reader, file)));
    this.input = input;
    this.shown = new int[(int) size().area()];
    this.canvas = new int[shown.length];
  }

  /** Some programs state a screen smaller than their first frame, or none at all. */
  private static PixelSize screenSize(ImageReader reader, ImageIoFile file) throws IOException {
    Element screen = child(tree(reader.getStreamMetadata()), "LogicalScreenDescriptor");
    Rectangle first = headerOf(reader, 0).area();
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
    if (index == 1) {
      requireAnimationWithinLimits();
    }
    file.sizeOf(index);
    FrameHeader header = file.attempt(reader -> headerOf(reader, index));
    BufferedImage frame = file.attempt(reader -> reader.read(index));
    Rectangle screen = new Rectangle(size().width(), size().height());
    Rectangle area = header.area().intersection(screen);
    if (index == 0) {
      show(screen, frame, area, sink);
    } else {
      show(area, frame, area, sink);
      if (!area.contains(disposed)) {
        show(disposed, frame, area, sink);
      }
    }
    dispose(header.disposal(), area);
    return header.delayMillis();
  }

  private void requireAnimationWithinLimits() {
    if (input.frames > MOST_FRAMES) {
      throw file.error("has over " + MOST_FRAMES + " frames, which is the limit; shorten it");
    }
    if (input.storedPixels > (long) MOST_MEGAPIXELS_IN_ALL_FRAMES * PixelSize.MEGAPIXEL) {
      throw file.error(
          String.format(
              Locale.ROOT,
              "its %d frames are over the limit of %d megapixels in all; scale it down or shorten it",
              input.frames,
              MOST_MEGAPIXELS_IN_ALL_FRAMES));
    }
  }

  /** Brings one part of the picture up to date: the canvas, with the frame drawn in its area. */
  private void show(Rectangle part, BufferedImage frame, Rectangle area, PixelSink sink) {
    if (part.isEmpty()) {
      return;
    }
    int[] colours = new int[1 << Byte.SIZE];
    ((IndexColorModel) frame.getColorModel()).getRGBs(colours);
    Rectangle drawn = area.intersection(part);
    int[] row = new int[part.width];
    int[] scratch = new int[part.width];
    for (int y = part.y; y < part.y + part.height; y++) {
      int start = y * size().width() + part.x;
      System.arraycopy(canvas, start, row, 0, row.length);
      if (drawn.contains(drawn.x, y)) {
        int stored = input.storedRow(framesRead, y - area.y, frame.getHeight());
        frame.getRaster().getSamples(drawn.x - area.x, stored, drawn.width, 1, 0, scratch);
        draw(scratch, drawn.width, colours, row, drawn.x - part.x);
      }
      if (framesRead == 0) {
        sink.row(y, 0, 1, row, row.length);
      } else {
        sendChanges(y, part.x, row, scratch, sink);
      }
      System.arraycopy(row, 0, shown, start, row.length);
    }
  }

  private static void draw(int[] indices, int count, int[] colours, int[] row, int left) {
    for (int x = 0; x < count; x++) {
      int colour = colours[indices[x]];
      if (Argb.alpha(colour) != 0) {
        row[left + x] = colour;
      }
    }
  }

  /** Sends a stretch of a row, from the first pixel that differs from what is shown to the last. */
  private void sendChanges(int y, int left, int[] row, int[] scratch, PixelSink sink) {
    int start = y * size().width() + left;
    int first = Arrays.mismatch(row, 0, row.length, shown, start, start + row.length);
    if (first < 0) {
      return;
    }
    int last = row.length - 1;
    while (row[last] == shown[start + last]) {
      last--;
    }
    int count = last - first + 1;
    System.arraycopy(shown, start + first, scratch, 0, count);
    sink.erase(y, left + first, scratch, count);
    System.arraycopy(row, first, scratch, 0, count);
    sink.row(y, left + first, 1, scratch, count);
  }

  /** Makes the canvas ready for the next frame, by the disposal method of the one just shown. */
  private void dispose(String disposal, Rectangle area) {
    boolean cleared = disposal.equals("restoreToBackgroundColor");
    boolean kept = !cleared && !disposal.equals("restoreToPrevious");
    disposed = kept ? new Rectangle() : area;
    for (int y = area.y; area.contains(area.x, y); y++) {
      int start = y * size().width() + area.x;
      if (cleared) {
        Arrays.fill(canvas, start, start + area.width, 0);
      } else if (kept) {
        System.arraycopy(shown, start, canvas, start, area.width);
      }
    }
  }

  private static FrameHeader headerOf(ImageReader reader, int index) throws IOException {
    Element tree = tree(reader.getImageMetadata(index));
    Element image = child(tree, "ImageDescriptor");
    Element control = child(tree, "GraphicControlExtension");
    return new FrameHeader(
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
   * stored. Left to sort them itself, it loses one in a frame of two to four rows. The search for
   * those marks also measures the animation, without decoding it.
   */
  static final class GifInput extends PatchedInput {
    private static final int SCREEN_FLAGS = 10;
    private static final int EXTENSION = 0x21;
    private static final int FRAME = 0x2C;
    private static final int HAS_PALETTE = 0x80;
    private static final int INTERLACED = 0x40;

    private final NavigableSet<Long> interlaceMarks = new TreeSet<>();
    private final BitSet interlacedFrames = new BitSet();
    private int frames;
    private long storedPixels;

    GifInput(ImageInputStream input) throws IOException {
      super(input);
      try {
        scanFrames(input);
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

    private void scanFrames(ImageInputStream input) throws IOException {
      input.seek(SCREEN_FLAGS);
      input.skipBytes(2 + paletteBytes(input.readUnsignedByte()));
      for (int block = input.read(); block == EXTENSION || block == FRAME; block = input.read()) {
        if (block == FRAME) {
          input.skipBytes(2 * Short.BYTES);
          storedPixels += (long) readSide(input) * readSide(input);
          int flags = input.readUnsignedByte();
          if ((flags & INTERLACED) != 0) {
            interlaceMarks.add(input.getStreamPosition() - 1);
            interlacedFrames.set(frames);
          }
          frames++;
          input.skipBytes(paletteBytes(flags));
        }
        skipData(input);
      }
    }

    private static int readSide(ImageInputStream input) throws IOException {
      return input.readUnsignedByte() | input.readUnsignedByte() << Byte.SIZE;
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
