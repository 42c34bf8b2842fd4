package lcdc.benchmark;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import lcdc.testing.Gifs;
import lcdc.testing.Needs;
import lcdc.testing.Pictures;

/** How near eight glyphs come to a picture, and what large pictures cost in a 256 MB heap. */
public final class ImagesBenchmark {
  private static final Path FOLDER = Needs.PROJECT.resolve("cli/target/images-benchmark");
  private static final int WIDTH = 8660;
  private static final int HEIGHT = 5774;
  private static final int FRAMES = 3000;

  private ImagesBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Files.createDirectories(FOLDER);
    for (Scene scene : Scene.values()) {
      Files.write(FOLDER.resolve(scene + ".png"), Pictures.png(scene.draw(100)));
    }
    System.out.println(Approximation.table(Approximation.ofScenes()));

    System.out.println(
        "| `lcdc glyph --cells 20x4 --max-glyphs 8`, 256 MB heap | ms | times hello-world |");
    System.out.println("|---|--:|--:|");
    time("340x100 PNG", FOLDER.resolve("landscape.png"));
    BufferedImage photo = photo();
    time("50-megapixel PNG", write(photo, "png", false));
    time("50-megapixel PNG, interlaced", write(photo, "png", true));
    time("50-megapixel JPEG", write(photo, "jpeg", false));
    time("50-megapixel JPEG, progressive", write(photo, "jpeg", true));
    time(
        FRAMES + " frames of a 119x35 GIF",
        Files.write(FOLDER.resolve("video.gif"), video(FRAMES)));
  }

  /** The logo, passing by. */
  static byte[] video(int frames) {
    return Gifs.of(
        IntStream.range(0, frames)
            .mapToObj(i -> new Gifs.Frame(Scene.LOGO.draw(35, i / 400.5), 100)));
  }

  private static BufferedImage photo() {
    BufferedImage photo = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_3BYTE_BGR);
    photo.createGraphics().drawImage(Scene.LANDSCAPE.draw(1000), 0, 0, WIDTH, HEIGHT, null);
    return photo;
  }

  private static Path write(BufferedImage image, String format, boolean inPasses)
      throws IOException {
    Path file = FOLDER.resolve((inPasses ? "passes." : "rows.") + format);
    Files.deleteIfExists(file);
    ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
    ImageWriteParam mode = writer.getDefaultWriteParam();
    mode.setProgressiveMode(
        inPasses ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
    try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), mode);
    }
    return file;
  }

  private static void time(String what, Path file) {
    ProcessBuilder command =
        ProcessTimer.lcdcWithHeap(
            "256m", "glyph", file.toString(), "--cells", "20x4", "--max-glyphs", "8");
    ProcessTimer.Comparison times = ProcessTimer.compare(command, 3);
    System.out.printf(Locale.ROOT, "| %s | %.0f | %.1f |\n", what, times.millis(), times.ratio());
  }
}
