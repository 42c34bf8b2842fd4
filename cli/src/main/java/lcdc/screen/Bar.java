package lcdc.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Rom;
import lcdc.font.Symbol;

/**
 * A bar that grows dot by dot, to the right or, if it is upright, from the bottom.
 *
 * @param pieces a cell with no, one, two and so on up to all of its columns (or rows) lit
 */
public record Bar(int width, int height, boolean upright, List<Symbol> pieces)
    implements Field.Content {

  /** A bar of so many cells, made of the ROM's characters where it has them. */
  public static Bar of(int width, int height, boolean upright, Rom rom, FontSize size) {
    int rows = rowsOfBlock(rom, size);
    int steps = upright ? rows : Glyph.WIDTH;
    List<Symbol> pieces = new ArrayList<>();
    for (int lit = 0; lit <= steps; lit++) {
      Glyph piece = upright ? block(Glyph.WIDTH, rows - lit, rows) : block(lit, 0, rows);
      pieces.add(rom.symbolFor(piece, size));
    }
    return new Bar(width, height, upright, List.copyOf(pieces));
  }

  /** The bar for a value from 0 to {@code max}, clamped, to the nearest dot; a half rounds up. */
  public Grid<Symbol> draw(double value, double max) {
    int steps = pieces.size() - 1;
    int length = steps * (upright ? height : width);
    long lit = max > 0 ? Math.round(Math.max(0, Math.min(value, max)) * length / max) : 0;
    List<Symbol> cells = new ArrayList<>();
    for (int row = 0; row < height; row++) {
      for (int column = 0; column < width; column++) {
        long before = (long) steps * (upright ? height - 1 - row : column);
        cells.add(pieces.get((int) Math.max(0, Math.min(lit - before, steps))));
      }
    }
    return new Grid<>(width, height, cells);
  }

  @Override
  public List<Symbol> symbols() {
    return pieces;
  }

  /** A ROM's block may stop short of a 5x10 cell. Matching it saves one of only four slots. */
  private static int rowsOfBlock(Rom rom, FontSize size) {
    for (int rows = size.rows(); rows >= FontSize.DOTS_5X8.rows(); rows--) {
      if (rom.symbolFor(block(Glyph.WIDTH, 0, rows), size) instanceof Symbol.Code) {
        return rows;
      }
    }
    return size.rows();
  }

  private static Glyph block(int columns, int fromRow, int toRow) {
    int[] rows = new int[toRow];
    Arrays.fill(rows, fromRow, toRow, Glyph.FULL_ROW << (Glyph.WIDTH - columns));
    return Glyph.of(rows);
  }
}
