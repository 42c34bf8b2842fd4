package lcdc.plan.bound;

import static lcdc.plan.bound.LeastPrices.NEVER;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A dynamic programme over the steps, whose state is the entry mode and the address counter. Each
 * step may take any turn, and pays for the cells that show both before and after it and differ.
 */
final class VisibleCosts {
  /** So many sets of writes are priced in all, shared evenly among the steps. */
  private static final int MOST_WRITES_PRICED = 8_000;

  private static final int LEAST_ALLOWANCE = 2;

  private final int allowance;
  private final Cells cells;
  private final LeastPrices prices;
  private final GlyphLoads loads;
  private final WriteFinder finder;
  private final boolean homeTurns;
  private Registers now;
  private boolean homeWasCheaper;

  /**
   * What is known of each way to take one step. A stream's <i>excess</i> is what it has spent
   * beyond the programme's cost for the state that it is in.
   *
   * @param shifted by turn, the least that the excess grows without Clear or Home
   * @param homed the same with Home; negative where Home beats a programme that leaves it out
   * @param cleared the same with Clear, for any turn
   * @param slowOnly the same for Clear or Home and nothing else; it may be negative
   * @param bare by turn, the least that the step costs besides any writes to hidden cells
   * @param bareCleared the same with Clear
   * @param leastBefore the programme's least cost for a state before the step
   * @param mostAfter its greatest for a state after it
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Choices(
      Step step,
      long[] shifted,
      long[] homed,
      long cleared,
      long slowOnly,
      long[] bare,
      long bareCleared,
      long leastBefore,
      long mostAfter) {}

  /** One way to take a step: its cost for each state, or else just a least cost for all. */
  private static final class Way {
    long least = NEVER;
    @Nullable Registers costs;

    void addTo(Registers best) {
      if (costs != null) {
        best.reachAll(costs);
      } else if (least < best.least() + best.spread()) {
        best.reachEveryState(least);
      }
    }

    long excess(Registers best, long most) {
      return costs != null ? costs.leastRiseSince(best) : least >= NEVER ? NEVER : least - most;
    }
  }

  /**
   * Starts a programme for so many steps.
   *
   * @param homeTurns whether it lets Home make any turn. That is too kind where Home is cheap, as
   *     it only ever leads to shift 0; without it, such turns are left to {@link ShiftExcess}
   */
  VisibleCosts(Registers start, GlyphLoads loads, int steps, boolean homeTurns) {
    this.allowance = Math.max(LEAST_ALLOWANCE, MOST_WRITES_PRICED / steps);
    this.cells = start.cells();
    this.prices = start.prices();
    this.loads = loads;
    this.finder = new WriteFinder(cells, prices, loads);
    this.homeTurns = homeTurns;
    now = new Registers(cells, prices);
    now.reachAll(start);
    now.travel(loads.later() > 0);
  }

  /** The costs after the steps so far. Later steps leave them as they are. */
  Registers registers() {
    return now;
  }

  /** Whether some excess has been negative. */
  boolean homeWasCheaper() {
    return homeWasCheaper;
  }

  Choices advance(Step step) {
    int turns = cells.lineLength();
    long before = now.least();
    long slow = before + step.opening(prices) + prices.slow();
    long[] bare = never(turns);
    Way[] shifted = new Way[turns];
    Way[] homed = new Way[turns];
    for (int turn = 0; turn < turns; turn++) {
      shifted[turn] = new Way();
      homed[turn] = new Way();
      if (turn == 0 || step.allowed().turn()) {
        int count = finder.count(step, turn);
        long data = (count + loads.before(step.frame())) * prices.data();
        long turning = Math.max(0, cells.distance(turn) - count) * prices.turn();
        bare[turn] = bare(step, turn, data);
        boolean shifts = turn == 0 || step.allowed().shifts();
        shifted[turn].least = shifts ? before + Math.max(bare[turn], data + turning) : NEVER;
        homed[turn].least = step.allowed().home() ? slow + data : NEVER;
      }
    }
    Registers next = new Registers(cells, prices);
    Way cleared = new Way();
    long bareCleared = NEVER;
    if (step.allowed().clear()) {
      Writes writes = finder.afterClear(step);
      cleared.costs = StepCosts.cleared(now, step, writes);
      cleared.addTo(next);
      bareCleared = slow - before + (writes.isEmpty() ? 0 : writes.bare());
    }
    workOut(step, shifted, homed, next);

    next.travel(loads.later() > 0);
    long most = next.most();
    long[] shiftedExcess = new long[turns];
    long[] homedExcess = new long[turns];
    for (int turn = 0; turn < turns; turn++) {
      shiftedExcess[turn] = shifted[turn].excess(next, most);
      homedExcess[turn] = homed[turn].excess(next, most);
      homeWasCheaper |= homedExcess[turn] < 0;
    }
    long clearedExcess = cleared.excess(next, most);
    if (step.atRest() || step.cursor() != Cells.NONE) {
      next.endAs(step);
      next.travel(loads.later() > 0);
    }
    now = next;
    return new Choices(
        step,
        shiftedExcess,
        homedExcess,
        clearedExcess,
        slow - most,
        bare,
        bareCleared,
        before,
        most);
  }

  /** Takes the turns from the cheapest up, until the rest are dearer than every state will be. */
  private void workOut(Step step, Way[] shifted, Way[] homed, Registers next) {
    boolean[] isDone = new boolean[shifted.length];
    for (int left = allowance; ; ) {
      long ceiling = Math.min(NEVER, next.least() + next.spread());
      int turn = Cells.NONE;
      long least = ceiling;
      for (int rival = 0; rival < isDone.length; rival++) {
        long cost = Math.min(shifted[rival].least, homed[rival].least);
        if (!isDone[rival] && cost < least) {
          turn = rival;
          least = cost;
        }
      }
      if (turn == Cells.NONE) {
        return;
      }
      isDone[turn] = true;
      if (left > 0) {
        List<Writes> alternatives = finder.alternatives(step, turn);
        left -= alternatives.size();
        long writing = NEVER;
        for (Writes writes : alternatives) {
          writing = Math.min(writing, writes.isEmpty() ? 0 : writes.cost());
        }
        shifted[turn].least = Math.max(shifted[turn].least, now.least() + writing);
        if (shifted[turn].least < ceiling) {
          shifted[turn].costs = StepCosts.shifted(now, step, turn, alternatives);
        }
        if (homed[turn].least < ceiling) {
          homed[turn].costs = StepCosts.homed(now, step, alternatives);
        }
      }
      shifted[turn].addTo(next);
      if (homeTurns || turn == 0) {
        homed[turn].addTo(next);
      }
    }
  }

  private long bare(Step step, int turn, long data) {
    if (data > 0) {
      return step.opening(prices) + prices.resume() + data;
    } else if (turn != 0) {
      // A turn takes an instruction, or else a data byte that is not counted here.
      return step.opening(prices) + Math.min(prices.address(), prices.resume());
    }
    return step.setsControl() ? step.opening(prices) : 0;
  }

  private static long[] never(int turns) {
    long[] costs = new long[turns];
    Arrays.fill(costs, NEVER);
    return costs;
  }
}
