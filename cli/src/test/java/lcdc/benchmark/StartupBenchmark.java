package lcdc.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import lcdc.testing.Needs;

/** How long small jobs take through the launcher, as multiples of a hello-world JVM. */
final class StartupBenchmark {
  private static final int RUNS = 31;
  private static final Path OUT = Path.of("target", "startup").toAbsolutePath();

  private StartupBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Files.createDirectories(OUT);
    System.out.printf(Locale.ROOT, "Java %s, median of %d runs%n%n", Runtime.version(), RUNS);
    System.out.println("| Input | `compile` | `preview` as PNG |");
    System.out.println("|---|--:|--:|");
    for (String sample : samples()) {
      printRow(
          sample,
          time("compile", sample, "-o", out("ui.h")),
          time("preview", sample, "-o", out("ui.png")));
    }
    printRow(
        "`--text`, compiled with `--state`",
        time("compile", "-d", "16x2", "-t", "Hello", "--state", out("state"), "-f", "i2c-sh"),
        time("preview", "-d", "16x2", "-t", "Hello", "-o", out("ui.png")));
  }

  private static List<String> samples() throws IOException {
    try (Stream<Path> files = Files.list(Needs.PROJECT.resolve("samples"))) {
      return files
          .map(file -> "samples/" + file.getFileName())
          .filter(name -> name.endsWith(".yaml"))
          .sorted()
          .toList();
    }
  }

  private static String out(String name) {
    return OUT.resolve(name).toString();
  }

  private static String time(String... arguments) {
    ProcessTimer.Comparison times = ProcessTimer.compare(ProcessTimer.lcdc(arguments), RUNS);
    return String.format(Locale.ROOT, "%.1fx (%.0f ms)", times.ratio(), times.millis());
  }

  private static void printRow(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }
}
