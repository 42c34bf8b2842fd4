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

  /**
   * Starts a programme.
   *
   * @param homeTurns whether it lets Home make any turn. That is too kind where Home is cheap, as
   *     it only ever leads to shift 0; without it, such turns are left to {@link ShiftExcess}
   */
  VisibleCosts(Registers start, GlyphLoads loads, boolean homeTurns) {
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
    long[] shifted = never(turns);
    long[] homed = never(turns);
    long[] bare = never(turns);
    long before = now.least();
    long slow = before + step.opening(prices) + prices.slow();
    int likeliest = 0;
    for (int turn = 0; turn < (step.allowed().turn() ? turns : 1); turn++) {
      int count = finder.count(step, turn);
      long data = (count + loads.before(step.frame())) * prices.data();
      bare[turn] = bare(step, turn, data);
      if (turn == 0 || step.allowed().shifts()) {
        long turning = Math.max(0, cells.distance(turn) - count) * prices.turn();
        shifted[turn] = before + Math.max(bare[turn], data + turning);
      }
      homed[turn] = step.allowed().home() ? slow + data : NEVER;
      likeliest = shifted[turn] < shifted[likeliest] ? turn : likeliest;
    }

    Registers next = new Registers(cells, prices);
    Registers[] afterShifts = new Registers[turns];
    Registers[] afterHome = new Registers[turns];
    for (int i = 0; i < turns; i++) {
      int turn = (likeliest + i) % turns;
      // What is dearer than every state will be is left at its rough cost.
      long ceiling = Math.min(NEVER, next.least() + next.spread());
      if (Math.min(shifted[turn], homed[turn]) >= ceiling) {
        continue;
      }
      List<Writes> alternatives = finder.alternatives(step, turn);
      if (shifted[turn] < ceiling) {
        afterShifts[turn] = StepCosts.shifted(now, step, turn, alternatives);
        next.reachAll(afterShifts[turn]);
      }
      if (homed[turn] < ceiling) {
        afterHome[turn] = StepCosts.homed(now, step, alternatives);
        if (homeTurns || turn == 0) {
          next.reachAll(afterHome[turn]);
        }
      }
    }
    Registers afterClear = null;
    long bareCleared = NEVER;
    if (step.allowed().clear()) {
      Writes writes = finder.afterClear(step);
      afterClear = StepCosts.cleared(now, step, writes);
      next.reachAll(afterClear);
      bareCleared = slow - before + (writes.isEmpty() ? 0 : writes.bare());
    }

    next.travel(loads.later() > 0);
    long most = next.most();
    for (int turn = 0; turn < turns; turn++) {
      shifted[turn] = excess(afterShifts[turn], shifted[turn], next, most);
      homed[turn] = excess(afterHome[turn], homed[turn], next, most);
      homeWasCheaper |= homed[turn] < 0;
    }
    long cleared = excess(afterClear, NEVER, next, most);
    if (step.atRest() || step.cursor() != Cells.NONE) {
      next.endAs(step);
      next.travel(loads.later() > 0);
    }
    now = next;
    return new Choices(step, shifted, homed, cleared, slow - most, bare, bareCleared, before, most);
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

  /** Of one way over the best of all, from its costs if they were worked out. */
  private static long excess(@Nullable Registers way, long rough, Registers best, long most) {
    return way != null ? way.leastRiseSince(best) : rough >= NEVER ? NEVER : rough - most;
  }
}
