package lcdc.command;

import java.util.Locale;
import java.util.Map;
import lcdc.capture.Replay;
import lcdc.diagnostic.Diagnostic.Severity;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Progress;
import lcdc.output.listing.Listing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "decode",
    header = "Explain a stream or a bus capture, and find its faults.",
    description = {
      "Plays a stream (binary or hex), a backpack's port bytes or a VCD capture on the emulator, and lists each instruction with its time and meaning.",
      "Faults go to standard error, each with its place, cause and cure. With --display, the listing ends on what the display shows."
    },
    footer = {
      "  lcdc compile -d 16x2 --text Hello -f bin | lcdc decode - -d 16x2",
      "  lcdc compile -d 16x2 --text Hello --bus i2c -f i2c-raw | lcdc decode - -f json"
    })
final class DecodeCommand extends Subcommand {
  enum Format {
    LIST,
    JSON;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Parameters(paramLabel = "SOURCE", description = "A stream, port bytes or a VCD capture.")
  private String source;

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      description = "${COMPLETION-CANDIDATES}.")
  private @Nullable Format format;

  @Mixin private OutputOption output;

  @Option(names = "--strict", description = "Fail on warnings too.")
  private boolean strict;

  @Mixin private SourceInput input;
  @Mixin private DisplayOptions display;

  @Override
  void run(Run run) {
    // A listing that scrolls by is progress enough, and would run into the line.
    boolean scrolls = !output.isGiven() && run.outputs().standard().isTerminal();
    Progress progress = scrolls ? Progress.SILENT : run.progress();
    Replay replay = input.replay(run, source, display, progress, opened -> list(opened, run));
    Diagnostics diagnostics = run.diagnostics();
    replay.faults().forEach(fault -> diagnostics.add(replay.diagnosticOf(fault)));
    replay.damage().forEach(diagnostics::add);
    if (strict && !diagnostics.hasErrors() && hasWarnings(diagnostics)) {
      diagnostics.error(null, "there are warnings, and --strict fails on them");
    }
  }

  private Replay list(Replay replay, Run run) {
    boolean asJson = output.format(format, Map.of("json", Format.JSON), Format.LIST) == Format.JSON;
    output
        .claim(run)
        .write(
            out -> {
              if (asJson) {
                Listing.writeJson(replay, out);
              } else {
                Listing.writeText(replay, out);
              }
            });
    return replay;
  }

  private static boolean hasWarnings(Diagnostics diagnostics) {
    return diagnostics.all().stream().anyMatch(message -> message.severity() == Severity.WARNING);
  }
}
