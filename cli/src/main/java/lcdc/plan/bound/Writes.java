package lcdc.plan.bound;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Writes that a step cannot do without, and the least that they cost from the first of them to the
 * last. Between two needed cells the counter either jumps or writes its way through.
 */
final class Writes {
  private final Cells cells;
  private final LeastPrices prices;
  private final int ddramCount;

  /** What the gaps in DDRAM cost with the seam before each column. */
  private final long[] gapsBySeam;

  private final long leastGaps;

  /** The cells that the first or the last of the writes may go to. */
  private final BitSet included;

  /** Those of them that are sure to be written, all rows being of one slot. */
  private final BitSet needed;

  private int @Nullable [] listed;
  private long bare;
  private long cost;

  /** Whether the cost has every gap in DDRAM, so that a worse order adds to it. */
  private boolean paysForGaps = true;

  /** Of some DDRAM cells. */
  Writes(Cells cells, LeastPrices prices, BitSet ddram) {
    this.cells = cells;
    this.prices = prices;
    included = (BitSet) ddram.clone();
    needed = (BitSet) ddram.clone();
    ddramCount = ddram.cardinality();
    gapsBySeam = gapsBySeam();
    long least = LeastPrices.NEVER;
    for (long gaps : gapsBySeam) {
      least = Math.min(least, gaps);
    }
    leastGaps = least;
    bare = prices.resume() + ddramCount * prices.data();
    cost = bare + leastGaps;
  }

  /** Adds writes to CGRAM, either to all these rows of one slot or to some of them in any slots. */
  Writes withRows(BitSet rows, long price, boolean inOneSlot) {
    included.or(rows);
    if (inOneSlot) {
      needed.or(rows);
    }
    bare += price;
    cost += price + (ddramCount == 0 ? 0 : Math.min(prices.jump(), prices.cgramJump()));
    return this;
  }

  /**
   * Adds writes to some of these cells, which may lie in the gaps and so cost less.
   *
   * @param inCgram the least that those to CGRAM cost
   * @param inAll the least that they all cost
   */
  Writes withSome(BitSet possible, long inCgram, long inAll) {
    withRows(possible, inCgram, false);
    cost += Math.max(0, inAll - inCgram - leastGaps);
    paysForGaps = false;
    return this;
  }

  boolean isEmpty() {
    return included.isEmpty();
  }

  /** Whether there is just one write. */
  boolean isSingle() {
    return needed.cardinality() == 1 && needed.equals(included);
  }

  boolean reachesCgram() {
    return included.length() > cells.cgram();
  }

  /** Whether the first or the last of the writes may go to this cell. */
  boolean includes(int cell) {
    return included.get(cell);
  }

  /** All the cells that it {@link #includes}. */
  int[] cells() {
    if (listed == null) {
      listed = new int[included.cardinality()];
      for (int i = 0, cell = -1; i < listed.length; i++) {
        cell = included.nextSetBit(cell + 1);
        listed[i] = cell;
      }
    }
    return listed;
  }

  int ddramCount() {
    return ddramCount;
  }

  /** The least cost, with nothing for the gaps between DDRAM cells. */
  long bare() {
    return bare;
  }

  long cost() {
    return cost;
  }

  /** How much more they cost if the first is to this cell, and goes in this direction. */
  long extraToStart(int cell, boolean up) {
    long inRun = extraToEnd(cell, !up);
    return inRun == 0 || cells.inCgram(cell)
        ? inRun
        : Math.min(inRun, extraForSeam(up ? cell : cells.next(cell, true)));
  }

  /**
   * The same if the last is to this cell, and the counter goes on to its neighbour. Ending inside a
   * run takes another jump, or writes a cell twice.
   */
  long extraToEnd(int cell, boolean up) {
    int next = cells.next(cell, up);
    boolean inRun = needed.get(next) && (!cells.inCgram(cell) || Math.abs(next - cell) == 1);
    return paysForGaps && inRun ? prices.turn() : 0;
  }

  /** How much more they cost if the seam is just before this cell. */
  long extraForSeam(int cell) {
    long extra = gapsBySeam[cell % cells.lineLength()] - leastGaps;
    return paysForGaps ? Math.min(extra, prices.turn()) : 0;
  }

  private long[] gapsBySeam() {
    int length = cells.lineLength();
    long[] gaps = new long[length];
    // For each seam, the cells since the last needed one of an earlier line.
    int[] trailing = new int[length];
    boolean isFirstLine = true;
    int[] columns = new int[length + 1];
    for (int start = 0; start < cells.cgram(); start += length) {
      int count = 0;
      for (int column = 0; column < length; column++) {
        if (needed.get(start + column)) {
          columns[count++] = column;
        }
      }
      if (count == 0) {
        continue;
      }
      columns[count] = columns[0] + length;
      long ring = 0;
      for (int i = 0; i < count; i++) {
        ring += gap(columns[i + 1] - columns[i] - 1);
      }
      for (int i = 0; i < count; i++) {
        long line = ring - gap(columns[i + 1] - columns[i] - 1);
        for (int at = columns[i] + 1; at <= columns[i + 1]; at++) {
          int seam = at < length ? at : at - length;
          long link = cells.carries() ? gap(trailing[seam] + columns[i + 1] - at) : prices.jump();
          gaps[seam] += line + (isFirstLine ? 0 : link);
          trailing[seam] = at - columns[i] - 1;
        }
      }
      isFirstLine = false;
    }
    return gaps;
  }

  private long gap(int length) {
    return Math.min(length * prices.data(), prices.jump());
  }
}
