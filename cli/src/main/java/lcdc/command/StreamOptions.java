package lcdc.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import lcdc.command.io.UsageException;
import lcdc.compiler.Start;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Diagnostics;
import lcdc.diagnostic.Location;
import lcdc.diagnostic.Spelling;
import lcdc.output.Backends;
import lcdc.output.backend.Backend;
import lcdc.screen.Layout;
import lcdc.screen.Screen;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a single stream: what it shows, and what it starts from. */
final class StreamOptions {
  private static final String POWER_ON = "power-on";
  private static final String READY = "ready";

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

  @Nullable String stateName() {
    return stateName;
  }

  /** The name of the screen or animation to compile. */
  String target(Layout layout) {
    List<String> names = layout.names();
    if (screen == null && names.size() > 1) {
      throw new UsageException(
          "a single stream needs --screen, as the layout has several" + Spelling.hint("", names));
    }
    return screen == null ? names.get(0) : known(screen, layout);
  }

  /** The value of {@code --screen}, if the layout has that screen or animation. */
  static String known(String name, Layout layout) {
    if (!layout.names().contains(name)) {
      throw new BadInputException(
          new Location.WholeFile("--screen"),
          "no screen or animation is named \"" + name + "\"" + Spelling.hint(name, layout.names()));
    }
    return name;
  }

  /** The start that {@code --from} names, which counts for more than a state file. */
  Optional<Start> start(Layout layout, Diagnostics diagnostics) {
    if (from == null) {
      return Optional.empty();
    }
    Optional<Screen> showing = layout.screen(from);
    if (!from.equals(POWER_ON) && !from.equals(READY)) {
      return Optional.of(new Start.Showing(showing.orElseThrow(noSuchStart(from, layout))));
    }
    if (showing.isPresent()) {
      diagnostics.warning(
          showing.get().location(),
          "--from " + from + " does not mean this screen; rename it to start from it");
    }
    return Optional.of(from.equals(READY) ? new Start.Ready() : new Start.PowerOn());
  }

  private static Supplier<BadInputException> noSuchStart(String name, Layout layout) {
    return () -> {
      List<String> known = new ArrayList<>(List.of(POWER_ON, READY));
      layout.screens().forEach(screen -> known.add(screen.name()));
      return new BadInputException(
          new Location.WholeFile("--from"),
          layout.animation(name).isPresent()
              ? "\"" + name + "\" is an animation; after one, start from ready or use --state"
              : "no screen is named \"" + name + "\"" + Spelling.hint(name, known));
    };
  }
}
