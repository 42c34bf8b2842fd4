package lcdc.preview;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import lcdc.preview.scene.Scene.Area;

/**
 * A GIF as the JDK reads it.
 *
 * @param frames each laid over those before it
 * @param delays in hundredths of a second
 * @param areas the part of the picture that each frame holds
 */
public record DecodedGif(
    List<BufferedImage> frames, List<Integer> delays, List<Area> areas, boolean loops) {
  public static DecodedGif of(byte[] bytes) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(bytes)));
    boolean loops =
        metadata(reader, 0).getElementsByTagName("ApplicationExtension").getLength() > 0;
    DecodedGif gif = new DecodedGif(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), loops);
    for (int i = 0; i < reader.getNumImages(true); i++) {
      IIOMetadataNode metadata = metadata(reader, i);
      int x = number(metadata, "ImageDescriptor", "imageLeftPosition");
      int y = number(metadata, "ImageDescriptor", "imageTopPosition");
      BufferedImage patch = reader.read(i);
      BufferedImage frame =
          new BufferedImage(reader.getWidth(0), reader.getHeight(0), BufferedImage.TYPE_INT_RGB);
      if (i > 0) {
        frame.setData(gif.frames.get(i - 1).getRaster());
      }
      frame.getGraphics().drawImage(patch, x, y, null);
      gif.frames.add(frame);
      gif.delays.add(number(metadata, "GraphicControlExtension", "delayTime"));
      gif.areas.add(new Area(x, y, patch.getWidth(), patch.getHeight()));
    }
    return gif;
  }

  private static IIOMetadataNode metadata(ImageReader reader, int frame) throws IOException {
    return (IIOMetadataNode)
        reader.getImageMetadata(frame).getAsTree("javax_imageio_gif_image_1.0");
  }

  private static int number(IIOMetadataNode root, String element, String attribute) {
    return Integer.parseInt(
        ((IIOMetadataNode) root.getElementsByTagName(element).item(0)).getAttribute(attribute));
  }
}
