package lcdc.plan.bound;

import static lcdc.plan.bound.LeastPrices.NEVER;

import java.util.Arrays;
import lcdc.plan.bound.VisibleCosts.Choices;

/**
 * The least excess of any stream, found by following the display's shift. Turns add up: Clear and
 * Home lead only to shift 0, and a frame at rest must have it.
 */
final class ShiftExcess {
  private final Cells cells;
  private final long turnPrice;
  private long[] byShift;

  /** From shift 0, or else from any. */
  ShiftExcess(Cells cells, LeastPrices prices, boolean startsAtRest) {
    this.cells = cells;
    this.turnPrice = prices.turn();
    byShift = new long[cells.lineLength()];
    Arrays.fill(byShift, 1, byShift.length, startsAtRest ? NEVER : 0);
  }

  void advance(Choices choices) {
    int length = byShift.length;
    long[] next = new long[length];
    Arrays.fill(next, NEVER);
    for (int to = 0; to < (choices.step().atRest() ? 1 : length); to++) {
      long fromZero = choices.slowOnly() + cells.distance(to) * turnPrice;
      for (int from = 0; from < length; from++) {
        int turn = to >= from ? to - from : to - from + length;
        long slow = Math.max(fromZero, Math.min(choices.homed()[turn], choices.cleared()));
        next[to] = Math.min(next[to], byShift[from] + Math.min(choices.shifted()[turn], slow));
      }
    }
    byShift = next;
  }

  /** The least excess for each shift. Later steps leave it as it is. */
  long[] byShift() {
    return byShift;
  }

  /** The least by which the excess for any shift is greater than it was. */
  long leastRiseSince(long[] earlier) {
    long rise = NEVER;
    for (int shift = 0; shift < byShift.length; shift++) {
      rise = byShift[shift] < NEVER / 2 ? Math.min(rise, byShift[shift] - earlier[shift]) : rise;
    }
    return rise;
  }

  long least() {
    long least = NEVER;
    for (long excess : byShift) {
      least = Math.min(least, excess);
    }
    return least;
  }
}
