package lcdc.benchmark;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;

/**
 * How long large inputs take, as a multiple of a hello-world JVM. With the argument {@code growth},
 * only the first table.
 */
final class ScaleBenchmark {
  private static final int RUNS = 3;
  private static final int SCREENS = 100;
  private static final int GLYPHS = 24;
  private static final int VIDEO_GLYPHS = 300;

  private ScaleBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    printGrowth();
    if (List.of(arguments).contains("growth")) {
      return;
    }
    System.out.printf(Locale.ROOT, "%nJava %s, median of %d runs%n%n", Runtime.version(), RUNS);
    System.out.println("| layout | ms | ratio |");
    System.out.println("|---|--:|--:|");
    for (int glyphs : new int[] {0, GLYPHS}) {
      ProcessTimer.Comparison times = compile("screens-" + glyphs, screens(glyphs));
      System.out.printf(
          Locale.ROOT,
          "| %d screens of 20x4 with %d glyphs, and all transitions | %.0f | %.1f |%n",
          SCREENS,
          glyphs,
          times.millis(),
          times.ratio());
    }

    System.out.println("\n| workload | 1,000 frames, ms | ratio | 10,000 frames, ms | to 1,000 |");
    System.out.println("|---|--:|--:|--:|--:|");
    for (Workload workload : Workload.values()) {
      printFrames(workload.label(), frames -> workload.yaml(0, frames));
    }
    printFrames("video", ScaleBenchmark::video);
  }

  private static void printGrowth() throws IOException {
    System.out.println("| input | sizes | small, ms | large, ms | ratio | large to small |");
    System.out.println("|---|--:|--:|--:|--:|--:|");
    for (Growth kind : Growth.values()) {
      System.out.printf(Locale.ROOT, "| %s | %,d and %,d | ", kind.unit, kind.small, kind.large);
      try {
        ProcessTimer.Comparison small = run(kind, kind.small);
        ProcessTimer.Comparison large = run(kind, kind.large);
        System.out.printf(
            Locale.ROOT,
            "%.0f | %.0f | %.0f | %.1f |%n",
            small.millis(),
            large.millis(),
            large.ratio(),
            large.millis() / small.millis());
      } catch (AssertionError failure) {
        // The other rows are still worth having.
        System.out.println("failed | | | |");
        System.err.println(failure.getMessage());
      }
    }
  }

  private static ProcessTimer.Comparison run(Growth kind, int size) throws IOException {
    Path folder = Files.createDirectories(Path.of("target", "scale").toAbsolutePath());
    String[] arguments = kind.arguments();
    for (String argument : arguments) {
      if (argument.startsWith("in.")) {
        Files.write(folder.resolve(argument), kind.input(size));
      }
    }
    return ProcessTimer.once(
        ProcessTimer.lcdcWithHeap("512m", arguments).directory(folder.toFile()), kind.status);
  }

  private static void printFrames(String name, IntFunction<String> yaml) throws IOException {
    ProcessTimer.Comparison few = compile(name + "-1", yaml.apply(1_000));
    ProcessTimer.Comparison many = compile(name + "-10", yaml.apply(10_000));
    System.out.printf(
        Locale.ROOT,
        "| %s | %.0f | %.1f | %.0f | %.1f |%n",
        name,
        few.millis(),
        few.ratio(),
        many.millis(),
        many.ratio() / few.ratio());
  }

  private static ProcessTimer.Comparison compile(String name, String yaml) throws IOException {
    Path folder = Files.createDirectories(Path.of("target", "scale").toAbsolutePath());
    String layout = Files.writeString(folder.resolve(name + ".yaml"), yaml).toString();
    String header = folder.resolve("out.h").toString();
    return ProcessTimer.compare(
        ProcessTimer.lcdcWithHeap("256m", "compile", layout, "-o", header), RUNS);
  }

  /** Each row has some words, and a glyph if there are any. */
  private static String screens(int glyphs) {
    Random random = new Random(0);
    StringBuilder yaml = new StringBuilder(displayWith(glyphs, random) + "transitions: all\n");
    yaml.append("screens:\n");
    for (int screen = 0; screen < SCREENS; screen++) {
      yaml.append("  s" + screen + ":\n");
      for (int row = 0; row < 4; row++) {
        String icon = glyphs > 0 ? "{g" + random.nextInt(glyphs) + "}" : ">";
        yaml.append("    - \"" + icon + Workload.text(random, 6 + random.nextInt(14)) + "\"\n");
      }
    }
    return yaml.toString();
  }

  /** The hardest kind: in each frame every cell is random, and eight glyphs are new. */
  private static String video(int frames) {
    Random random = new Random(0);
    StringBuilder yaml = new StringBuilder(displayWith(VIDEO_GLYPHS, random));
    yaml.append("animations:\n  run:\n    frames:\n");
    for (int frame = 0; frame < frames; frame++) {
      List<String> tiles = new ArrayList<>(List.of("    ####--==".split("", 0)));
      random.ints(8, 0, VIDEO_GLYPHS).forEach(glyph -> tiles.add("{g" + glyph + "}"));
      yaml.append("      - [");
      for (int row = 0; row < 4; row++) {
        yaml.append(
            random
                .ints(20, 0, tiles.size())
                .mapToObj(tiles::get)
                .collect(joining("", "\"", "\", ")));
      }
      yaml.append("]\n");
    }
    return yaml.toString();
  }

  static String displayWith(int glyphs, Random random) {
    StringBuilder yaml = new StringBuilder("display: 20x4\n" + (glyphs > 0 ? "glyphs:\n" : ""));
    for (int glyph = 0; glyph < glyphs; glyph++) {
      yaml.append("  g" + glyph + ": " + random.ints(8, 0, 32).boxed().toList() + "\n");
    }
    return yaml.toString();
  }
}
