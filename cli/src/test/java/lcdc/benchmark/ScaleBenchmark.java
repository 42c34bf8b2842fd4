package lcdc.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;

/** How long large layouts take to compile in a 256 MB heap, as a multiple of a hello-world JVM. */
final class ScaleBenchmark {
  private static final int RUNS = 3;
  private static final int SCREENS = 100;
  private static final int GLYPHS = 24;

  private ScaleBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    System.out.printf(Locale.ROOT, "Java %s, median of %d runs%n%n", Runtime.version(), RUNS);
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
      ProcessTimer.Comparison few = compile(workload.label() + "-1", workload.yaml(0, 1_000));
      ProcessTimer.Comparison many = compile(workload.label() + "-10", workload.yaml(0, 10_000));
      System.out.printf(
          Locale.ROOT,
          "| %s | %.0f | %.1f | %.0f | %.1f |%n",
          workload.label(),
          few.millis(),
          few.ratio(),
          many.millis(),
          many.ratio() / few.ratio());
    }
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
    StringBuilder yaml = new StringBuilder("display: 20x4\ntransitions: all\n");
    yaml.append(glyphs > 0 ? "glyphs:\n" : "");
    for (int glyph = 0; glyph < glyphs; glyph++) {
      yaml.append("  g" + glyph + ": " + random.ints(8, 0, 32).boxed().toList() + "\n");
    }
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
}
