package lcdc.capture;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import lcdc.emulator.Glass;

/**
 * What the glass shows during a replay.
 *
 * @param loops whether the shots are one lap of a loop
 * @param held whether they are the frames of an animation, which the source itself holds
 */
public record Film(List<Shot> shots, boolean loops, boolean held) {
  /** A picture, when it came, and how long it stayed. */
  public record Shot(Glass glass, long startNanos, long nanos) {}

  /** Plays a source, and gives what it leaves on the glass. */
  public static Glass lastGlass(Replay replay) throws IOException {
    replay.play(new Replay.Observer() {});
    return replay.module().glass();
  }

  /** Plays a source, and gives the glass at a moment. After the end it stays as it was. */
  public static Glass glassAt(Replay replay, long nanos) throws IOException {
    List<Glass> seen = new ArrayList<>();
    replay.play(
        new Replay.Observer() {
          @Override
          public void elapse(long untilNanos) {
            if (untilNanos > nanos && seen.isEmpty()) {
              seen.add(replay.module().glass());
            }
          }

          @Override
          public long untilNanos() {
            return nanos;
          }
        });
    return seen.isEmpty() ? replay.module().glass() : seen.get(0);
  }

  /**
   * Plays a source, and gives the frames that it holds or, if it holds none, each picture that
   * stands for long enough to be seen. There is at least one shot; the last may last no time.
   */
  public static Film of(Replay replay) throws IOException {
    Camera camera = new Camera(replay.module());
    replay.play(camera);
    return camera.film();
  }
}
