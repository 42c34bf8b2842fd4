package lcdc.font;

import java.util.function.BiPredicate;

/** The dots of one cell: up to eleven rows of five bits, the top row in the lowest bits. */
public record Glyph(long bits) {
  public static final int WIDTH = 5;
  public static final int MAX_ROWS = 11;
  public static final int FULL_ROW = (1 << WIDTH) - 1;
  public static final Glyph BLANK = new Glyph(0);

  /** From CGRAM bytes, top row first. As on the chip, their top three bits are not shown. */
  public static Glyph of(int... rows) {
    if (rows.length > MAX_ROWS) {
      throw new IllegalArgumentException(rows.length + " rows");
    }
    long bits = 0;
    for (int y = 0; y < rows.length; y++) {
      bits |= (long) (rows[y] & FULL_ROW) << (y * WIDTH);
    }
    return new Glyph(bits);
  }

  /** From the dots that are lit, given by their column and row, in so many rows from the top. */
  public static Glyph drawn(int height, BiPredicate<Integer, Integer> isLit) {
    int[] rows = new int[height];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < WIDTH; x++) {
        rows[y] = rows[y] << 1 | (isLit.test(x, y) ? 1 : 0);
      }
    }
    return of(rows);
  }

  /** Every dot lit. */
  public static Glyph full(FontSize size) {
    return new Glyph(-1L).croppedTo(size);
  }

  /** One row as a CGRAM byte, in which bit 4 is the leftmost dot. */
  public int row(int y) {
    return (int) (bits >>> (y * WIDTH)) & FULL_ROW;
  }

  public boolean isLit(int x, int y) {
    return (row(y) >> (WIDTH - 1 - x) & 1) != 0;
  }

  /** How many dots are lit. */
  public int litDots() {
    return Long.bitCount(bits);
  }

  /** The rows in which another glyph differs, as a mask whose bit 0 is the top row. */
  public int rowsUnlike(Glyph other) {
    int rows = 0;
    long unlike = bits ^ other.bits;
    for (int y = 0; unlike != 0; y++, unlike >>>= WIDTH) {
      rows |= (unlike & FULL_ROW) == 0 ? 0 : 1 << y;
    }
    return rows;
  }

  public Glyph croppedTo(FontSize size) {
    return new Glyph(bits & ((1L << (size.rows() * WIDTH)) - 1));
  }

  /** One row as dot art, such as {@code .###.}. */
  public String art(int y) {
    StringBuilder art = new StringBuilder(WIDTH);
    for (int x = 0; x < WIDTH; x++) {
      art.append(isLit(x, y) ? '#' : '.');
    }
    return art.toString();
  }
}
