package lcdc.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import lcdc.compiler.Budget;
import lcdc.compiler.CompiledStream;
import lcdc.compiler.LiveProgram;
import lcdc.compiler.Optimality;
import lcdc.diagnostic.Plural;
import lcdc.diagnostic.TerminalText;
import lcdc.display.Display;
import lcdc.layout.language.Coverage;
import lcdc.live.model.LiveLayout;
import lcdc.output.c.LiveSizes;
import lcdc.plan.Goal;
import lcdc.stream.Cost;
import org.jspecify.annotations.Nullable;

/**
 * What {@code --stats} prints: each stream beside a plain rewrite of the same cells, and what a
 * live layout takes of a microcontroller.
 */
final class Statistics {
  private static final List<String> HEADINGS =
      List.of(
          "stream",
          "instructions",
          "time",
          "bytes",
          "slots",
          "plain time",
          "plain bytes",
          "saved",
          "result");

  /** These follow if there is an animation. */
  private static final List<String> BOUND_HEADINGS = List.of("lap", "bound", "gap");

  private Statistics() {}

  static String ofStreams(
      List<CompiledStream> streams,
      @Nullable LiveProgram live,
      boolean isForC,
      Goal.Measure measure) {
    List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
    for (CompiledStream stream : streams) {
      rows.add(row(stream.role().label(), stream, measure));
    }
    if (live == null) {
      return tableOfStreams(rows);
    }
    for (List<CompiledStream> byLanguage : live.animations().values()) {
      for (CompiledStream stream : byLanguage.stream().distinct().toList()) {
        rows.add(row(labelOf(stream, byLanguage, live.layout()), stream, measure));
      }
    }
    List<List<String>> figures = new ArrayList<>(isForC ? sizesOf(live) : List.of());
    figures.add(timeOfWrite(live.layout().display()));
    return tableOfStreams(rows) + "\n" + table(figures);
  }

  /** How complete each language is. Only a language that lacks nothing has 100%. */
  static String ofLanguages(List<Coverage> languages) {
    List<String> headings = new ArrayList<>(List.of("language", "complete"));
    Arrays.stream(Coverage.Outcome.values()).forEach(outcome -> headings.add(outcome.toString()));
    headings.add("from");
    List<List<String>> rows = new ArrayList<>(List.of(headings));
    for (Coverage language : languages) {
      int translated = language.of(Coverage.Outcome.TRANSLATED);
      int percent = language.texts() == 0 ? 100 : translated * 100 / language.texts();
      List<String> row =
          new ArrayList<>(List.of(TerminalText.printable(language.language()), percent + "%"));
      Arrays.stream(Coverage.Outcome.values())
          .forEach(outcome -> row.add("" + language.of(outcome)));
      row.add(TerminalText.printable(language.files()));
      rows.add(row);
    }
    return table(rows);
  }

  /** An animation's name, with the languages of this stream unless it serves them all. */
  private static String labelOf(
      CompiledStream stream, List<CompiledStream> byLanguage, LiveLayout layout) {
    StringJoiner codes = new StringJoiner(", ", " (", ")");
    for (int i = 0; i < byLanguage.size(); i++) {
      if (byLanguage.get(i).equals(stream)) {
        codes.add(layout.languages().get(i).code());
      }
    }
    return stream.role().label() + (byLanguage.stream().allMatch(stream::equals) ? "" : codes);
  }

