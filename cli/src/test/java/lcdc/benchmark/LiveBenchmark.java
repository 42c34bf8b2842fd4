package lcdc.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import lcdc.benchmark.PanelComparison.BusTime;
import lcdc.benchmark.PanelComparison.Figures;

/** What live layouts cost on an ATmega328P, each beside the same panel written without lcdc. */
final class LiveBenchmark {
  private LiveBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    SimulatedAvr avr = new SimulatedAvr(Files.createDirectories(Path.of("target", "live")));
    Map<String, PanelComparison> panels = new LinkedHashMap<>();
    for (FrontPanel panel : FrontPanel.values()) {
      if (Files.exists(panel.folder())) {
        panels.put(panel.label(), new PanelComparison(panel, avr));
      }
    }
    printMemory(panels);
    printBus(panels);
    printProcessor(panels);
  }

  private static void printMemory(Map<String, PanelComparison> panels) {
    printHeading("Bytes, as baseline / lcdc", "flash | ratio | RAM | more | stack");
    panels.forEach(
        (name, panel) ->
            printRow(
                name,
                both(panel.flash()),
                ratio(panel.flash().ratio()),
                both(panel.ram()),
                panel.ram().lcdc() - panel.ram().byHand(),
                both(panel.stack())));
  }

  private static void printBus(Map<String, PanelComparison> panels) {
    printHeading(
        "Bus time after the first frame, in µs", "bus | baseline | Klipper | lcdc | to Klipper");
    panels.forEach(
        (name, panel) -> {
          for (BusTime time : panel.busTimes()) {
            String ratio = ratio((double) time.lcdc() / time.klipper());
            printRow(name, time.bus(), time.byHand(), time.klipper(), time.lcdc(), ratio);
          }
        });
    printHeading("Writes, as baseline / lcdc", "most in one call | when nothing changed");
    panels.forEach(
        (name, panel) -> printRow(name, both(panel.blocking()), both(panel.needlessWrites())));
  }

  private static void printProcessor(Map<String, PanelComparison> panels) {
    printHeading(
        "Cycles of a pass with nothing to send, as baseline / lcdc", "screen | menu | message");
    panels.forEach(
        (name, panel) -> {
          Map<String, Figures> cycles = panel.idleCycles();
          printRow(
              name,
              withRatio(cycles.get("screen")),
              withRatio(cycles.get("menu")),
              withRatio(cycles.get("message")));
        });
  }

  private static String both(Figures figures) {
    return figures.byHand() + " / " + figures.lcdc();
  }

  private static String withRatio(Figures figures) {
    return figures == null ? "" : both(figures) + " (" + ratio(figures.ratio()) + ")";
  }

  private static String ratio(double ratio) {
    return String.format(Locale.ROOT, "%.2f", ratio);
  }

  private static void printHeading(String title, String columns) {
    System.out.printf("%n%s:%n%n| panel | %s |%n", title, columns);
    System.out.println("|---|" + "--:|".repeat(columns.split("\\|", -1).length));
  }

  private static void printRow(Object... cells) {
    for (Object cell : cells) {
      System.out.print("| " + cell + " ");
    }
    System.out.println("|");
  }
}
