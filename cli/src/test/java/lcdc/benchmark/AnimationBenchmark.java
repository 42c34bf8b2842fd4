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
 * The bus time of animations, beside that of three drivers and the lower bound. Its arguments are
 * layouts to use in place of its own workloads; each has a plain size for {@code display}, and an
 * animation {@code run}. Of a loop, one lap is measured.
 */
final class AnimationBenchmark {
  private static final List<String> BUSES = List.of(Race.PARALLEL, Race.I2C);
  private static final double[] LENGTHS = {0.5, 1, 3, 10};
  private static final int TEXTS = 5;
  private static final int AIMED_GAIN = 3;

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
    BUSES.forEach(bus -> printAim(printCosts(layouts, bus)));
    if (arguments.length == 0) {
      Map<String, String> loops = new LinkedHashMap<>();
      for (LoopWorkload workload : LoopWorkload.values()) {
        loops.put(workload.label(), workload.yaml(0));
      }
      System.out.printf("One lap of a loop%n%n");
      BUSES.forEach(bus -> printCosts(loops, bus));
      printOtherTextsAndLengths();
    }
  }

  private static List<Race> printCosts(Map<String, String> layouts, String bus) {
    System.out.printf("Bus %s: µs / instructions / bytes%n%n", bus);
    System.out.println(
        "| workload | rewrite | LCDproc | Klipper | lcdc | gain | bound | gap | gain at most |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    List<Race> races = new ArrayList<>();
    layouts.forEach(
        (name, yaml) -> {
          Race race = Race.of(yaml, bus);
          races.add(race);
          System.out.print("| " + name);
          race.drivers().values().forEach(cost -> System.out.print(" | " + cell(cost)));
          System.out.printf(
              Locale.ROOT,
              " | %s | %.2f | %d | %s | %.2f |%n",
              cell(race.lcdc()),
              race.gain(),
              Cost.micros(race.optimality().bound()),
              gap(race.overBound()),
              race.mostGain());
        });
    System.out.print("| lcdc's gain, geometric mean");
    for (Driver driver : Driver.values()) {
      System.out.printf(Locale.ROOT, " | %.2f", Race.geometricMean(races, r -> r.gainOver(driver)));
    }
    double gain = Race.geometricMean(races, Race::gain);
    double overBound = Race.geometricMean(races, Race::overBound);
    double most = gain * overBound;
    System.out.printf(Locale.ROOT, " | | %.2f | | %s | %.2f |%n%n", gain, gap(overBound), most);
    return races;
  }

  private static void printAim(List<Race> races) {
    double gain = Race.geometricMean(races, Race::gain);
    double most = Race.geometricMean(races, Race::mostGain);
    System.out.printf(
        Locale.ROOT,
        "The aim is a gain of %d. lcdc has %.2f, and no streams can have more than %.2f, so the aim is %s.%n%n",
        AIMED_GAIN,
        gain,
        most,
        gain >= AIMED_GAIN ? "met" : most >= AIMED_GAIN ? "not ruled out" : "out of reach");
  }

  private static String gap(double overBound) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * (overBound - 1));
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