  private static List<String> row(String label, CompiledStream stream, Goal.Measure measure) {
    Cost cost = stream.cost();
    Cost plain = stream.plainRewrite();
    List<String> row =
        new ArrayList<>(
            List.of(
                TerminalText.printable(label),
                Integer.toString(cost.instructions()),
                cost.micros() + " us",
                Integer.toString(cost.bytes()),
                Integer.toString(stream.slots()),
                plain.micros() + " us",
                Integer.toString(plain.bytes()),
                measure == Goal.Measure.TIME
                    ? saving(cost.nanos(), plain.nanos())
                    : saving(cost.bytes(), plain.bytes()),
                resultOf(stream)));
    Optimality optimality = stream.optimality();
    if (optimality != null) {
      long bound = optimality.bound();
      row.add(optimality.isOfLap() ? Cost.micros(optimality.cost()) + " us" : "");
      row.add(measure == Goal.Measure.TIME ? Cost.micros(bound) + " us" : Long.toString(bound));
      row.add(gap(optimality.cost(), bound));
    }
    return row;
  }

  private static String resultOf(CompiledStream stream) {
    if (stream.role() == CompiledStream.Fixed.RESET || stream.role() == CompiledStream.Fixed.REST) {
      return "fixed";
    }
    Optimality optimality = stream.optimality();
    if (optimality != null && optimality.isOfLap() && optimality.meetsBound()) {
      return "optimal lap";
    }
    return stream.optimal() ? "optimal" : "best found";
  }

  /** Rounded up, so that only a stream that meets its bound has 0%. */
  private static String gap(long cost, long bound) {
    if (bound == 0) {
      return cost == 0 ? "0%" : "-";
    }
    return (100 * (cost - bound) + bound - 1) / bound + "%";
  }

  private static String saving(long ours, long plain) {
    return (plain == 0 ? 0 : (plain - ours) * 100 / plain) + "%";
  }

  private static List<List<String>> sizesOf(LiveProgram live) {
    LiveSizes sizes = LiveSizes.of(live);
    Display display = live.layout().display();
    String languages = Plural.count(live.layout().languages().size(), "language");
    String packing =
        sizes.texts() == sizes.unpackedTexts()
            ? ", not packed"
            : ", packed from " + sizes.unpackedTexts();
    String slots =
        (sizes.sharesSlots() ? " that share " : " in ")
            + Plural.count(display.freeSlots().size(), "slot");
    return List.of(
        bytes("texts", sizes.texts(), languages + packing),
        bytes("glyphs", sizes.glyphBytes(), Plural.count(sizes.glyphs(), "glyph") + slots),
        bytes("animations", sizes.streams(), Plural.count(live.streams().size(), "stream")),
        bytes(
            "other tables",
            sizes.otherTables(),
            Plural.count(live.layout().places().size(), "place")),
        bytes("all tables", sizes.flash(), "of flash, without the runtime's code"),
        bytes("state", sizes.state(), "of RAM on an AVR"));
  }

  private static List<String> timeOfWrite(Display display) {
    return List.of(
        "one write",
        Budget.microsOfWrite(display) + " us",
        (display.driver() == null ? "on the bus" : "through the driver") + ", at most");
  }

  private static List<String> bytes(String name, int count, String remark) {
    return List.of(name, count + " bytes", remark);
  }

  private static String tableOfStreams(List<List<String>> rows) {
    if (rows.stream().anyMatch(row -> row.size() > HEADINGS.size())) {
      List<String> headings = new ArrayList<>(HEADINGS);
      headings.addAll(BOUND_HEADINGS);
      rows.set(0, headings);
    }
    return table(rows, HEADINGS.size() - 1);
  }

  private static String table(List<List<String>> rows) {
    return table(rows, rows.get(0).size() - 1);
  }

  /**
   * The first column and {@code wordColumn} are aligned on the left, and the others, which hold
   * figures, on the right. A row may be shorter than the first.
   */
  private static String table(List<List<String>> rows, int wordColumn) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], TerminalText.width(row.get(column)));
      }
    }
    StringBuilder table = new StringBuilder();
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - TerminalText.width(cell));
        boolean isLast = column == row.size() - 1;
        table.append(
            column == 0 || column == wordColumn ? cell + (isLast ? "" : padding) : padding + cell);
        table.append(isLast ? "\n" : "  ");
      }
    }
    return table.toString();
  }
}
