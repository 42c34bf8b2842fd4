package lcdc.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import lcdc.compiler.LayoutCompiler;
import lcdc.compiler.Start;
import lcdc.diagnostic.Progress;
import lcdc.plan.Goal;
import lcdc.screen.Layout;

/**
 * What each level of effort saves in bus time, and takes in processor time. Its argument is the
 * highest level to try.
 */
final class EffortBenchmark {
  private static final int USUAL_HIGHEST = 3;

  /** The short workloads have this many times fewer frames. */
  private static final int SHORTER = 6;

  private EffortBenchmark() {}

  public static void main(String[] arguments) {
    int highest = arguments.length == 0 ? USUAL_HIGHEST : Integer.parseInt(arguments[0]);
    Map<String, Layout[]> groups = new LinkedHashMap<>();
    groups.put("the twelve", workloads(1));
    groups.put("a sixth as long", workloads(SHORTER));
    groups.put(
        "the loops",
        Arrays.stream(LoopWorkload.values())
            .map(kind -> Race.read(kind.yaml(0), Race.PARALLEL))
            .toArray(Layout[]::new));
    // A first pass lets the JVM compile the planner.
    groups.values().forEach(layouts -> costs(layouts, Goal.USUAL_EFFORT));

    System.out.println("| workloads | effort | saved, mean | saved, most | processor time |");
    System.out.println("|---|--:|--:|--:|--:|");
    groups.forEach((name, layouts) -> print(name, layouts, highest));
  }

  private static Layout[] workloads(int shorter) {
    return Arrays.stream(Workload.values())
        .map(kind -> Race.read(kind.yaml(0, kind.usualFrames() / shorter), Race.PARALLEL))
        .toArray(Layout[]::new);
  }

  private static void print(String name, Layout[] layouts, int highest) {
    ThreadMXBean processor = ManagementFactory.getThreadMXBean();
    long start = processor.getCurrentThreadCpuTime();
    long[] usual = costs(layouts, Goal.USUAL_EFFORT);
    double usualNanos = processor.getCurrentThreadCpuTime() - start;
    for (int effort = Goal.USUAL_EFFORT + 1; effort <= highest; effort++) {
      start = processor.getCurrentThreadCpuTime();
      long[] costs = costs(layouts, effort);
      double times = (processor.getCurrentThreadCpuTime() - start) / usualNanos;
      DoubleSummaryStatistics saved =
          IntStream.range(0, costs.length)
              .mapToDouble(i -> 100 - 100.0 * costs[i] / usual[i])
              .summaryStatistics();
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %.1f%% | %.1f%% | %.0f times |%n",
          name,
          effort,
          saved.getAverage(),
          saved.getMax(),
          times);
    }
  }

  private static long[] costs(Layout[] layouts, int effort) {
    Goal goal = Goal.DEFAULT.withEffort(effort);
    return Arrays.stream(layouts)
        .map(layout -> new LayoutCompiler(layout, goal, Progress.SILENT))
        .mapToLong(
            compiler -> compiler.single("run", new Start.Ready()).compiled().optimality().cost())
        .toArray();
  }
}
