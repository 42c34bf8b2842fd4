package lcdc.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import lcdc.command.Cli;
import lcdc.device.StandInBus;
import lcdc.testing.Subprocess;

/**
 * What {@code lcdc run} costs: a real process with a 64 MB heap, on a stand-in for an I2C bus. Its
 * processor time and its memory come from Linux's /proc.
 */
final class RunBenchmark {
  private static final int WARM_UP_UPDATES = 500;
  private static final int UPDATES = 1000;
  private static final int IDLE_SECONDS = 20;
  private static final int LINES = 1_000_000;
  private static final int READINGS = 5;

  private final StandInBus bus;
  private final Random random = new Random(1);

  private RunBenchmark(StandInBus bus) {
    this.bus = bus;
  }

  public static void main(String[] arguments) throws Exception {
    Path folder = Files.createDirectories(Path.of("target", "run")).toAbsolutePath();
    RunBenchmark benchmark = new RunBenchmark(new StandInBus(folder));
    benchmark.printProcessor();
    benchmark.printMemory();
    System.out.printf("%n| screens | Klipper, µs | lcdc run, µs | ratio |%n|---|--:|--:|--:|%n");
    ResidentBusTime.ofAll()
        .forEach(
            (name, time) ->
                print("| %s | %d | %d | %.2f |", name, time.klipper(), time.lcdc(), time.ratio()));
  }

  private void printProcessor() throws Exception {
    print(
        "| input | start, ms | an update, ms | start to update | idle, ms a second |%n|---|--:|--:|--:|--:|");
    printProcessor(
        "now-playing, 16x2",
        i -> "playing=1\nprogress=%d\nclock=%d\ntitle=Jóga %d\n".formatted(i % 100, i, i / 100),
        "samples/now-playing.yaml");
    printProcessor("printer, 20x4", this::printerLines, "samples/printer.yaml");
    printProcessor("a log, 20x4", i -> i + " " + Workload.text(random, 16) + "\n", "-d", "20x4");
  }

  private String printerLines(int update) {
    return "hotend=%d\nplate=%d\nheight=%d.%d\nminutes=%d\nprogress=%d\npercent=%d\nfile=bracket.gcode\n"
        .formatted(
            210 + random.nextInt(9),
            58 + random.nextInt(4),
            update / 10,
            update % 10,
            update % 60,
            update % 100,
            update % 100);
  }

  private void printProcessor(String name, IntFunction<String> lines, String... source)
      throws Exception {
    Process process = start(source);
    update(process, lines.apply(0));
    Thread.sleep(1000);
    double start = processorMillis(process);
    double warm = 0;
    for (int i = 1; i <= WARM_UP_UPDATES + UPDATES; i++) {
      update(process, lines.apply(i));
      warm = i == WARM_UP_UPDATES ? processorMillis(process) : warm;
    }
    double update = (processorMillis(process) - warm) / UPDATES;
    Thread.sleep(1000);
    double busy = processorMillis(process);
    Thread.sleep(IDLE_SECONDS * 1000L);
    print(
        "| %s | %.0f | %.2f | %.0f | %.2f |",
        name, start, update, start / update, (processorMillis(process) - busy) / IDLE_SECONDS);
    finish(process);
  }

  private void printMemory() throws Exception {
    print("%n| input | resident MB after each %,d lines |%n|---|--:|", LINES / READINGS);
    printMemory(
        "now-playing",
        i ->
            List.of("title=" + anyText(), "progress=" + i % 120, "playing=1", "wrong" + i + "=1")
                .get(i % 4),
        "samples/now-playing.yaml");
    printMemory("a log", i -> anyText(), "-d", "20x4");
  }

  private void printMemory(String name, IntFunction<String> line, String... source)
      throws Exception {
    Process process = start(source);
    List<String> readings = new ArrayList<>();
    for (int i = 1; i <= LINES; i++) {
      process.getOutputStream().write((line.apply(i) + "\n").getBytes(UTF_8));
      if (i % (LINES / READINGS) == 0) {
        String status = Files.readString(Path.of("/proc/" + process.pid() + "/status"));
        readings.add(
            Long.toString(
                Long.parseLong(status.replaceFirst("(?s).*VmRSS:\\s+(\\d+).*", "$1")) / 1024));
      }
    }
    finish(process);
    print("| %s | %s |", name, String.join(", ", readings));
  }

  /** Never the same twice, and with letters of every script, so that any cache would grow. */
  private String anyText() {
    return Character.toString(random.nextInt(0xA0, Character.MIN_SURROGATE)) + random.nextLong();
  }

  private Process start(String... source) throws IOException {
    // This has the launcher build lcdc, which must not be counted.
    Subprocess.run(ProcessTimer.lcdc("--version")).succeeded();
    String[] command = {"run", "--device", bus.file().toString()};
    ProcessBuilder builder = ProcessTimer.lcdcWithHeap("64m", Cli.with(command, source));
    builder.environment().putAll(bus.variables());
    return builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
  }

  /** Waits until the bus has had something, so that every update is drawn by itself. */
  private void update(Process process, String lines) throws Exception {
    long before = Files.size(bus.file());
    process.getOutputStream().write(lines.getBytes(UTF_8));
    process.getOutputStream().flush();
    while (Files.size(bus.file()) == before && process.isAlive()) {
      Thread.sleep(2);
    }
  }

  private static void finish(Process process) throws Exception {
    process.getOutputStream().close();
    if (process.waitFor() != 0) {
      throw new AssertionError("lcdc run gave status " + process.exitValue());
    }
  }

  /** Of all threads, the compiler's and the collector's too. */
  private static double processorMillis(Process process) throws IOException {
    long nanos = 0;
    try (Stream<Path> threads = Files.list(Path.of("/proc/" + process.pid() + "/task"))) {
      for (Path thread : threads.toList()) {
        nanos += Long.parseLong(Files.readString(thread.resolve("schedstat")).split(" ", 2)[0]);
      }
    }
    return nanos / 1e6;
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
