package lcdc.command.compile;

import java.util.function.Consumer;
import lcdc.api.CompileRequest.Planning;
import lcdc.api.UsageException;
import lcdc.command.io.FileNames;
import lcdc.command.io.Inputs;
import lcdc.command.option.Subcommand.Nanos;
import lcdc.plan.Goal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code compile} and {@code check} share: the goal, the budget, statistics and C names. */
final class PlanningOptions {
  private static final String PREFIX_WITHOUT_A_FILE = "lcd";

  @Option(
      names = "--optimize",
      paramLabel = "time|size",
      description = "What to minimise. The default is the time on the layout's bus.")
  private Goal.Measure measure = Goal.Measure.TIME;

  @Option(
      names = "--steady",
      description = "Never let a cell flicker that is the same before and after.")
  private boolean steady;

  @Option(
      names = "--effort",
      paramLabel = "N",
      description =
          "How widely to search animations, from 1 (the default) to 5. Each level takes about five times as long.")
  private int effort = Goal.USUAL_EFFORT;

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      converter = Nanos.class,
      description = "Fail if a screen, transition or frame takes longer than TIME, as 10ms.")
  private @Nullable Long budgetNanos;

  @Option(
      names = "--stats",
      description =
          "Show what each stream costs, and the sizes of a live layout. In check, also show how complete each language is.")
  private boolean stats;

  @Option(
      names = "--prefix",
      paramLabel = "NAME",
      description = "What C and assembler names start with. The default is the layout's file name.")
  private @Nullable String prefix;

  /** The table of statistics goes to {@code print}, if it was asked for. */
  Planning chosen(Consumer<String> print) {
    if (effort < Goal.USUAL_EFFORT || effort > Goal.MOST_EFFORT) {
      throw new UsageException(
          "--effort must be from " + Goal.USUAL_EFFORT + " to " + Goal.MOST_EFFORT);
    }
    return new Planning(
        new Goal(measure, steady).withEffort(effort), budgetNanos, stats ? print : null);
  }

  /** The prefix that was given, or else one from the first of these names that is a file's. */
  String prefix(@Nullable String... fileNames) {
    if (prefix != null) {
      return prefix;
    }
    for (String name : fileNames) {
      if (name != null && !name.equals(Inputs.STANDARD_STREAM) && !name.startsWith("/dev/")) {
        return FileNames.stem(name);
      }
    }
    return PREFIX_WITHOUT_A_FILE;
  }
}
