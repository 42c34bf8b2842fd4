package lcdc.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lcdc.compiler.CompiledStream;
import lcdc.diagnostic.TerminalText;
import lcdc.plan.Goal;
import lcdc.stream.Cost;

/** The table that {@code --stats} prints: each stream beside a plain rewrite of the same cells. */
final class Statistics {
  private static final List<String> HEADINGS =
      List.of(
          "stream", "instructions", "time", "bytes", "slots", "plain time", "plain bytes", "saved");

  private Statistics() {}

  static String of(List<CompiledStream> streams, Goal.Measure measure) {
    List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
    for (CompiledStream stream : streams) {
      rows.add(row(stream, measure));
    }
    int[] widths = new int[HEADINGS.size()];
    for (List<String> row : rows) {
      Arrays.setAll(
          widths, column -> Math.max(widths[column], TerminalText.width(row.get(column))));
    }
    StringBuilder table = new StringBuilder(line(HEADINGS, widths)).append("  result\n");
    for (int i = 0; i < streams.size(); i++) {
      table.append(line(rows.get(i + 1), widths));
      table.append(streams.get(i).optimal() ? "  optimal\n" : "  best found\n");
    }
    return table.toString();
  }

  private static List<String> row(CompiledStream stream, Goal.Measure measure) {
    Cost cost = stream.cost();
    Cost plain = stream.plainRewrite();
    return List.of(
        TerminalText.printable(stream.role().label()),
        Integer.toString(cost.instructions()),
        cost.micros() + " us",
        Integer.toString(cost.bytes()),
        Integer.toString(stream.slots()),
        plain.micros() + " us",
        Integer.toString(plain.bytes()),
        measure == Goal.Measure.TIME
            ? saving(cost.nanos(), plain.nanos())
            : saving(cost.bytes(), plain.bytes()));
  }

  private static String saving(long ours, long plain) {
    return (plain == 0 ? 0 : (plain - ours) * 100 / plain) + "%";
  }

  /** The name stands on the left of its column, and the figures on the right of theirs. */
  private static String line(List<String> cells, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < widths.length; column++) {
      String cell = cells.get(column);
      String padding = " ".repeat(widths[column] - TerminalText.width(cell));
      line.append(column == 0 ? cell + padding : "  " + padding + cell);
    }
    return line.toString();
  }
}
