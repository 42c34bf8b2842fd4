package lcdc.benchmark;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import lcdc.testing.Needs;
import lcdc.testing.Subprocess;

/** Times whole processes, each beside a JVM that only prints a line, so that load cancels out. */
final class ProcessTimer {
  /** The median times of a command and of the hello-world JVM, which took turns. */
  record Comparison(double millis, double helloMillis) {
    double ratio() {
      return millis / helloMillis;
    }
  }

  private static final int WARM_UP_RUNS = 1;

  private ProcessTimer() {}

  /** The checkout's launcher with these arguments, in the checkout's top folder. */
  static ProcessBuilder lcdc(String... arguments) {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Needs.PROJECT.resolve("lcdc").toString());
    ProcessBuilder builder = new ProcessBuilder(command).directory(Needs.PROJECT.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return builder;
  }

  /** The same, with a limit on the heap such as {@code 256m}. */
  static ProcessBuilder lcdcWithHeap(String size, String... arguments) {
    ProcessBuilder builder = lcdc(arguments);
    builder.environment().put("LCDC_JAVA_OPTS", "-Xmx" + size);
    return builder;
  }

  /** Runs a command so many times, after a first run that is not counted. It must succeed. */
  static Comparison compare(ProcessBuilder command, int runs) {
    return compare(() -> millis(command), runs);
  }

  /** The same for any work that gives its own milliseconds. */
  static Comparison compare(DoubleSupplier work, int runs) {
    ProcessBuilder hello = helloWorld();
    double[] commandMillis = new double[WARM_UP_RUNS + runs];
    double[] helloMillis = new double[WARM_UP_RUNS + runs];
    for (int i = 0; i < commandMillis.length; i++) {
      helloMillis[i] = millis(hello);
      commandMillis[i] = work.getAsDouble();
    }
    return new Comparison(median(commandMillis), median(helloMillis));
  }

  /** Times a long command once. It must end with this status, and not for lack of memory. */
  static Comparison once(ProcessBuilder command, int status) {
    // This also has the launcher build lcdc, which must not be timed.
    double helloMillis = compare(lcdc("--version"), 3).helloMillis();
    long start = System.nanoTime();
    Subprocess result = Subprocess.run(command);
    double millis = (System.nanoTime() - start) / 1e6;
    if (result.status() != status || result.err().contains("out of memory")) {
      throw new AssertionError(
          result.command()
              + " gave status "
              + result.status()
              + ": "
              + result.err().lines().findFirst().orElse(""));
    }
    return new Comparison(millis, helloMillis);
  }

  private static ProcessBuilder helloWorld() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    // Its own folder comes first, so no jar is opened.
    String classes = System.getProperty("java.class.path").split(File.pathSeparator, 2)[0];
    return new ProcessBuilder(java, "-cp", classes, HelloWorld.class.getName());
  }

  private static double millis(ProcessBuilder command) {
    long start = System.nanoTime();
    Subprocess.run(command).succeeded();
    return (System.nanoTime() - start) / 1e6;
  }

  private static double median(double[] runs) {
    double[] counted = Arrays.copyOfRange(runs, WARM_UP_RUNS, runs.length);
    Arrays.sort(counted);
    return (counted[(counted.length - 1) / 2] + counted[counted.length / 2]) / 2;
  }

  /** The yardstick. */
  static final class HelloWorld {
    private HelloWorld() {}

    public static void main(String[] arguments) {
      System.out.println("Hello, world!");
    }
  }
}
