package lcdc.plan.bound;

import static lcdc.plan.bound.LeastPrices.NEVER;
import static lcdc.plan.bound.Registers.MODES;
import static lcdc.plan.bound.Registers.autoShifts;
import static lcdc.plan.bound.Registers.countsUp;

import java.util.ArrayList;
import java.util.List;

/**
 * Takes the costs of the registers through one way to make a step. Each method prices a family of
 * instruction sequences and notes the states that they end in. Every safe sequence is in some
 * family, once what it does before its first needed write and after its last is left to {@link
 * Registers#travel}.
 */
final class StepCosts {
  private static final int CANNOT = Integer.MAX_VALUE;

  private final Cells cells;
  private final LeastPrices prices;
  private final Step step;
  private final int turn;
  private final Registers now;
  private final Registers next;

  /** What any sequence costs that is not empty, before its writes. */
  private final long opening;

  /**
   * The entry modes of a step's first and last needed write.
   *
   * @param changes how often the mode is set between them; 2 stands for any more
   */
  private record Modes(int first, int last, int changes) {
    static final List<List<Modes>> ENDING_IN = byLast();

    boolean mayShift(boolean up) {
      return changes > 1
          || (autoShifts(first) && countsUp(first) == up)
          || (autoShifts(last) && countsUp(last) == up);
    }

    /** A run can then end inside itself for nothing: down to its first cell, and that one up. */
    boolean mayReverse() {
      return changes > 1 || countsUp(first) != countsUp(last);
    }

    private static List<List<Modes>> byLast() {
      List<List<Modes>> byLast = new ArrayList<>();
      for (int last = 0; last < MODES; last++) {
        List<Modes> ways = new ArrayList<>();
        for (int first = 0; first < MODES; first++) {
          ways.add(new Modes(first, last, first == last ? 0 : 1));
          ways.add(new Modes(first, last, 2));
        }
        byLast.add(List.copyOf(ways));
      }
      return List.copyOf(byLast);
    }
  }

  private StepCosts(Cells cells, LeastPrices prices, Step step, int turn, Registers now) {
    this.cells = cells;
    this.prices = prices;
    this.step = step;
    this.turn = turn;
    this.now = now;
    this.next = new Registers(cells, prices);
    this.opening = step.opening(prices);
  }

  /** The costs after a turn without Clear or Home, which makes one of some sets of writes. */
  static Registers shifted(Registers now, Step step, int turn, List<Writes> alternatives) {
    StepCosts costs = new StepCosts(now.cells(), now.prices(), step, turn, now);
    for (Writes writes : alternatives) {
      if (writes.isEmpty()) {
        costs.onlyShift();
      } else if (costs.isOutdone(now.least() + writes.cost())) {
        continue;
      } else {
        costs.write(writes);
      }
      costs.shiftOnTheWay(writes);
    }
    return costs.next;
  }

  /** The same with Home. What it takes to shift again after that is left out. */
  static Registers homed(Registers now, Step step, List<Writes> alternatives) {
    StepCosts costs = new StepCosts(now.cells(), now.prices(), step, 0, now);
    for (Writes writes : alternatives) {
      costs.home(writes);
    }
    return costs.next;
  }

  /** And with Clear. */
  static Registers cleared(Registers now, Step step, Writes writes) {
    StepCosts costs = new StepCosts(now.cells(), now.prices(), step, 0, now);
    costs.clear(writes);
    return costs.next;
  }

  /** Nothing is written, so the counter stays at its cell. */
  private void onlyShift() {
    boolean idles = turn == 0 && !step.setsControl();
    long cost = idles ? 0 : opening + cells.distance(turn) * prices.address();
    int[] source = cells.before(turn);
    for (int mode = 0; mode < MODES; mode++) {
      next.reach(mode, Cells.NONE, now.least(mode) + cost);
      for (int cell = 0; cell < source.length; cell++) {
        next.reach(mode, cell, now.at(mode, source[cell]) + cost);
      }
    }
  }

  /** No write shifts the display before the first needed one, or after the last. */
  private void write(Writes writes) {
    long[] toAny = new long[MODES];
    long[] toFitting = new long[MODES];
    for (int mode = 0; mode < MODES; mode++) {
      toAny[mode] = toFirst(writes, mode, false);
      toFitting[mode] = toFirst(writes, mode, true);
    }
    for (int last = 0; last < MODES; last++) {
      long withStart = NEVER;
      long withoutStart = NEVER;
      for (Modes modes : Modes.ENDING_IN.get(last)) {
        if (modes.changes() > 0 && writes.isSingle()) {
          continue;
        }
        long setting = opening + modes.changes() * prices.instruction();
        long fitting = toFitting[modes.first()] + setting + writes.cost();
        long any = toAny[modes.first()] + setting;
        long shifts = shiftsAmong(writes, modes) * prices.address();
        // Or gaps are filled to shift further, perhaps by what the extra for the ends pays for.
        long filled = Math.max(fitting, any + turnedBy(writes, shortfall(writes, modes)));
        long total = Math.min(fitting + shifts, filled);
        withStart = Math.min(withStart, total);
        // No extra is more than a turn's price, so taking that off waives it.
        long waived = (modes.mayReverse() ? total : filled) - prices.turn();
        withoutStart = Math.min(withoutStart, Math.min(any + writes.cost() + shifts, waived));
      }
      leave(writes, last, withStart, withoutStart);
    }
  }

