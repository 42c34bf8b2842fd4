package lcdc.plan.bound;

import static lcdc.plan.bound.LeastPrices.NEVER;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Bounds that rest on every lap being the same instructions, and so making the same turns. Each
 * takes the options of one lap, and the base to which their excess adds.
 */
final class CycleSearch {
  /** Longer laps have too many ways to be tried one by one. */
  private static final int MOST_STEPS = 4;

  private static final int MOST_TRIES = 1_000_000;

  private final Cells cells;
  private final long dataPrice;
  private final List<Options> lap;
  private final NetTurns netTurns;
  private final long base;
  private final int[] ranks;
  private long best = NEVER;
  private int tries;

  CycleSearch(Cells cells, LeastPrices prices, List<Options> lap, NetTurns netTurns, long base) {
    this.cells = cells;
    this.dataPrice = prices.data();
    this.lap = lap;
    this.netTurns = netTurns;
    this.base = base;
    this.ranks = new int[lap.size()];
  }

  /**
   * By the period of memory that it implies, the least cost of turns that make a possible lap. The
   * longest period comes first.
   */
  SortedMap<Integer, Long> ofTurns() {
    int length = cells.lineLength();
    long[] byTurn = new long[length];
    Arrays.fill(byTurn, 1, length, NEVER);
    for (Options options : lap) {
      long least = Arrays.stream(byTurn).min().orElseThrow();
      long[] next = new long[length];
      Arrays.fill(next, NEVER);
      for (int rank = 0; options.excess(rank) < NEVER; rank++) {
        for (int from = 0; from < length; from++) {
          int to = (from + options.turn(rank)) % length;
          long before = options.clears(rank) ? least : byTurn[from];
          next[to] = Math.min(next[to], before + options.excess(rank));
        }
      }
      byTurn = next;
    }
    SortedMap<Integer, Long> byPeriod = new TreeMap<>(Comparator.reverseOrder());
    for (int turn = 0; turn < length; turn++) {
      if (netTurns.allows(turn)) {
        byPeriod.merge(netTurns.periodOf(turn), base + byTurn[turn], Math::min);
      }
    }
    return byPeriod;
  }

  /**
   * The least cost of any lap, with the hidden memory that its turns settle. No excess may be
   * negative. Gives nothing if there are too many ways to try.
   */
  OptionalLong ofMemory() {
    if (lap.size() > MOST_STEPS) {
      return OptionalLong.empty();
    }
    choose(0, base, 0);
    return tries > MOST_TRIES ? OptionalLong.empty() : OptionalLong.of(best);
  }

  /** A lap costs at least its base and excess, and at least its bare costs and hidden writes. */
  private void choose(int step, long withExcess, long bare) {
    if (step == ranks.length) {
      best = Math.min(best, Math.max(withExcess, withWrites(bare)));
      return;
    }
    Options options = lap.get(step);
    for (int rank = 0; options.excess(rank) < NEVER; rank++) {
      if (tries > MOST_TRIES || withExcess + options.excess(rank) >= best) {
        return;
      }
      ranks[step] = rank;
      tries++;
      choose(step + 1, withExcess + options.excess(rank), bare + options.bare(rank));
    }
  }

  private long withWrites(long bare) {
    int length = cells.lineLength();
    int turn = 0;
    boolean clears = false;
    for (int step = 0; step < ranks.length; step++) {
      turn += lap.get(step).turn(ranks[step]);
      clears |= lap.get(step).clears(ranks[step]);
    }
    turn = clears ? 0 : turn % length;
    if (!netTurns.allows(turn)) {
      return NEVER;
    }
    // Where memory repeats, each write is made to every copy.
    int period = netTurns.periodOf(turn);
    long cost = turn == 0 ? bare : 0;
    for (int step = 0; step < ranks.length && cost < best; step++) {
      cost += (long) writes(step, period) * (length / period) * dataPrice;
    }
    return cost;
  }

  /**
   * How many cells of one period show another value after a step than they last showed. If that is
   * a whole line, those that its bare cost includes are left out.
   */
  private int writes(int index, int period) {
    Options options = lap.get(index);
    Step step = options.choices().step();
    int[] source = cells.before(options.turn(ranks[index]));
    int count = 0;
    for (int line = 0; line < cells.cgram(); line += cells.lineLength()) {
      for (int cell = line; cell < line + period; cell++) {
        int wanted = inAnyCopy(step.wanted(), cell, period);
        boolean isInBare =
            period == cells.lineLength()
                && (options.clears(ranks[index]) || step.before()[source[cell]] != Step.ANY);
        if (wanted != Step.ANY && !isInBare) {
          count += Step.mustWrite(lastShown(index, cell, period), wanted) ? 1 : 0;
        }
      }
    }
    return count;
  }

  /** Goes back from a cell that a step shows. After a lap at most it comes to that very cell. */
  private int lastShown(int index, int shown, int period) {
    int cell = shown;
    int held = Step.ANY;
    for (int at = index; held == Step.ANY; at = (at == 0 ? ranks.length : at) - 1) {
      Options options = lap.get(at);
      cell = cells.before(options.turn(ranks[at]))[cell];
      held =
          options.clears(ranks[at])
              ? Step.BLANK
              : inAnyCopy(options.choices().step().before(), cell, period);
    }
    return held;
  }

  private int inAnyCopy(int[] values, int cell, int period) {
    for (int turn = 0; turn < cells.lineLength(); turn += period) {
      int value = values[cells.before(turn)[cell]];
      if (value != Step.ANY) {
        return value;
      }
    }
    return Step.ANY;
  }
}
