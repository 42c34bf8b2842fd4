package lcdc.output.font;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import lcdc.font.Characters;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.RomFile;

/** Writes a chart as text. */
public final class ChartText {
  private static final int TABLE_COLUMNS = 16;
  private static final int BLOCK_COLUMNS = 8;
  private static final String NO_CHARACTER = "..";

  private ChartText() {}

  /** The characters alone, sixteen numbers to a row. */
  public static String table(Chart chart) {
    List<String> heading = new ArrayList<>(List.of(""));
    for (int column = 0; column < TABLE_COLUMNS; column++) {
      heading.add("_" + Character.toUpperCase(Character.forDigit(column, TABLE_COLUMNS)));
    }
    Map<Integer, List<String>> rows = new TreeMap<>(Map.of(-1, heading));
    for (Chart.ChartCell cell : chart.cells()) {
      rows.computeIfAbsent(
              cell.number() / TABLE_COLUMNS, row -> emptyRow(chart.label(cell.number())))
          .set(1 + cell.number() % TABLE_COLUMNS, inTable(cell));
    }
    return Columns.aligned(List.copyOf(rows.values()));
  }

  /** The dots under their numbers and characters. For a ROM, that is its ROM file. */
  public static String dots(Chart chart) {
    StringJoiner blocks = new StringJoiner("\n");
    if (chart.ofRom()) {
      blocks.add(RomFile.FIRST_LINE + "\n");
    }
    for (List<Chart.ChartCell> cells : Columns.inRowsOf(BLOCK_COLUMNS, chart.cells())) {
      blocks.add(block(chart, cells) + furtherCharacters(chart, cells));
    }
    return blocks.toString();
  }

  private static List<String> emptyRow(String label) {
    List<String> row = new ArrayList<>(Collections.nCopies(1 + TABLE_COLUMNS, ""));
    row.set(0, label.substring(0, label.length() - 1) + "_");
    return row;
  }

  private static String inTable(Chart.ChartCell cell) {
    if (cell.glyph().equals(Glyph.BLANK)) {
      return "";
    }
    return cell.codePoints().isEmpty() || !isLegible(cell.codePoints().get(0))
        ? NO_CHARACTER
        : Character.toString(cell.codePoints().get(0));
  }

  private static String block(Chart chart, List<Chart.ChartCell> cells) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(Columns.row("code", cells, cell -> chart.label(cell.number())));
    lines.add(
        Columns.row(
            "char",
            cells,
            cell ->
                cell.codePoints().isEmpty()
                    ? RomFile.NO_CHARACTER
                    : spelling(cell.codePoints().get(0))));
    List<Glyph> glyphs = cells.stream().map(Chart.ChartCell::glyph).toList();
    boolean tall = glyphs.stream().anyMatch(glyph -> !glyph.equals(glyph.croppedTo(chart.size())));
    lines.addAll(Columns.dots(glyphs, tall ? FontSize.DOTS_5X10 : chart.size()));
    return Columns.aligned(lines);
  }

  private static String furtherCharacters(Chart chart, List<Chart.ChartCell> cells) {
    StringJoiner line = new StringJoiner(" ", "also ", "\n").setEmptyValue("");
    for (Chart.ChartCell cell : cells) {
      cell.codePoints().stream()
          .skip(1)
          .forEach(
              codePoint ->
                  line.add(chart.label(cell.number()) + "=" + Characters.numberOf(codePoint)));
    }
    return line.toString();
  }

  private static String spelling(int codePoint) {
    return isLegible(codePoint) ? Character.toString(codePoint) : Characters.numberOf(codePoint);
  }

  private static boolean isLegible(int codePoint) {
    return Characters.isVisible(codePoint) && !Character.isSpaceChar(codePoint);
  }
}
