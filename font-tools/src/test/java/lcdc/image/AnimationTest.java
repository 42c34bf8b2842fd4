package lcdc.image;

import static lcdc.testing.Pictures.BLACK;
import static lcdc.testing.Pictures.CLEAR;
import static lcdc.testing.Pictures.WHITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.image.decode.ImageFile;
import lcdc.testing.Gifs;
import lcdc.testing.Pictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
    assertThat(conversion.converter().stills(ImageFile.of("a", gif)).get(0).cells().cells())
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
    assertThat(frames).hasSize(3).map(ImageFrame::cells).containsOnly(frames.get(0).cells());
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

  /** The fitted sizes put the edges of points inside pixels. Some rectangles leave the screen. */
  @ParameterizedTest
  @ValueSource(strings = {"cells=2x1", "cells=3x2 dither=true", "scale=1 gap=0"})
  void smallRectanglesGiveWhatWholePicturesGive(String options) {
    Random random = new Random(1);
    int[] colours = {BLACK, WHITE, CLEAR};
    List<String> disposals =
        List.of("doNotDispose", "restoreToPrevious", "restoreToBackgroundColor");
    List<Gifs.Frame> parts = new ArrayList<>(List.of(bar(40, 32, 8, BLACK, WHITE, 10)));
    for (int i = 0; i < 60; i++) {
      parts.add(
          new Gifs.Frame(
              Pictures.draw(13, 9, (x, y) -> colours[random.nextInt(3)]),
              random.nextInt(44),
              random.nextInt(36),
              10,
              disposals.get(random.nextInt(3))));
    }
    assertThat(new Conversion(options).frames(Gifs.of(parts.stream())))
        .extracting(ImageFrame::dots)
        .isEqualTo(asStills(options, parts));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "dither=true"})
  void aLaterRectangleCanShowThatThePictureIsNoEnlargement(String options) {
    Gifs.Frame first = new Gifs.Frame(bar(20, 32, 4, BLACK, WHITE, 0).image(), 0, 0, 10, "none");
    BufferedImage block = Pictures.draw(4, 4, (x, y) -> BLACK);
    for (int left : new int[] {8, 9}) {
      byte[] gif = Gifs.of(Stream.of(first, new Gifs.Frame(block, left, 4, 10, "none")));
      assertThat(new Conversion(options).dots(gif).columns()).isEqualTo(left == 8 ? 1 : 4);
    }
  }

  @Test
  void anAnimationOfTooManyPixelsIsRefusedButGivesItsFirstFrame() {
    byte[] still = Gifs.of(Stream.of(bar(5, 8, 5, BLACK, WHITE, 10)));
    // The header of a frame of 4000x4000 pixels, with no data.
    byte[] frame = HexFormat.of().parseHex("2c00000000a00fa00f000200");
    ByteBuffer gif = ByteBuffer.allocate(still.length + 125 * frame.length);
    gif.put(still, 0, still.length - 1);
    for (int i = 0; i < 125; i++) {
      gif.put(frame);
    }
    gif.put(still[still.length - 1]);

    assertThat(new Conversion("").error(gif.array()))
        .contains("its 126 frames are over the limit of 2000 megapixels in all");
    assertThat(
            new Conversion("")
                .converter()
                .stills(ImageFile.of("a", gif.array()))
                .get(0)
                .cells()
                .cells())
        .containsExactly(new Symbol.Code(0xFF));
  }

  /** Composes each frame in full, and converts it from a PNG that shares nothing with the rest. */
  private static List<Grid<Glyph>> asStills(String options, List<Gifs.Frame> parts) {
    List<Grid<Glyph>> stills = new ArrayList<>();
    BufferedImage canvas = Pictures.draw(40, 32, (x, y) -> CLEAR);
    for (Gifs.Frame part : parts) {
      BufferedImage under = canvas;
      Rectangle area = part.image().getRaster().getBounds();
      area.translate(part.left(), part.top());
      BufferedImage shown =
          Pictures.draw(
              40,
              32,
              (x, y) -> {
                int own = area.contains(x, y) ? part.image().getRGB(x - area.x, y - area.y) : CLEAR;
                return own == CLEAR ? under.getRGB(x, y) : own;
              });
      stills.add(new Conversion(options).dots(shown));
      canvas =
          switch (part.disposal()) {
            case "doNotDispose" -> shown;
            case "restoreToPrevious" -> under;
            default ->
                Pictures.draw(40, 32, (x, y) -> area.contains(x, y) ? CLEAR : shown.getRGB(x, y));
          };
    }
    return stills;
  }

  private static Gifs.Frame bar(int width, int height, int length, int ink, int ground, int delay) {
    return new Gifs.Frame(Pictures.draw(width, height, (x, y) -> x < length ? ink : ground), delay);
  }
}
