package lcdc.layout;

import java.util.Locale;
import lcdc.layout.yaml.Node;

/** How much one layout may ask for. */
final class Limits {
  static final int MAX_FRAMES = 100_000;
  static final int MAX_STREAMS = 100_000;

  private long frames;
  private long streams;

  /** Counts frames before they are made. */
  void addFrames(long more, Node cause) {
    frames = add(frames, more, MAX_FRAMES, "frames", cause);
  }

  /** Counts screens, transitions and animations before they are made. */
  void addStreams(long more, Node cause) {
    streams = add(streams, more, MAX_STREAMS, "screens, transitions and animations", cause);
  }

  static String format(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  private static long add(long count, long more, int most, String what, Node cause) {
    if (count + more > most) {
      throw cause.error(
          "this brings the layout to "
              + format(count + more)
              + " "
              + what
              + ", and the limit is "
              + format(most));
    }
    return count + more;
  }
}
