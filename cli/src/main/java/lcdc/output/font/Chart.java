package lcdc.output.font;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import lcdc.font.BitmapFont;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Rom;

/**
 * The characters of a ROM or of a font, in rising order.
 *
 * @param ofRom whether the cells are numbered by ROM codes, and not by Unicode
 */
public record Chart(boolean ofRom, FontSize size, List<ChartCell> cells) {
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
}
