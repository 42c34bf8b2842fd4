package lcdc.image;

import static lcdc.testing.Pictures.BLACK;
import static lcdc.testing.Pictures.CLEAR;
import static lcdc.testing.Pictures.WHITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Symbol;
import lcdc.image.decode.ImageFile;
import lcdc.testing.Gifs;
import lcdc.testing.Pictures;
import org.junit.jupiter.api.Test;

class AnimationTest {
  private static final Glyph FULL = Glyph.full(FontSize.DOTS_5X8);

  @Test
  void framesComeWithTheirDelays() {
    byte[] gif = Gifs.of(Stream.of(bar(5, 8, 1, BLACK, WHITE, 250), bar(5, 8, 5, BLACK, WHITE, 0)));
    List<ImageFrame> frames = new Conversion("").frames(gif);
    assertThat(frames).extracting(ImageFrame::delayMillis).containsExactly(250, 0);
    assertThat(frames)
        .extracting(frame -> frame.cells().at(0, 0))
        .containsExactly(
            new Symbol.Custom(Glyph.of(16, 16, 16, 16, 16, 16, 16, 16)), new Symbol.Code(0xFF));
  }

  @Test
  void aBlankFrameIsNotTakenForAnEnlargement() {
    Gifs.Frame blank = bar(20, 32, 0, BLACK, WHITE, 10);
    byte[] gif = Gifs.of(Stream.of(blank, bar(20, 32, 5, BLACK, WHITE, 10), blank));
    assertThat(new Conversion("").frames(gif))
        .extracting(frame -> frame.dots().columns())
        .containsExactly(4, 4, 4);
  }

  @Test
  void allFramesDecideTogetherWhatIsInk() {
    byte[] gif = Gifs.of(Stream.of(bar(5, 8, 0, WHITE, CLEAR, 10), bar(5, 8, 5, WHITE, CLEAR, 10)));
    assertThat(new Conversion("").frames(gif))
        .extracting(frame -> frame.dots().at(0, 0))
        .containsExactly(Glyph.BLANK, FULL);
  }

  @Test
  void aStillIsTheFirstFrame() {
    byte[] gif = Gifs.of(Stream.of(bar(5, 8, 5, BLACK, WHITE, 10), bar(5, 8, 0, BLACK, WHITE, 10)));
    Conversion conversion = new Conversion("");
    assertThat(conversion.converter().still(ImageFile.of("a", gif)).cells())
        .containsExactly(new Symbol.Code(0xFF));
    assertThat(conversion.messages()).isEqualTo("a: note: took the first frame of the animation");
  }

  @Test
  void anApproximationDoesNotFlickerWhileThePictureStands() {
    Random random = new Random(5);
    var noise =
        new Gifs.Frame(Pictures.draw(100, 32, (x, y) -> random.nextBoolean() ? BLACK : WHITE), 10);
    List<ImageFrame> frames =
        new Conversion("max-glyphs=8").frames(Gifs.of(Stream.of(noise, noise, noise)));
    assertThat(frames).hasSize(3).containsOnly(frames.get(0));
    assertThat(Symbol.glyphsOf(frames.get(0).cells().cells())).hasSize(8);
  }

  @Test
  void anAnimatedPngIsNotTakenForAStillInSilence() {
    byte[] still = Pictures.png(Pictures.draw(5, 8, (x, y) -> BLACK));
    byte[] control = HexFormat.of().parseHex("000000086163544c0000000200000000f38d9370");
    ByteBuffer animated = ByteBuffer.allocate(still.length + control.length);
    animated.put(still, 0, 33).put(control).put(still, 33, still.length - 33);
    Conversion conversion = new Conversion("");
    assertThat(conversion.dots(animated.array()).cells()).containsExactly(FULL);
    assertThat(conversion.messages())
        .isEqualTo("a: warning: took only its first picture; for an animation, save it as GIF");
  }

  private static Gifs.Frame bar(int width, int height, int length, int ink, int ground, int delay) {
    return new Gifs.Frame(Pictures.draw(width, height, (x, y) -> x < length ? ink : ground), delay);
  }
}