  /**
   * Some write there does shift the display, and such writes may take the counter anywhere. Those
   * that shift it too far cost no less than moving the counter, and so are covered already.
   */
  private void shiftOnTheWay(Writes writes) {
    int count = writes.ddramCount();
    long toFirst = NEVER;
    for (int mode = 0; mode < MODES; mode++) {
      toFirst = Math.min(toFirst, toFirst(writes, mode, false));
    }
    long changed = now.least() + prices.instruction();
    long turned = turnedBy(writes, Math.max(1, cells.distance(turn) - count));
    for (int mode = 0; mode < MODES; mode++) {
      writeBeyond(writes, mode, changed, toFirst + prices.instruction(), turned);
      if (autoShifts(mode)) {
        long kept = turnedBy(writes, shortfall(countsUp(mode) ? turn : -turn, count));
        writeBeyond(writes, mode, now.least(mode), toFirst(writes, mode, false), kept);
      }
    }
  }

  /** Such writes come before the needed ones, or after them, or both. */
  private void writeBeyond(Writes writes, int mode, long anywhere, long atFirst, long turned) {
    long oneEnd = opening + Math.max(turned, writes.cost() + prices.data());
    long bothEnds = opening + Math.max(turned, writes.cost() + 2 * prices.data());
    leave(writes, mode, anywhere + oneEnd, -NEVER);
    next.reachEveryCell(
        mode, Math.min((writes.isEmpty() ? anywhere : atFirst) + oneEnd, anywhere + bothEnds));
  }

  private void home(Writes writes) {
    long cost = opening + prices.slow() + (writes.isEmpty() ? 0 : lessOneAddress(writes));
    for (int mode = 0; mode < MODES; mode++) {
      next.reach(mode, 0, now.least(mode) + cost);
      leave(writes, mode, now.least(mode) + cost, -NEVER);
    }
  }

  private void clear(Writes writes) {
    long cost = opening + prices.slow();
    long toFirst = 0;
    if (writes.reachesCgram()) {
      cost += lessOneAddress(writes);
    } else if (!writes.isEmpty()) {
      cost += writes.cost() + prices.toCommand() + prices.toData() - prices.resume();
      toFirst = writes.includes(0) ? 0 : prices.turn();
    }
    long changed = now.least() + prices.instruction();
    for (int mode = 0; mode < MODES; mode++) {
      // Clear may turn the direction, and auto-shift may bring any cell to address 0.
      long kept = Math.min(now.least(mode), now.least(Registers.reversed(mode)));
      long total = cost + Math.min(kept + (autoShifts(mode) ? 0 : toFirst), changed);
      long withoutStart = cost + Math.min(kept, changed - prices.turn());
      next.reach(mode, writes.ddramCount() == 0 ? 0 : Cells.NONE, total);
      leave(writes, mode, total, writes.reachesCgram() ? -NEVER : withoutStart);
    }
  }

  /** Whether every state can be reached for this much anyway. */
  private boolean isOutdone(long cost) {
    return cost >= next.least() + next.spread();
  }

  /** Clear and Home set the counter too. */
  private long lessOneAddress(Writes writes) {
    return Math.max(writes.bare(), writes.cost() - prices.address());
  }

  /** The least cost with the counter at a needed cell, and perhaps the extra for starting there. */
  private long toFirst(Writes writes, int mode, boolean withExtra) {
    int[] source = cells.before(turn);
    long least = NEVER;
    for (int cell : writes.cells()) {
      long extra = withExtra ? writes.extraToStart(cell, countsUp(mode)) : 0;
      least = Math.min(least, now.at(mode, source[cell]) + extra);
    }
    return least;
  }

  /**
   * Notes where the last needed write may leave the counter. Both ends may owe their extra to the
   * same jump, so only the greater counts.
   */
  private void leave(Writes writes, int mode, long withStart, long withoutStart) {
    if (isOutdone(withStart)) {
      return;
    }
    boolean up = countsUp(mode);
    next.reach(mode, Cells.NONE, withStart);
    for (int cell : writes.cells()) {
      long extra = writes.extraToEnd(cell, up);
      next.reach(mode, cells.next(cell, up), Math.max(withStart, withoutStart + extra));
      int carried = up ? cells.carried(cell) : Cells.NONE;
      if (carried != Cells.NONE) {
        extra = writes.extraForSeam(carried);
        next.reach(mode, carried, Math.max(withStart, withoutStart + extra));
      }
    }
  }

  /** The fewest shift instructions for the turn, if only needed writes help. */
  private int shiftsAmong(Writes writes, Modes modes) {
    int left = modes.mayShift(true) ? writes.ddramCount() : 0;
    int right = modes.mayShift(false) ? writes.ddramCount() : 0;
    return modes.changes() == 0
        ? cells.distance(turn - left + right)
        : Math.max(0, Math.min(turn - left, cells.lineLength() - turn - right));
  }

  /** By how much the needed writes fall short of the turn, in a direction that they can shift. */
  private int shortfall(Writes writes, Modes modes) {
    return Math.min(
        modes.mayShift(true) ? shortfall(turn, writes.ddramCount()) : CANNOT,
        modes.mayShift(false) ? shortfall(-turn, writes.ddramCount()) : CANNOT);
  }

  /** From 1 to a whole line, since the display may also go round once more. */
  private int shortfall(int wanted, int made) {
    return Math.floorMod(wanted - made - 1, cells.lineLength()) + 1;
  }

  /** The least for some writes and so many more shifts, of which at least one is by a write. */
  private long turnedBy(Writes writes, int more) {
    return more == CANNOT ? NEVER : writes.bare() + prices.data() + (more - 1) * prices.turn();
  }
}
