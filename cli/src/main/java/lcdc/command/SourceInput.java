package lcdc.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import lcdc.capture.Replay;
import lcdc.capture.SourceFormat;
import lcdc.capture.SourceOptions;
import lcdc.capture.pins.StartState;
import lcdc.command.io.Inputs;
import lcdc.diagnostic.Progress;
import lcdc.display.Display;
import lcdc.display.DisplayKey;
import lcdc.display.settings.DisplaySettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a stream or a capture. */
final class SourceInput {
  /** What stands in for an unknown size, as it goes with every font and every bus. */
  private static final String ANY_SIZE = "40x1";

  @Option(
      names = "--input",
      paramLabel = "KIND",
      description =
          "What the source is, if it is taken for the wrong kind: ${COMPLETION-CANDIDATES}.")
  private @Nullable SourceFormat format;

  @Option(
      names = "--pins",
      paramLabel = "PIN=SIGNAL",
      description = "The signals of a capture, as rs=D0,e=D1,d4=D2,... or data=PORTB[3:0].")
  private List<String> pins = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "STATE",
      description =
          "How the source finds the display: ${COMPLETION-CANDIDATES}. By default it is power-on"
              + " if the source starts with a reset.")
  private @Nullable StartState start;

  /** Does something with a replay, while its file is open. */
  @FunctionalInterface
  interface Use<T> {
    T apply(Replay replay) throws IOException;
  }

  /** Whether any of these options was given, which only a stream or a capture can use. */
  boolean isGiven() {
    return format != null || start != null || !pins.isEmpty();
  }

  /** Opens a source for {@code use} to play. Its faults and damage are for the caller to report. */
  <T> T replay(Run run, String name, DisplayOptions display, Progress progress, Use<T> use) {
    DisplaySettings given = display.settings(run);
    DisplaySettings settings =
        given.namesModule() ? given : given.with(DisplayKey.SIZE, ANY_SIZE, null);
    Display resolved = settings.resolve(run.diagnostics());
    run.diagnostics().throwIfErrors();
    SourceOptions options =
        new SourceOptions(
            resolved,
            given.namesModule(),
            display.namesBus(),
            format,
            start,
            String.join(",", pins));
    Inputs.Parser<T> parser =
        in -> {
          InputStream watched = new ReportingInput(in, sizeOf(name, run.inputs()), progress);
          return use.apply(Replay.open(Inputs.label(name), watched, options));
        };
    return run.inputs().read(name, parser);
  }

  private static long sizeOf(String name, Inputs inputs) throws IOException {
    boolean isFile = !name.equals(Inputs.STANDARD_STREAM) && Files.isRegularFile(inputs.path(name));
    return isFile ? Files.size(inputs.path(name)) : 0;
  }
}
