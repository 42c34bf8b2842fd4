package lcdc.layout.text;

import java.util.Locale;
import lcdc.layout.yaml.Node;
import lcdc.layout.yaml.Unreadable;

/** How much one layout may ask for. */
public final class Limits {
  public static final int MAX_FRAMES = 100_000;
  static final int MAX_STREAMS = 100_000;

  /** Vars multiply text, so the size of a file does not bound it. */
  private static final int MAX_CHARACTERS = 20_000_000;

  private long characters;
  private long frames;
  private long streams;

  /** Counts frames before they are made. */
  public void addFrames(long more, Node cause) {
    frames = add(frames, more, MAX_FRAMES, "frames", cause);
  }

  /** Counts screens, transitions and animations before they are made. */
  public void addStreams(long more, Node cause) {
    streams = add(streams, more, MAX_STREAMS, "screens, transitions and animations", cause);
  }

  /** Counts characters before they are made into cells. */
  void addCharacters(int more, LocatedText cause) {
    if (characters > MAX_CHARACTERS) {
      throw Unreadable.alreadyReported();
    }
    characters += more;
    if (characters > MAX_CHARACTERS) {
      throw cause.error(
          "with its vars expanded, the layout passes the limit of "
              + format(MAX_CHARACTERS)
              + " characters here");
    }
  }

  public static String format(long number) {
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
