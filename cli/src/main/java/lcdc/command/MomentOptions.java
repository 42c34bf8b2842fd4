package lcdc.command;

import java.util.OptionalLong;
import lcdc.command.io.UsageException;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import lcdc.preview.Playback;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that pick one picture out of many. */
final class MomentOptions {
  @Option(names = "--frame", paramLabel = "N", description = "Show one frame, counted from 0.")
  private @Nullable Integer frame;

  @Option(
      names = "--at",
      paramLabel = "TIME",
      converter = Nanos.class,
      description = "Show the display at a time, such as 1.5s.")
  private @Nullable Long time;

  boolean isGiven() {
    return frame != null || time != null;
  }

  OptionalLong nanos() {
    if (frame != null && time != null) {
      throw new UsageException("give --frame or --at, not both");
    }
    return time == null ? OptionalLong.empty() : OptionalLong.of(time);
  }

  /** The picture that was asked for, or else the whole playback. */
  Playback pickFrom(Playback playback, String name) {
    OptionalLong nanos = nanos();
    if (nanos.isPresent()) {
      return Playback.of(playback.frame(playback.frameAt(nanos.getAsLong())));
    } else if (frame == null) {
      return playback;
    } else if (frame < 0 || frame >= playback.frames()) {
      String frames =
          playback.frames() == 1 ? "only frame 0" : "frames 0 to " + (playback.frames() - 1);
      throw new BadInputException(
          new Location.WholeFile("--frame"),
          "there is no frame " + frame + "; " + name + " has " + frames);
    }
    return Playback.of(playback.frame(frame));
  }
}
