package lcdc.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import lcdc.font.Glyph;
import lcdc.font.Symbol;
import lcdc.image.decode.ImageFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pictures so large that ImageIO is asked for only a sample of their pixels. */
class LargePicturesTest {
  private static final Glyph HOOK = Glyph.of(0b10000, 0b11000, 0, 0b00100, 0, 0b01001, 0, 0b00011);

  /** Odd, so that the samples do not line up with the dots. */
  private static final int SCALE = 635;

  @ParameterizedTest
  @ValueSource(strings = {"bmp", "jpeg"})
  void anEnlargementIsStillFoundToBeExact(String format) throws IOException {
    int type = format.equals("bmp") ? BufferedImage.TYPE_BYTE_BINARY : BufferedImage.TYPE_BYTE_GRAY;
    BufferedImage image = new BufferedImage(5 * SCALE, 8 * SCALE, type);
    int[] white = new int[SCALE * SCALE];
    Arrays.fill(white, 255);
    for (int dot = 0; dot < 40; dot++) {
      if (!HOOK.isLit(dot % 5, dot / 5)) {
        image.getRaster().setSamples(dot % 5 * SCALE, dot / 5 * SCALE, SCALE, SCALE, 0, white);
      }
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, format, bytes);
    List<Double> progress = new ArrayList<>();
    ImageFile file =
        ImageFile.of("a", bytes.toByteArray())
            .reportingTo((task, done, total) -> progress.add((double) done / total));

    assertThat(new Conversion("").converter().stills(file).get(0).cells().cells())
        .containsExactly(new Symbol.Custom(HOOK));
    assertThat(progress).isNotEmpty().isSorted();
  }
}
