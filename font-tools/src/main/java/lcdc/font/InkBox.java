package lcdc.font;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * The smallest rectangle around a character's lit dots.
 *
 * @param left its first column, counted from the character's origin
 * @param rise how far its top row lies above the row on which letters stand
 * @param advance how far right of its origin the next character's lies, in a word across cells
 * @param dots its dots in reading order
 */
record InkBox(int width, int height, int left, int rise, int advance, BitSet dots) {
  static final InkBox NONE = new InkBox(0, 0, 0, 0, 0, new BitSet());

  /**
   * From a bitmap whose top left corner lies at {@code left} and {@code rise}. The advance leaves
   * one blank column; a font that states its own goes on with {@link #advancing}.
   */
  static InkBox of(List<BitSet> bitmap, int left, int rise) {
    List<BitSet> rows = new ArrayList<>(bitmap); // PackedRows unpacks a row at every get.
    int top = rows.size();
    int bottom = 0;
    BitSet columns = new BitSet();
    for (int y = 0; y < rows.size(); y++) {
      if (!rows.get(y).isEmpty()) {
        top = Math.min(top, y);
        bottom = y + 1;
        columns.or(rows.get(y));
      }
    }
    if (columns.isEmpty()) {
      return NONE;
    }
    int first = columns.nextSetBit(0);
    int width = columns.length() - first;
    BitSet dots = new BitSet();
    for (int y = top; y < bottom; y++) {
      BitSet row = rows.get(y);
      for (int x = row.nextSetBit(0); x >= 0; x = row.nextSetBit(x + 1)) {
        dots.set((y - top) * width + x - first);
      }
    }
    return new InkBox(
        width, bottom - top, left + first, rise - top, left + first + width + 1, dots);
  }

  InkBox advancing(int columns) {
    return new InkBox(width, height, left, rise, columns, dots);
  }

  InkBox moved(int right, int up) {
    return new InkBox(width, height, left + right, rise + up, advance, dots);
  }

  boolean isLit(int x, int y) {
    return x < width && dots.get(y * width + x);
  }

  /** From a cell that was drawn for the standard baseline. */
  static InkBox of(Glyph glyph) {
    List<BitSet> rows = new ArrayList<>();
    for (int y = 0; y < Glyph.MAX_ROWS; y++) {
      int leftmostFirst = Integer.reverse(glyph.row(y)) >>> (Integer.SIZE - Glyph.WIDTH);
      rows.add(BitSet.valueOf(new long[] {leftmostFirst}));
    }
    return of(rows, 0, Rom.STANDARD_BASELINE);
  }

  /** The dots standing on a row of the cell, and moved from there no further than they must. */
  Optional<Glyph> placed(int baseline, FontSize size) {
    if (width > Glyph.WIDTH || height > size.rows()) {
      return Optional.empty();
    }
    int x = Math.max(0, Math.min(left, Glyph.WIDTH - width));
    int y = Math.max(0, Math.min(baseline - rise, size.rows() - height));
    return Optional.of(
        new Glyph(Glyph.drawn(height, this::isLit).bits() >>> x << (y * Glyph.WIDTH)));
  }

  /** These dots less one repeated row, if they would otherwise hang out of the cell. */
  InkBox shortenedToFit(int baseline, FontSize size) {
    boolean hangsOut = baseline - rise + height > size.rows();
    for (int y = 1; hangsOut && y < height; y++) {
      int start = y * width;
      if (dots.get(start, start + width).equals(dots.get(start - width, start))) {
        BitSet shortened = dots.get(0, start);
        for (int i = start; i < (height - 1) * width; i++) {
          shortened.set(i, dots.get(i + width));
        }
        return new InkBox(width, height - 1, left, rise, advance, shortened);
      }
    }
    return this;
  }
}
