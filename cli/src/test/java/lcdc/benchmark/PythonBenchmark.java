package lcdc.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lcdc.command.Cli;
import lcdc.layout.field.Notation;
import lcdc.live.model.Format;
import lcdc.live.model.LiveField;
import lcdc.live.model.LiveLayout;
import lcdc.testing.Subprocess;

/** What the Python module of each panel needs of MicroPython, and how often it calls on I2C. */
final class PythonBenchmark {
  private static final int TICKS = 6000;
  private static final int FIRST_KILOBYTES = 64;

  private PythonBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of("target", "python"));
    Cli cli = Cli.in(folder);
    cli.write("counted.py", Files.readString(FrontPanel.SOURCES.resolve("counted.py")));
    System.out.println("| panel | .mpy, bytes | least heap, KB | runs of cells | transfers |");
    System.out.println("|---|--:|--:|--:|--:|");
    for (FrontPanel panel : FrontPanel.values()) {
      if (!Files.exists(panel.folder())) {
        continue;
      }
      String layout = panel.folder().resolve("ui.yaml").toString();
      cli.run("compile", layout, "--bus", "i2c", "-o", "source.py").succeeded();
      Subprocess.run(folder, "mpy-cross", "source.py", "-o", "ui.mpy").succeeded();
      cli.write("ticks", ticksOf(panel));
      String[] counts = play(folder, FIRST_KILOBYTES).succeeded().out().strip().split(" ", -1);
      System.out.printf(
          "| %s | %d | %d | %s | %s |%n",
          panel.label(), cli.readBytes("ui.mpy").length, leastHeap(folder), counts[1], counts[0]);
    }
  }

  /** Goes down until the first failure, since a yet smaller heap may work again by luck. */
  private static int leastHeap(Path folder) {
    int kilobytes = FIRST_KILOBYTES;
    while (play(folder, kilobytes).status() == 0) {
      kilobytes -= 2;
    }
    return kilobytes + 2;
  }

  private static Subprocess play(Path folder, int kilobytes) {
    return Subprocess.run(folder, "micropython", "-X", "heapsize=" + kilobytes + "k", "counted.py");
  }

  /** A panel's first fields show its sensors. */
  private static String ticksOf(FrontPanel panel) {
    List<LiveField> fields = panel.layout().fields();
    StringBuilder lines = new StringBuilder();
    for (FrontPanel.Tick tick : panel.use(1, TICKS, FrontPanel.TICK_MILLIS)) {
      lines.append(tick.key() + "\t" + tick.millis());
      for (int i = 0; i < tick.sensors().size(); i++) {
        LiveField field = fields.get(LiveLayout.LANGUAGE_FIELD + 1 + i);
        int decimals = Notation.of(field).decimals();
        BigDecimal shown = BigDecimal.valueOf(tick.sensors().get(i), decimals);
        lines.append("\t" + field.name() + "\t" + shown.toPlainString());
      }
      for (LiveField field : fields) {
        if (field.format() instanceof Format.Letters && field.type() != LiveField.Type.LIST) {
          lines.append("\t" + field.name() + "\t" + tick.file());
        }
      }
      lines.append('\n');
    }
    return lines.toString();
  }
}
