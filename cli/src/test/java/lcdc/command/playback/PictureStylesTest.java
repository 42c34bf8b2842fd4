package lcdc.command.playback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import lcdc.command.Cli;
import lcdc.preview.DecodedGif;
import lcdc.preview.scene.Gif;
import lcdc.preview.scene.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --style glass} and {@code --transparent}. */
class PictureStylesTest {
  private final Cli cli =
      Cli.inMemory()
          .write(
              "ui.yaml",
              """
              display: { size: 16x2, look: { background: "#102080", dots: "#f0f0ff" } }
              screens: { one: ["█"], two: [b] }
              animations: { wink: { step: 1s, frames: [{ rows: ["█"] }, { rows: [" █"] }] } }
              """);

  @Test
  void theGlassIsTheWindowOfTheModuleInItsLook() throws IOException {
    BufferedImage glass = picture("--screen one --style glass");

    // The window is 66 by 16 mm, and the first dot lies 4.9 and 2.25 mm inside it.
    assertThat(List.of(glass.getWidth(), glass.getHeight())).containsExactly(660, 160);
    assertThat(glass.getRGB(20, 80)).isEqualTo(0xFF102080);
    assertThat(glass.getRGB(51, 25)).isEqualTo(0xFFF0F0FF);
    assertThat(glass.getRGB(0, 0)).isEqualTo(0xFFFFFFFF);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--style glass", "--screen one --style glass", "--screen one --style plain"})
  void aClearPictureOnAWhitePageIsTheUsualOne(String options) throws IOException {
    BufferedImage white = picture(options);
    BufferedImage clear = picture(options + " --transparent");
    BufferedImage page =
        new BufferedImage(white.getWidth(), white.getHeight(), BufferedImage.TYPE_INT_RGB);
    page.getGraphics().fillRect(0, 0, page.getWidth(), page.getHeight());
    page.getGraphics().drawImage(clear, 0, 0, null);

    assertThat(clear.getRGB(clear.getWidth() - 1, 0) >>> 24).isZero();
    int largest = 0;
    for (int y = 0; y < page.getHeight(); y++) {
      for (int x = 0; x < page.getWidth(); x++) {
        for (int shift = 0; shift <= 16; shift += 8) {
          largest =
              Math.max(
                  largest,
                  Math.abs(
                      (page.getRGB(x, y) >> shift & 0xFF) - (white.getRGB(x, y) >> shift & 0xFF)));
        }
      }
    }
    assertThat(largest).isLessThanOrEqualTo(2);
  }

  @Test
  void thePageShowsThroughTheHolesAndTheShadowOfAModule() throws IOException {
    BufferedImage module = picture("--screen one --transparent");
    int shadow = module.getRGB(400, module.getHeight() - 22);

    assertThat(module.getRGB(50, 50) >>> 24).isZero();
    assertThat(module.getRGB(400, 200) >>> 24).isEqualTo(0xFF);
    assertThat(shadow >>> 24).isBetween(20, 100);
    assertThat(shadow & 0xFFFFFF).isZero();
    assertThat(preview("--screen one --transparent -f svg").out())
        .contains("<circle cx=\"50\" cy=\"50\" r=\"13\"/>", "<g mask=")
        .doesNotContain("100%");
  }

  @Test
  void aClearGifErasesTheDotsThatGoOut() throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    byte[] gif = preview("--style plain --scale 1 --transparent -f gif").bytes();
    reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(gif)));
    IIOMetadataNode first =
        (IIOMetadataNode) reader.getImageMetadata(0).getAsTree("javax_imageio_gif_image_1.0");
    IIOMetadataNode control =
        (IIOMetadataNode) first.getElementsByTagName("GraphicControlExtension").item(0);

    assertThat(control.getAttribute("disposalMethod")).isEqualTo("restoreToBackgroundColor");
    assertThat(List.of(reader.read(0).getRGB(0, 0) >>> 24, reader.read(0).getRGB(6, 0) >>> 24))
        .containsExactly(0xFF, 0);
    assertThat(List.of(reader.read(1).getRGB(0, 0) >>> 24, reader.read(1).getRGB(6, 0) >>> 24))
        .containsExactly(0, 0xFF);
  }

  @Test
  void aClearGifOfGlassStillHoldsOnlyWhatChanges() throws IOException {
    byte[] gif = preview("--style glass --transparent -f gif").bytes();

    assertThat(ImageIO.read(new ByteArrayInputStream(gif)).getRGB(0, 0) >>> 24).isZero();
    assertThat(DecodedGif.of(gif).areas().get(1).width()).isLessThan(80);
  }

  @Test
  void aGifThatIsTooWideForItsFormatIsRefused() {
    Scene strip = new Scene(65_536, 1, List.of());

    assertThatThrownBy(() -> Gif.write(strip, OutputStream.nullOutputStream()))
        .hasMessageContaining("65,535 pixels");
  }

  private BufferedImage picture(String options) throws IOException {
    return preview(options).image();
  }

  private Cli.Result preview(String options) {
    return cli.runLine("preview ui.yaml " + options).succeeded();
  }
}
