package lcdc.command;

import java.util.Optional;
import lcdc.command.io.UsageException;
import lcdc.preview.PreviewFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "preview",
    header = "Show a layout, a stream or a bus capture as a picture.",
    description = {
      "What is drawn is the emulator's glass, after it has run the compiled stream.",
      "Several screens give one labelled sheet, and an animation gives a GIF. A stream or a capture needs --display, and shows how it ends unless the output is a GIF."
    },
    footer = {
      "  lcdc preview samples/thermostat.yaml",
      "  lcdc preview samples/thermostat.yaml -o thermostat.png",
      "  lcdc preview samples/thermostat.yaml --look blue --out-dir screens",
      "  lcdc preview -d WH1602B-TMI-JT -t 'Hello, world!' -o hello.svg",
      "  lcdc compile -d 16x2 -t Hello -f bin | lcdc preview - -d 16x2 -f dots"
    })
final class PreviewCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "SOURCE",
      description = "A layout, a stream or a VCD capture.")
  private @Nullable String source;

  @Mixin private OutputOption output;

  @Option(
      names = "--out-dir",
      paramLabel = "DIR",
      description = "Write a file for each screen and animation into DIR.")
  private @Nullable String folder;

  @Mixin private PreviewOptions options;

  @Option(
      names = "--screen",
      paramLabel = "NAME",
      description = "Show only this screen or animation.")
  private @Nullable String screen;

  @Mixin private MomentOptions moment;
  @Mixin private LayoutInput layout;
  @Mixin private SourceInput recording;

  @Override
  void run(Run run) {
    if (folder != null && output.isGiven()) {
      throw new UsageException("give -o or --out-dir, not both");
    }
    Optional<PreviewFormat> given = options.format(output);
    PreviewFormat format =
        given.orElse(options.wantsPicture() ? PreviewFormat.PNG : PreviewFormat.TEXT);
    if (source != null
        && !layout.hasText()
        && !SourceKinds.isLayout(source, recording.isGiven(), run.inputs())) {
      showRecording(run, source, format);
    } else if (recording.isGiven()) {
      throw new UsageException(
          "--input, --pins and --from are for a stream or a capture, not a layout");
    } else if (folder != null) {
      ofLayout(run).writeInto(folder, screen, given);
    } else {
      ofLayout(run).writeTo(output, screen, format);
    }
  }

  private LayoutPreview ofLayout(Run run) {
    return new LayoutPreview(run, layout.read(run, source), options, moment);
  }

  private void showRecording(Run run, String name, PreviewFormat format) {
    if (screen != null || folder != null) {
      throw new UsageException(
          "--screen and --out-dir are for a layout, not a stream or a capture");
    } else if (layout.shapesLayout()) {
      throw new UsageException(
          "--set, --vars, --wrap, --truncate and --replace are for a layout, not a stream or a capture");
    }
    layout.display().requireModule("a stream or a capture");
    RecordingPreview preview = new RecordingPreview(run, name, options, moment);
    recording
        .replay(
            run,
            name,
            layout.display(),
            run.progress(),
            replay -> preview.writeTo(output, replay, format))
        .forEach(run.diagnostics()::add);
  }
}
