package lcdc.api;

import java.io.IOException;
import java.util.Map;
import lcdc.capture.GlassHistory;
import lcdc.capture.Replay;
import lcdc.diagnostic.Diagnostic.Severity;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Progress;
import lcdc.output.text.Writable;
import lcdc.preview.Playback;
import lcdc.preview.PreviewFormat;
import lcdc.preview.Previewer;

/** Plays a stream or a capture for a preview: to its end, to one moment, or all of it for a GIF. */
final class ReplayPreview {
  private ReplayPreview() {}

  static Writable of(
      Replay replay,
      String name,
      PreviewRequest request,
      PreviewFormat format,
      Diagnostics diagnostics,
      Progress progress)
      throws IOException {
    Location file = new Location.WholeFile(name);
    Playback playback = play(replay, file, request, format, diagnostics);
    if (replay.faults().stream().anyMatch(fault -> fault.severity() == Severity.ERROR)) {
      diagnostics.warning(
          file,
          "this has faults, so a real display may show something else; \"lcdc decode\" explains them");
    }
    replay.passedOver().ifPresent(choice -> diagnostics.warning(file, "this shows " + choice));
    Previewer previewer = request.previewer(replay.module().display(), Map.of(), progress);
    return out -> previewer.write(playback, format, out);
  }

  private static Playback play(
      Replay replay,
      Location file,
      PreviewRequest request,
      PreviewFormat format,
      Diagnostics diagnostics)
      throws IOException {
    if (request.atNanos() != null) {
      return Playback.of(GlassHistory.glassAt(replay, request.atNanos()));
    } else if (format != PreviewFormat.GIF && !request.picksMoment()) {
      return Playback.of(GlassHistory.lastGlass(replay));
    }
    GlassHistory history = GlassHistory.of(replay);
    Playback playback = Playback.of(history);
    if (history.held()) {
      playback
          .smearOn(replay.module().display().look().glass())
          .ifPresent(warning -> diagnostics.warning(file, warning));
    }
    return request.pickFrom(playback, file.file());
  }
}
