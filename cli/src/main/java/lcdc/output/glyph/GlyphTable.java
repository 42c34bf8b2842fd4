package lcdc.output.glyph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import lcdc.emulator.Numerals;
import lcdc.font.DotArt;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Rom;
import lcdc.font.Symbol;
import lcdc.output.text.CNames;
import lcdc.output.text.Comments;

/**
 * The glyphs of one drawing, with a name of their own and their place in CGRAM.
 *
 * @param firstSlot the slot of the first glyph, which the others follow
 */
record GlyphTable(NamedArt drawing, String name, int firstSlot, FontSize font, Rom rom) {

  List<Glyph> glyphs() {
    return drawing.glyphs();
  }

  /** Whether this is one glyph and nothing else, and so needs no list around it. */
  boolean isSingle() {
    return !drawing.needsMap() && drawing.cells().cells().size() == 1;
  }

  /** The suffix keeps {@code clock} or {@code lambda} clear of libraries and keywords. */
  String variable() {
    return name + (isSingle() ? "_glyph" : "_glyphs");
  }

  String mapVariable() {
    return name + "_map";
  }

  /** What a glyph's slot holds: its rows, and with 5x10 the five bytes that are not shown. */
  int[] bytes(Glyph glyph) {
    int[] bytes = new int[font.bytesPerSlot()];
    for (int y = 0; y < font.rows(); y++) {
      bytes[y] = glyph.row(y);
    }
    return bytes;
  }

  /** The character code of each cell. */
  Grid<Integer> map() {
    List<Glyph> glyphs = glyphs();
    return drawing
        .cells()
        .map(
            cell ->
                cell instanceof Symbol.Custom custom
                    ? font.codeOf(firstSlot + glyphs.indexOf(custom.glyph()))
                    : ((Symbol.Code) cell).value());
  }

  /** Each row of the map, with its codes spelt in some way and joined. */
  List<String> mapRows(IntFunction<String> spelling, String separator) {
    Grid<String> codes = map().map(spelling::apply);
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < codes.rows(); row++) {
      rows.add(String.join(separator, codes.row(row)));
    }
    return rows;
  }

  /** The map for people to read. */
  List<String> mapInWords() {
    List<String> lines = new ArrayList<>(List.of(mapCaption() + ", in hex:"));
    lines.addAll(mapRows(Numerals::hex, " "));
    return lines;
  }

  String mapCaption() {
    String slots = glyphs().isEmpty() ? "" : " and the glyphs from slot " + firstSlot + " on";
    return Comments.safe("The character code of each cell, with ROM " + rom.name() + slots);
  }

  /** One line that is safe in a comment. */
  String caption() {
    Grid<Symbol> cells = drawing.cells();
    String size = ": " + cells.columns() + "x" + cells.rows() + " cells";
    String detail =
        drawing.needsMap()
            ? size + ", wrong dots: " + drawing.wrongDots().getAsInt()
            : size + " in reading order";
    return Comments.safe(drawing.title() + (isSingle() ? "" : detail));
  }

  Grid<Glyph> dots() {
    return drawing.dots(rom, font);
  }

  String art() {
    return DotArt.format(dots(), font);
  }

  static String binary(int row) {
    return "0b" + Integer.toBinaryString(row | 1 << Glyph.WIDTH).substring(1);
  }

  /** Hands out identifiers that are safe and distinct. */
  static final class UniqueNames {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastNumbers = new HashMap<>();

    /** The wish as an identifier, with a number after it if that is taken. */
    String claim(String wish) {
      String base = CNames.prefix(wish);
      String name = base;
      while (!taken.add(name)) {
        name = base + "_" + lastNumbers.merge(base, 2, (last, unused) -> last + 1);
      }
      return name;
    }
  }
}
