package lcdc.api;

import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;
import lcdc.capture.GlassHistory;
import lcdc.capture.Replay;
import lcdc.diagnostic.Diagnostic.Severity;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Progress;
import lcdc.output.listing.Listing;
import lcdc.preview.Playback;
import lcdc.preview.PreviewFormat;
import lcdc.preview.Previewer;

/** Plays a stream or a capture on the emulator, for a preview or for a listing. */
record Replayer(Replay replay, Diagnostics diagnostics) {
  Writable preview(String name, PreviewRequest request, PreviewFormat format, Progress progress)
      throws IOException {
    Location file = new Location.WholeFile(name);
    Playback playback = play(file, request, format);
    if (replay.faults().stream().anyMatch(fault -> fault.severity() == Severity.ERROR)) {
      diagnostics.warning(
          file,
          "this has faults, so a real display may show something else; \"lcdc decode\" explains them");
    }
    Previewer previewer = request.previewer(replay.module().display(), Map.of(), progress);
    return out -> previewer.write(playback, format, out);
  }

  void decode(boolean asJson, boolean strict, Consumer<Writable> writer) {
    writer.accept(
        asJson ? out -> Listing.writeJson(replay, out) : out -> Listing.writeText(replay, out));
    replay.faults().forEach(fault -> diagnostics.add(replay.diagnosticOf(fault)));
    replay.damage().forEach(diagnostics::add);
    if (strict && !diagnostics.hasErrors() && hasWarnings()) {
      diagnostics.error(null, "there are warnings, and --strict fails on them");
    }
  }

  private boolean hasWarnings() {
    return diagnostics.all().stream().anyMatch(message -> message.severity() == Severity.WARNING);
  }

  private Playback play(Location file, PreviewRequest request, PreviewFormat format)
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
