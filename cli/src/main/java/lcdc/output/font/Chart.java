package lcdc.output.font;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import lcdc.font.BitmapFont;
import lcdc.font.Characters;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Rom;
import lcdc.font.RomFile;
import lcdc.output.text.Comments;

/**
 * The characters of a ROM or of a font, in rising order.
 *
 * @param ofRom whether the cells are numbered by ROM codes, and not by Unicode
 */
public record Chart(boolean ofRom, FontSize size, List<ChartCell> cells) {
  private static final int TABLE_COLUMNS = 16;
  private static final int BLOCK_COLUMNS = 8;
  private static final String NO_CHARACTER = "..";

  /** One code of a ROM, with the rows of both font sizes, or one character of a font. */
  public record ChartCell(int number, Glyph glyph, List<Integer> codePoints) {}

  public static Chart of(Rom rom, FontSize size) {
    List<ChartCell> cells = new ArrayList<>();
    for (Rom.Entry entry : rom.entries()) {
      cells.add(new ChartCell(entry.code(), entry.glyph(), entry.codePoints()));
    }
    return new Chart(true, size, cells);
  }

  /** Those of a font's characters that fit a cell, level with the letters of a ROM. */
  public static Chart of(BitmapFont font, Rom rom, FontSize size) {
    List<ChartCell> cells = new ArrayList<>();
    for (int codePoint : font.codePoints()) {
      font.glyph(codePoint, rom, size)
          .ifPresent(glyph -> cells.add(new ChartCell(codePoint, glyph, List.of(codePoint))));
    }
    return new Chart(false, size, cells);
  }

  public String label(int number) {
    return String.format(Locale.ROOT, ofRom ? "%02X" : "%04X", number);
  }

  /** The cells, those of a ROM filled up with blanks so that each code stands in its column. */
  public List<ChartCell> inWholeRows(int columns) {
    if (!ofRom) {
      return cells;
    }
    Map<Integer, ChartCell> filled = new TreeMap<>();
    for (ChartCell cell : cells) {
      int first = cell.number() - cell.number() % columns;
      for (int number = first; number < first + columns; number++) {
        filled.putIfAbsent(number, new ChartCell(number, Glyph.BLANK, List.of()));
      }
      filled.put(cell.number(), cell);
    }
    return List.copyOf(filled.values());
  }

  /** The characters alone, sixteen numbers to a row. */
  public String table() {
    List<String> heading = new ArrayList<>(List.of(""));
    for (int column = 0; column < TABLE_COLUMNS; column++) {
      heading.add("_" + Character.toUpperCase(Character.forDigit(column, TABLE_COLUMNS)));
    }
    Map<Integer, List<String>> rows = new TreeMap<>(Map.of(-1, heading));
    for (ChartCell cell : cells) {
      rows.computeIfAbsent(cell.number() / TABLE_COLUMNS, row -> emptyRow(label(cell.number())))
          .set(1 + cell.number() % TABLE_COLUMNS, inTable(cell));
    }
    return Columns.aligned(List.copyOf(rows.values()));
  }

  /** The dots under their numbers and characters. For a ROM, that is its ROM file. */
  public String dots() {
    StringJoiner blocks = new StringJoiner("\n");
    if (ofRom) {
      blocks.add(RomFile.FIRST_LINE + "\n# " + Comments.TERMS + "\n");
    }
    for (List<ChartCell> block : Columns.inRowsOf(BLOCK_COLUMNS, cells)) {
      blocks.add(drawn(block) + furtherCharacters(block));
    }
    return blocks.toString();
  }

  private static List<String> emptyRow(String label) {
    List<String> row = new ArrayList<>(Collections.nCopies(1 + TABLE_COLUMNS, ""));
    row.set(0, label.substring(0, label.length() - 1) + "_");
    return row;
  }

  private static String inTable(ChartCell cell) {
    if (cell.glyph().equals(Glyph.BLANK)) {
      return "";
    }
    return cell.codePoints().isEmpty() || !isLegible(cell.codePoints().get(0))
        ? NO_CHARACTER
        : Character.toString(cell.codePoints().get(0));
  }

  private String drawn(List<ChartCell> block) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(Columns.row("code", block, cell -> label(cell.number())));
    lines.add(
        Columns.row(
            "char",
            block,
            cell ->
                cell.codePoints().isEmpty()
                    ? RomFile.NO_CHARACTER
                    : spelling(cell.codePoints().get(0))));
    List<Glyph> glyphs = block.stream().map(ChartCell::glyph).toList();
    boolean tall = glyphs.stream().anyMatch(glyph -> !glyph.equals(glyph.croppedTo(size)));
    lines.addAll(Columns.dots(glyphs, tall ? FontSize.DOTS_5X10 : size));
    return Columns.aligned(lines);
  }

  private String furtherCharacters(List<ChartCell> block) {
    StringJoiner line = new StringJoiner(" ", "also ", "\n").setEmptyValue("");
    for (ChartCell cell : block) {
      cell.codePoints().stream()
          .skip(1)
          .forEach(
              codePoint -> line.add(label(cell.number()) + "=" + Characters.numberOf(codePoint)));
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
