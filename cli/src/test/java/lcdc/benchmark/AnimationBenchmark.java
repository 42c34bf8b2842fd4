package lcdc.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lcdc.stream.Cost;

/**
 * The bus time of animations, beside that of three drivers. Its arguments are layouts to use in
 * place of its own workloads; each has a plain size for {@code display}, and an animation {@code
 * run} that does not loop.
 */
final class AnimationBenchmark {
  private static final List<String> BUSES = List.of(Race.PARALLEL, Race.I2C);
  private static final double[] LENGTHS = {0.5, 1, 3, 10};
  private static final int TEXTS = 5;

  private AnimationBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Map<String, String> layouts = new LinkedHashMap<>();
    for (String file : arguments) {
      layouts.put(Path.of(file).getFileName().toString(), Files.readString(Path.of(file)));
    }
    if (layouts.isEmpty()) {
      for (Workload workload : Workload.values()) {
        layouts.put(workload.label(), workload.yaml(0, workload.usualFrames()));
      }
    }
    BUSES.forEach(bus -> printCosts(layouts, bus));
    if (arguments.length == 0) {
      printOtherTextsAndLengths();
    }
  }

  private static void printCosts(Map<String, String> layouts, String bus) {
    System.out.printf("Bus %s: µs / instructions / bytes%n%n", bus);
    System.out.println("| workload | rewrite | LCDproc | Klipper | lcdc | gain |");
    System.out.println("|---|--:|--:|--:|--:|--:|");
    List<Race> races = new ArrayList<>();
    layouts.forEach(
        (name, yaml) -> {
          Race race = Race.of(yaml, bus);
          races.add(race);
          System.out.print("| " + name);
          race.drivers().values().forEach(cost -> System.out.print(" | " + cell(cost)));
          System.out.printf(Locale.ROOT, " | %s | %.2f |%n", cell(race.lcdc()), race.gain());
        });
    System.out.print("| lcdc's gain, geometric mean");
    for (Driver driver : Driver.values()) {
      System.out.printf(Locale.ROOT, " | %.2f", Race.geometricMean(races, r -> r.gainOver(driver)));
    }
    System.out.printf(Locale.ROOT, " | | %.2f |%n%n", Race.geometricMean(races, Race::gain));
  }

  private static String cell(Cost cost) {
    return cost.micros() + " / " + cost.instructions() + " / " + cost.bytes();
  }

  private static void printOtherTextsAndLengths() {
    System.out.printf("Gain on %d other texts: geometric mean (least)%n%n", TEXTS);
    System.out.println("| length | " + String.join(" | ", BUSES) + " |");
    System.out.println("|--:|--:|--:|");
    for (double length : LENGTHS) {
      System.out.printf(Locale.ROOT, "| %.1f times", length);
      for (String bus : BUSES) {
        List<Race> races = new ArrayList<>();
        for (Workload workload : Workload.values()) {
          for (int seed = 1; seed <= TEXTS; seed++) {
            races.add(Race.of(workload.yaml(seed, (int) (length * workload.usualFrames())), bus));
          }
        }
        System.out.printf(
            Locale.ROOT,
            " | %.2f (%.2f)",
            Race.geometricMean(races, Race::gain),
            races.stream().mapToDouble(Race::gain).min().orElseThrow());
      }
      System.out.println(" |");
    }
  }
}
