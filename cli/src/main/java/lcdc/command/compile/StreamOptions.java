package lcdc.command.compile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lcdc.api.CompileRequest;
import lcdc.api.CompileRequest.Planning;
import lcdc.api.UsageException;
import lcdc.command.io.Invocation;
import lcdc.command.option.Candidates;
import lcdc.output.Backends;
import lcdc.output.backend.Backend;
import lcdc.output.backend.Backend.PrintOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a single stream: what it shows, and what it starts from. */
final class StreamOptions {
  @Option(
      names = "--screen",
      paramLabel = "NAME",
      description = "The screen or animation of a single stream, where the layout has several.")
  private @Nullable String screen;

  @Option(
      names = "--from",
      paramLabel = "START",
      completionCandidates = Candidates.Starts.class,
      description = "Where a single stream starts: power-on (the default), ready, or a screen.")
  private @Nullable String from;

  @Option(
      names = "--state",
      paramLabel = "FILE",
      description = "Start from what FILE says that the display holds, and then update FILE.")
  private @Nullable String stateName;

  void checkAgainst(Backend format) {
    if (format.holdsProgram() && (screen != null || from != null || stateName != null)) {
      List<String> singles = Backends.names(backend -> !backend.holdsProgram());
      String option = screen != null ? "--screen" : from != null ? "--from" : "--state";
      throw new UsageException(
          option
              + " is for a single stream, but -f "
              + format
              + " holds them all; choose -f "
              + String.join(", ", singles.subList(0, singles.size() - 1))
              + " or "
              + singles.get(singles.size() - 1));
    }
  }

  CompileRequest request(Backend format, PrintOptions options, Planning planning) {
    return new CompileRequest(format, options, planning, screen, from, stateName);
  }

  /** Checks the name of the state file, if there is one. */
  @Nullable Path claimStateFile(Invocation call) {
    if (stateName == null) {
      return null;
    }
    Optional<Path> file = call.outputs().claim(stateName).file();
    if (file.isEmpty()) {
      throw new UsageException("--state needs an ordinary file, not " + stateName);
    }
    return file.get();
  }
}
