package lcdc.api;

import java.util.List;
import java.util.Map;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Progress;
import lcdc.display.Display;
import lcdc.font.Glyph;
import lcdc.live.Walkthrough;
import lcdc.preview.Appearance;
import lcdc.preview.Appearance.Style;
import lcdc.preview.Playback;
import lcdc.preview.Previewer;
import lcdc.preview.Previewer.TerminalView;
import org.jspecify.annotations.Nullable;

/**
 * What a preview shows, and how.
 *
 * @param screen the one screen, animation or other place to show; without it, what suits the format
 * @param keys for a live layout, those to press and the waits between them, from that place or else
 *     from the first. A GIF is then a film of that
 * @param frame the one frame to show, counted from 0
 * @param atNanos in place of a frame, the time at which to show the display; after any keys
 * @param style how much of the display a picture has; without it, what suits the picture
 * @param transparent whether a picture has no white ground
 * @param scale pixels from one dot to the next; without it, what suits the picture
 * @param terminal where text is to show the real dots, if it is
 */
public record PreviewRequest(
    @Nullable String screen,
    @Nullable List<Walkthrough.Step> keys,
    @Nullable Integer frame,
    @Nullable Long atNanos,
    @Nullable Style style,
    boolean transparent,
    @Nullable Integer scale,
    @Nullable TerminalView terminal) {
  public static final PreviewRequest DEFAULT =
      new PreviewRequest(null, null, null, null, null, false, null, null);

  public PreviewRequest {
    if (scale != null && (scale < 1 || scale > Previewer.LARGEST_SCALE)) {
      throw new UsageException(
          "--scale cannot be " + scale + "; use 1 to " + Previewer.LARGEST_SCALE);
    } else if (frame != null && atNanos != null) {
      throw new UsageException("give --frame or --at, not both");
    }
  }

  boolean picksMoment() {
    return frame != null || atNanos != null;
  }

  /** The same look, for a picture whose place, keys and time have been settled. */
  PreviewRequest onlyFrame(@Nullable Integer number) {
    return new PreviewRequest(null, null, number, null, style, transparent, scale, terminal);
  }

  Previewer previewer(Display display, Map<Glyph, String> glyphNames, Progress progress) {
    return previewer(display, glyphNames, Previewer.USUAL_SCALE, progress);
  }

  Previewer previewer(
      Display display, Map<Glyph, String> glyphNames, int usualScale, Progress progress) {
    return new Previewer(
        display, glyphNames, appearance(Style.MODULE, usualScale), terminal, progress);
  }

  Appearance appearance(Style usualStyle, int usualScale) {
    return new Appearance(
        style == null ? usualStyle : style, scale == null ? usualScale : scale, transparent);
  }

  /** The picture that was asked for, or else the whole playback. */
  Playback pickFrom(Playback playback, String name) {
    if (atNanos != null) {
      return Playback.of(playback.frame(playback.frameAt(atNanos)));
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
