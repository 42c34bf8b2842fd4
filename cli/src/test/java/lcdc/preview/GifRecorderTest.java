package lcdc.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lcdc.display.Display;
import lcdc.emulator.Glass;
import lcdc.preview.scene.Scene.Area;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GifRecorderTest {
  private static final Display DISPLAY = Shown.display("8x2", "blue");
  private static final Painter PLAIN = Shown.plainPainter(DISPLAY, 1);
  private static final long MILLI = 1_000_000;

  @Test
  void everyFrameOfPlainDotsIsExact() throws IOException {
    Random random = new Random(1);
    for (int scale : new int[] {1, 2, 5, 23}) {
      Painter painter = Shown.plainPainter(DISPLAY, scale);
      Shown shown = Shown.on(DISPLAY);
      List<Glass> frames = new ArrayList<>();
      for (int i = 0; i < 120 / scale; i++) {
        random
            .ints(i % 9, 0, 16)
            .forEach(
                cell ->
                    shown.text(cell / 8, cell % 8, Character.toString(random.nextInt(32, 256))));
        frames.add(shown.glass());
      }
      DecodedGif gif = film(painter, true, frames, 100);
      for (int i = 0; i < frames.size(); i++) {
        assertThat(Pixels.largestDifference(gif.frames().get(i), painter.picture(frames.get(i))))
            .isZero();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"yellow-green", "blue", "white-on-black"})
  void framesOfAModuleLookLikeItsStillPictures(String look) throws IOException {
    Display display = Shown.display("8x2", look);
    Painter painter = Shown.modulePainter(display, 6);
    List<Glass> frames =
        List.of(
            Shown.on(display).text(0, 0, "\u00FF\u00FFWg").glass(),
            Shown.on(display).text(1, 2, "H\u00FFllo").glass());
    DecodedGif gif = film(painter, false, frames, 100);
    for (int i = 0; i < frames.size(); i++) {
      assertThat(Pixels.largestDifference(gif.frames().get(i), painter.picture(frames.get(i))))
          .isLessThan(40);
    }
  }

  @Test
  void aFrameHoldsOnlyTheCellsThatChanged() throws IOException {
    DecodedGif gif = film(PLAIN, true, counting(2), 200);
    assertThat(gif.areas()).containsExactly(new Area(0, 0, 47, 17), new Area(12, 9, 5, 8));
  }

  @Test
  void itLoopsOnlyWhenAsked() throws IOException {
    assertThat(film(PLAIN, true, counting(2), 200).loops()).isTrue();
    assertThat(film(PLAIN, false, counting(2), 200).loops()).isFalse();
  }

  @Test
  void roundingOfDelaysDoesNotAddUp() throws IOException {
    assertThat(film(PLAIN, true, counting(4), 125).delays()).containsExactly(13, 12, 13, 12);
  }

  @Test
  void framesTooShortForABrowserGiveWayButTheLastIsKept() throws IOException {
    List<Glass> frames = counting(9);
    DecodedGif gif = film(PLAIN, false, frames, 5);
    assertThat(gif.delays()).containsExactly(2, 2, 2);
    assertThat(Pixels.largestDifference(gif.frames().get(2), PLAIN.picture(frames.get(8))))
        .isZero();
  }

  @Test
  void aDelayBeyondTheFormatIsSplit() throws IOException {
    assertThat(film(PLAIN, false, counting(1), 700_000).delays()).containsExactly(65_535, 4_465);
  }

  @Test
  void aCursorBlinksAtTheControllersRate() throws IOException {
    Glass glass = Shown.on(DISPLAY).text(0, 0, "A").control(true, false, true).glass();
    DecodedGif gif = film(PLAIN, false, List.of(glass), 1300);
    assertThat(gif.delays()).containsExactly(38, 38, 38, 16);
    assertThat(gif.frames())
        .map(frame -> frame.getRGB(6, 0) & 0xFF)
        .containsExactly(255, 0, 255, 0);
  }

  @Test
  void daysOfBlinkingAreRefusedAtOnce() {
    Glass glass = Shown.on(DISPLAY).control(true, false, true).glass();
    assertThatThrownBy(() -> film(PLAIN, false, List.of(glass), 300_000_000))
        .hasMessage(
            "lcdc: error: the GIF would have more than 500000 frames; show one moment with --at or --frame");
  }

  private static List<Glass> counting(int frames) {
    return IntStream.range(0, frames)
        .mapToObj(i -> Shown.on(DISPLAY).text(1, 0, "n=" + i).glass())
        .toList();
  }

  private static DecodedGif film(Painter painter, boolean loops, List<Glass> frames, long millis)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    GifRecorder recorder = painter.recorder(List.of(), loops, out);
    frames.forEach(glass -> recorder.show(glass, millis * MILLI));
    recorder.finish();
    return DecodedGif.of(out.toByteArray());
  }
}
