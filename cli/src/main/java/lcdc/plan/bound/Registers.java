package lcdc.plan.bound;

import static lcdc.plan.bound.LeastPrices.NEVER;

import java.util.Arrays;

/**
 * For each entry mode and each position of the address counter, the least cost of getting there.
 */
final class Registers {
  static final int MODES = 4;
  static final int AT_REST = 0;

  private final Cells cells;
  private final LeastPrices prices;

  /** By mode and cell. */
  private final long[][] costs;

  /** By mode, wherever the counter is: it may also be lost. */
  private final long[] least = new long[MODES];

  /** With nothing reached yet. */
  Registers(Cells cells, LeastPrices prices) {
    this.cells = cells;
    this.prices = prices;
    costs = new long[MODES][cells.count()];
    for (int mode = 0; mode < MODES; mode++) {
      forget(mode);
    }
  }

  static boolean countsUp(int mode) {
    return (mode & 1) == 0;
  }

  static boolean autoShifts(int mode) {
    return (mode & 2) != 0;
  }

  static int reversed(int mode) {
    return mode ^ 1;
  }

  Cells cells() {
    return cells;
  }

  LeastPrices prices() {
    return prices;
  }

  long at(int mode, int cell) {
    return costs[mode][cell];
  }

  long least(int mode) {
    return least[mode];
  }

  long least() {
    return Math.min(Math.min(least[0], least[1]), Math.min(least[2], least[3]));
  }

  long most() {
    long most = -NEVER;
    for (long[] byCell : costs) {
      for (long cost : byCell) {
        most = Math.max(most, cost);
      }
    }
    return most;
  }

  /** After {@link #travel}, no state costs more than this above the least. */
  long spread() {
    return prices.instruction() + Math.max(prices.jump(), prices.cgramJump()) - prices.resume();
  }

  /** The least by which any state is dearer than it was. */
  long leastRiseSince(Registers earlier) {
    long rise = NEVER;
    for (int mode = 0; mode < MODES; mode++) {
      rise = Math.min(rise, least[mode] - earlier.least[mode]);
      for (int cell = 0; cell < cells.count(); cell++) {
        rise = Math.min(rise, costs[mode][cell] - earlier.costs[mode][cell]);
      }
    }
    return rise;
  }

  /** Notes a way to a state. The cell is {@link Cells#NONE} if the counter is lost. */
  void reach(int mode, int cell, long cost) {
    least[mode] = Math.min(least[mode], cost);
    if (cell != Cells.NONE && cost < costs[mode][cell]) {
      costs[mode][cell] = cost;
    }
  }

  void reachAll(Registers other) {
    for (int mode = 0; mode < MODES; mode++) {
      reach(mode, Cells.NONE, other.least[mode]);
      for (int cell = 0; cell < cells.count(); cell++) {
        reach(mode, cell, other.costs[mode][cell]);
      }
    }
  }

  void reachEveryCell(int mode, long cost) {
    for (int cell = 0; cell < cells.count(); cell++) {
      reach(mode, cell, cost);
    }
  }

  void reachEveryState(long cost) {
    for (int mode = 0; mode < MODES; mode++) {
      reachEveryCell(mode, cost);
    }
  }

  /**
   * Adds what can be reached between the needed writes of one step and those of the next: by an
   * address, by writing on, and by another mode.
   *
   * @param freeInCgram whether loads that are paid for elsewhere may move the counter in CGRAM
   */
  void travel(boolean freeInCgram) {
    // The next data byte pays for resuming, which an address before it makes part of the jump.
    long jump = prices.jump() - prices.resume();
    long cgramJump = prices.cgramJump() - prices.resume();
    long anyMove = Math.min(prices.data(), Math.min(jump, cgramJump));
    long changed = least() + prices.instruction();
    for (int mode = 0; mode < MODES; mode++) {
      writeOn(mode, Math.max(jump, cgramJump), freeInCgram);
    }
    for (int cell = 0; cell < cells.count(); cell++) {
      long inAnyMode = changed + anyMove;
      for (int mode = 0; mode < MODES; mode++) {
        inAnyMode = Math.min(inAnyMode, costs[mode][cell] + prices.instruction());
      }
      for (int mode = 0; mode < MODES; mode++) {
        long addressed = least[mode] + (cells.inCgram(cell) ? cgramJump : jump);
        costs[mode][cell] = Math.min(costs[mode][cell], Math.min(inAnyMode, addressed));
      }
    }
    for (int mode = 0; mode < MODES; mode++) {
      least[mode] = Math.min(least[mode], changed);
    }
  }

  /** Keeps only the states in which a step may end. */
  void endAs(Step step) {
    for (int mode = 0; mode < MODES; mode++) {
      // No data need follow this address, so it bears no surcharges.
      long cost =
          step.cursor() == Cells.NONE
              ? least[mode]
              : Math.min(costs[mode][step.cursor()], least[mode] + prices.address());
      if (step.atRest() && mode != AT_REST) {
        forget(mode);
      } else if (step.cursor() != Cells.NONE || step.losesCounter()) {
        forget(mode);
        reach(mode, step.cursor(), cost);
      }
    }
  }

  private void writeOn(int mode, long dearestJump, boolean freeInCgram) {
    long[] byCell = costs[mode];
    boolean up = countsUp(mode);
    long moves = Math.min(cells.count(), (dearestJump - 1) / Math.max(1, prices.data()));
    for (; moves > 0; moves--) {
      for (int cell = 0; cell < cells.count(); cell++) {
        reach(mode, cells.next(cell, up), byCell[cell] + prices.data());
        reach(mode, up ? cells.carried(cell) : Cells.NONE, byCell[cell] + prices.data());
      }
    }
    if (freeInCgram) {
      long inCgram = NEVER;
      for (int cell = cells.cgram(); cell < cells.count(); cell++) {
        inCgram = Math.min(inCgram, byCell[cell]);
      }
      Arrays.fill(byCell, cells.cgram(), cells.count(), inCgram);
    }
  }

  private void forget(int mode) {
    Arrays.fill(costs[mode], NEVER);
    least[mode] = NEVER;
  }
}
