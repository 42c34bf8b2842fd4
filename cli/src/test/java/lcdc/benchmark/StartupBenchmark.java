package lcdc.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** How long a small job takes through the launcher, as a multiple of a hello-world JVM. */
final class StartupBenchmark {
  private static final int RUNS = 21;

  private static final List<String> JOBS =
      List.of(
          "compile samples/thermostat.yaml -o OUT/thermostat.h",
          "preview samples/thermostat.yaml -o OUT/thermostat.png",
          "compile -d 16x2 -t Hello --state OUT/state -f i2c-sh");

  private StartupBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Path out = Files.createDirectories(Path.of("target", "startup").toAbsolutePath());
    System.out.printf(Locale.ROOT, "Java %s, median of %d runs%n%n", Runtime.version(), RUNS);
    System.out.println("| lcdc | ms | hello-world JVM, ms | ratio |");
    System.out.println("|---|--:|--:|--:|");
    for (String job : JOBS) {
      String[] words =
          Stream.of(job.split(" "))
              .map(w -> w.replace("OUT", out.toString()))
              .toArray(String[]::new);
      ProcessTimer.Comparison times = ProcessTimer.compare(ProcessTimer.lcdc(words), RUNS);
      System.out.printf(
          Locale.ROOT,
          "| `%s` | %.0f | %.0f | %.1f |%n",
          job.replace("OUT/", ""),
          times.millis(),
          times.helloMillis(),
          times.ratio());
    }
  }
}
