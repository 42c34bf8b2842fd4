package lcdc.image;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import org.w3c.dom.Element;

/** Reads a GIF a frame at a time, each drawn over what the one before left, as browsers do. */
final class GifDecoder implements Decoder {
  private static final int MILLIS_PER_TICK = 10;

  private final ImageIoFile file;
  private final GifInput input;
  private final PixelSize size;
  private final int[] canvas;
  private int index;

  /** Where a frame goes, how long it stays, and what becomes of it then. */
  private record Placement(Rectangle area, int delayMillis, String disposal) {}

  GifDecoder(ImageIoFile file, GifInput input) {
    this.file = file;
    this.input = input;
    this.size = file.attempt(reader -> screenSize(reader, file));
    this.canvas = new int[(int) size.area()];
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
  public PixelSize size() {
    return size;
  }

  @Override
  public boolean hasFrame() {
    return file.attempt(
        reader -> {
          try {
            reader.getImageMetadata(index);
            return true;
          } catch (IndexOutOfBoundsException pastTheLastFrame) {
            return false;
          }
        });
  }

  @Override
  public int readFrame(PixelSink sink) {
    file.sizeOf(index);
    Placement placement = file.attempt(reader -> placement(reader, index));
    BufferedImage frame = file.attempt(reader -> reader.read(index));
    int[] colours = new int[1 << Byte.SIZE];
    ((IndexColorModel) frame.getColorModel()).getRGBs(colours);
    int[] indices = new int[frame.getWidth()];
    int[] row = new int[size.width()];
    Rectangle area = placement.area().intersection(new Rectangle(size.width(), size.height()));
    for (int y = 0; y < size.height(); y++) {
      System.arraycopy(canvas, y * row.length, row, 0, row.length);
      if (area.contains(area.x, y)) {
        int stored = input.storedRow(index, y - area.y, frame.getHeight());
        frame.getRaster().getSamples(0, stored, area.width, 1, 0, indices);
        draw(indices, colours, row, area);
        dispose(placement.disposal(), row, y * row.length, area);
      }
      sink.row(y, 0, 1, row, row.length);
    }
    index++;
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

  /** Leaves on the canvas what the next frame is to find in this row. */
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

  @Override
  public void close() {
    file.close();
  }
}
