package lcdc.testing;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Animated GIFs in black, white and transparent, for tests. */
public final class Gifs {
  private static final int[] COLOURS = {Pictures.BLACK, Pictures.WHITE, Pictures.CLEAR};
  private static final IndexColorModel PALETTE =
      new IndexColorModel(2, COLOURS.length, COLOURS, 0, true, 2, 0);

  /** The first frame sets the size. The disposal goes by its name in ImageIO. */
  public record Frame(BufferedImage image, int left, int top, int delayMillis, String disposal) {
    public Frame(BufferedImage image, int delayMillis) {
      this(image, 0, 0, delayMillis, "restoreToBackgroundColor");
    }
  }

  private Gifs() {}

  public static byte[] of(Stream<Frame> frames) {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    ImageWriteParam plain = writer.getDefaultWriteParam();
    plain.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.prepareWriteSequence(null);
      for (Iterator<Frame> rest = frames.iterator(); rest.hasNext(); ) {
        writer.writeToSequence(withMetadata(rest.next(), writer), plain);
      }
      writer.endWriteSequence();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static IIOImage withMetadata(Frame frame, ImageWriter writer) throws IOException {
    BufferedImage image = indexed(frame.image());
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    String format = metadata.getNativeMetadataFormatName();
    IIOMetadataNode tree = (IIOMetadataNode) metadata.getAsTree(format);
    set(tree, "ImageDescriptor", "imageLeftPosition", frame.left());
    set(tree, "ImageDescriptor", "imageTopPosition", frame.top());
    set(tree, "GraphicControlExtension", "delayTime", frame.delayMillis() / 10);
    set(tree, "GraphicControlExtension", "disposalMethod", frame.disposal());
    tree.removeChild(tree.getElementsByTagName("LocalColorTable").item(0));
    metadata.setFromTree(format, tree);
    return new IIOImage(image, null, metadata);
  }

  private static BufferedImage indexed(BufferedImage image) {
    BufferedImage indexed =
        new BufferedImage(
            image.getWidth(), image.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, PALETTE);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        int argb = image.getRGB(x, y);
        indexed.getRaster().setSample(x, y, 0, argb == Pictures.CLEAR ? 2 : argb >> 15 & 1);
      }
    }
    return indexed;
  }

  private static void set(IIOMetadataNode tree, String node, String attribute, Object value) {
    ((IIOMetadataNode) tree.getElementsByTagName(node).item(0))
        .setAttribute(attribute, value.toString());
  }
}
