package lcdc.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;

/** Pictures for tests, written by the JDK and so independent of lcdc's own code. */
public final class Pictures {
  public static final int BLACK = 0xFF000000;
  public static final int WHITE = 0xFFFFFFFF;
  public static final int CLEAR = 0;

  private Pictures() {}

  public static BufferedImage draw(int width, int height, IntBinaryOperator argbAt) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        image.setRGB(x, y, argbAt.applyAsInt(x, y));
      }
    }
    return image;
  }

  /** Dot art, in which {@code #} is black and all else is white. */
  public static BufferedImage ofArt(String art, int scale) {
    return ofArt(art, scale, BLACK, WHITE);
  }

  public static BufferedImage ofArt(String art, int scale, int ink, int ground) {
    List<String> rows = art.lines().toList();
    return draw(
        rows.get(0).length() * scale,
        rows.size() * scale,
        (x, y) -> rows.get(y / scale).startsWith("#", x / scale) ? ink : ground);
  }

  public static byte[] png(BufferedImage image) {
    return encode(image, "png");
  }

  /** In one of ImageIO's formats. Only PNG and GIF keep transparency. */
  public static byte[] encode(BufferedImage image, String format) {
    BufferedImage written = image;
    if (!format.equals("png") && !format.equals("gif")) {
      int width = image.getWidth();
      int height = image.getHeight();
      written = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
      written.setRGB(
          0, 0, width, height, image.getRGB(0, 0, width, height, null, 0, width), 0, width);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      assertThat(ImageIO.write(written, format, bytes)).as("a writer for " + format).isTrue();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
