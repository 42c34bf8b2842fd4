package lcdc.command.playback;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import lcdc.command.Cli;
import lcdc.preview.DecodedGif;
import org.junit.jupiter.api.Test;

/** {@code --keys} with a GIF. */
class FilmTest {
  private final Cli cli =
      Cli.inMemory()
          .write(
              "ui.yaml",
              """
              display: 8x2
              live: true
              fields: { goal: { width: 2, min: 5, max: 30, default: 21 } }
              screens:
                home: { rows: ["Goal {goal}"], keys: { ok: setup, up: note, down: count } }
              menus:
                setup: [{ label: Goal, edit: goal }, { label: Quit, back: true }]
              messages:
                note: { text: Brief, timeout: 300ms }
              animations:
                count: { step: 2s, frames: [{ rows: [one] }, { rows: [two] }] }
              """);

  @Test
  void eachFrameIsTheStillPictureOfItsMoment() throws IOException {
    DecodedGif film = film("--style plain --keys ok,ok,up,up,ok");

    assertThat(film.loops()).isTrue();
    assertShows(
        film,
        "100 ",
        "150 ok,ok",
        "50 ok,ok,500ms",
        "50 ok,ok,up",
        "50 ok,ok,up,up",
        "50 ok,ok,up,up,500ms",
        "250 ok,ok,up,up,ok");
  }

  @Test
  void aPauseEndsBeforeATimeoutButAWaitDoesNot() throws IOException {
    assertShows(film("--style plain --keys up,ok"), "100 ", "30 up", "250 ");
    assertShows(film("--style plain --keys 2s,up,1s,ok --at 3s"), "200 ", "30 up", "70 ", "300 ok");
    assertShows(film("--style plain --keys up,300ms"), "100 ", "30 up", "100 ");
  }

  @Test
  void anAnimationThatIsReachedPlaysToItsEnd() throws IOException {
    assertShows(film("--style plain --keys down"), "100 ", "200 down,0s", "200 down,2s");
  }

  @Test
  void theKeyThatIsPressedIsDarkForAMoment() throws IOException {
    DecodedGif film = film("--style glass --keys ok,down");
    int glassHeight = still("--style glass --keys=").getHeight();

    assertThat(film.delays()).containsExactly(100, 25, 75, 25, 225);
    // "down" stands to the left of "ok".
    assertThat(film.frames().stream().map(frame -> darkHalfBelow(frame, glassHeight)))
        .containsExactly("none", "right", "none", "left", "none");
  }

  @Test
  void mistakesAreNamed() {
    assertThat(preview("-f gif --keys ok,11min").failed().err()).contains("limit of 10 minutes");
    assertThat(preview("-f gif --keys ok,5").misused().err()).contains("\"5\" needs a unit");
  }

  /** Each picture is its hundredths of a second and the keys that lead to it. */
  private void assertShows(DecodedGif film, String... pictures) throws IOException {
    List<List<Object>> shown = new ArrayList<>();
    int delay = 0;
    for (int i = 0; i < film.frames().size(); i++) {
      delay += film.delays().get(i);
      String dots = dotsOf(film.frames().get(i));
      if (i + 1 == film.frames().size() || !dots.equals(dotsOf(film.frames().get(i + 1)))) {
        shown.add(List.of(delay, dots));
        delay = 0;
      }
    }
    List<List<Object>> expected = new ArrayList<>();
    for (String picture : pictures) {
      String[] parts = picture.split(" ", -1);
      expected.add(
          List.of(Integer.parseInt(parts[0]), dotsOf(still("--style plain --keys=" + parts[1]))));
    }
    assertThat(shown).isEqualTo(expected);
  }

  private static String dotsOf(BufferedImage image) {
    StringBuilder dots = new StringBuilder();
    for (int y = 0; y < image.getHeight(); y += 6) {
      for (int x = 0; x < image.getWidth(); x += 6) {
        dots.append(isDark(image, x, y) ? '#' : '.');
      }
      dots.append('\n');
    }
    return dots.toString();
  }

  /** On which side the keypad has a dark run that is longer than any stroke of a letter. */
  private static String darkHalfBelow(BufferedImage frame, int top) {
    for (int y = top; y < frame.getHeight(); y++) {
      for (int x = 0, run = 0; x < frame.getWidth(); x++) {
        run = isDark(frame, x, y) ? run + 1 : 0;
        if (run > 20) {
          return x < frame.getWidth() / 2 ? "left" : "right";
        }
      }
    }
    return "none";
  }

  private static boolean isDark(BufferedImage image, int x, int y) {
    return (image.getRGB(x, y) & 0xFF) < 0x60;
  }

  private DecodedGif film(String options) throws IOException {
    return DecodedGif.of(preview("-f gif " + options).succeeded().bytes());
  }

  private BufferedImage still(String options) throws IOException {
    return preview("-f png " + options).succeeded().image();
  }

  private Cli.Result preview(String options) {
    return cli.runLine("preview ui.yaml " + options);
  }
}
