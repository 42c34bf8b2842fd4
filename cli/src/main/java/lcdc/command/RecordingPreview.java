package lcdc.command;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import lcdc.capture.GlassHistory;
import lcdc.capture.Replay;
import lcdc.command.io.Inputs;
import lcdc.diagnostic.Diagnostic;
import lcdc.diagnostic.Diagnostic.Severity;
import lcdc.diagnostic.Location;
import lcdc.preview.Playback;
import lcdc.preview.PreviewFormat;
import lcdc.preview.Previewer;

/** Plays a stream or a capture on the emulator for a preview. */
final class RecordingPreview {
  private final Run run;
  private final Location file;
  private final PreviewOptions options;
  private final MomentOptions moment;

  RecordingPreview(Run run, String name, PreviewOptions options, MomentOptions moment) {
    this.run = run;
    this.file = new Location.WholeFile(Inputs.label(name));
    this.options = options;
    this.moment = moment;
  }

  /** Writes the preview, and gives the errors that ended the source early. */
  List<Diagnostic> writeTo(OutputOption output, Replay replay, PreviewFormat format)
      throws IOException {
    Playback playback = play(replay, format);
    if (replay.faults().stream().anyMatch(fault -> fault.severity() == Severity.ERROR)) {
      run.diagnostics()
          .warning(
              file,
              "this has faults, so a real display may show something else; \"lcdc decode\" explains them");
    }
    // A terminal may show what came before the damage, but no file is replaced by it.
    if (replay.damage().isEmpty() || !output.isGiven()) {
      Previewer previewer = options.previewer(replay.module().display(), Map.of(), run.progress());
      output.claim(run, format.isBinary()).write(out -> previewer.write(playback, format, out));
    }
    return replay.damage();
  }

  private Playback play(Replay replay, PreviewFormat format) throws IOException {
    OptionalLong nanos = moment.nanos();
    if (nanos.isPresent()) {
      return Playback.of(GlassHistory.glassAt(replay, nanos.getAsLong()));
    } else if (format != PreviewFormat.GIF && !moment.isGiven()) {
      return Playback.of(GlassHistory.lastGlass(replay));
    }
    GlassHistory history = GlassHistory.of(replay);
    Playback playback = Playback.of(history);
    if (history.held()) {
      playback
          .smearOn(replay.module().display().look().glass())
          .ifPresent(warning -> run.diagnostics().warning(file, warning));
    }
    return moment.pickFrom(playback, file.file());
  }
}
