package lcdc.plan.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import lcdc.plan.bound.VisibleCosts.Choices;

/** The bound on one controller's writes: the programme's cost, and the least excess over it. */
final class ControllerBound {
  /** Laps are counted after so many steps, when the start has ceased to matter. */
  private static final int STEPS_TO_SETTLE = 16;

  /** A short lap is repeated to about so many steps, over which hidden memory can be followed. */
  private static final int STEPS_OF_LAPS = 120;

  /** Hidden memory is followed no further. */
  private static final int MOST_STEPS_KEPT = 2_000;

  private final Cells cells;
  private final LeastPrices prices;
  private final List<Step> steps;
  private final VisibleCosts costs;
  private final ShiftExcess shifts;
  private final List<Options> kept = new ArrayList<>();

  private ControllerBound(List<Step> steps, VisibleCosts costs, boolean isLap) {
    this.cells = costs.registers().cells();
    this.prices = costs.registers().prices();
    this.steps = steps;
    this.costs = costs;
    this.shifts = new ShiftExcess(cells, prices, !isLap);
  }

  /**
   * Of some steps, or of a lap of them.
   *
   * @param start the costs before the first step
   */
  static long of(List<Step> steps, boolean isLap, Registers start, GlyphLoads loads) {
    long bound = withLoads(steps, isLap, start, loads);
    // Charging the later loads loses track of the counter in CGRAM, so both ways are tried.
    return loads.later() == 0
        ? bound
        : Math.max(bound, withLoads(steps, isLap, start, loads.firstOnly()));
  }

  private static long withLoads(
      List<Step> steps, boolean isLap, Registers start, GlyphLoads loads) {
    long bound = 0;
    for (boolean homeTurns : List.of(false, true)) {
      VisibleCosts costs =
          new VisibleCosts(
              start,
              loads,
              isLap ? Math.max(2 * steps.size(), STEPS_OF_LAPS) : steps.size(),
              homeTurns);
      ControllerBound search = new ControllerBound(steps, costs, isLap);
      bound = Math.max(bound, isLap ? search.ofLap() : search.once());
      if (!costs.homeWasCheaper()) {
        break;
      }
    }
    return bound + loads.later() * start.prices().data();
  }

  private long once() {
    takeSteps();
    return costs.registers().least() + Math.max(shifts.least(), hiddenExcess(cells.lineLength()));
  }

  /**
   * If some laps raise the cost of every state by so much, then they cost that in the long run,
   * whatever state they start in.
   */
  private long ofLap() {
    for (int taken = 0; taken < STEPS_TO_SETTLE; taken += steps.size()) {
      takeSteps();
    }
    kept.clear();
    Registers settled = costs.registers();
    long[] settledShifts = shifts.byShift();
    takeSteps();
    Map<Integer, Long> byPeriod = Map.of(cells.lineLength(), 0L);
    OptionalLong exact = OptionalLong.empty();
    if (kept.size() == steps.size()) {
      long base = costs.registers().leastRiseSince(settled);
      CycleSearch cycle =
          new CycleSearch(cells, prices, List.copyOf(kept), new NetTurns(cells, steps), base);
      exact = costs.homeWasCheaper() ? exact : cycle.ofMemory();
      byPeriod = cycle.ofTurns();
    }
    int laps = 1;
    for (; laps * steps.size() < (exact.isPresent() ? STEPS_TO_SETTLE : STEPS_OF_LAPS); laps++) {
      takeSteps();
    }
    long rise = costs.registers().leastRiseSince(settled);
    long bound = (rise + shifts.leastRiseSince(settledShifts)) / laps;
    if (exact.isPresent()) {
      return Math.max(bound, exact.getAsLong());
    }
    long least = LeastPrices.NEVER;
    for (Map.Entry<Integer, Long> period : byPeriod.entrySet()) {
      if (period.getValue() < least) {
        long withMemory = (rise + hiddenExcess(period.getKey())) / laps;
        least = Math.min(least, Math.max(period.getValue(), withMemory));
      }
    }
    return Math.max(bound, least);
  }

  private void takeSteps() {
    for (Step step : steps) {
      Choices choices = costs.advance(step);
      shifts.advance(choices);
      if (kept.size() < MOST_STEPS_KEPT) {
        kept.add(new Options(choices));
      }
    }
  }

  /** Its search cannot allow for a negative excess. */
  private long hiddenExcess(int period) {
    if (costs.homeWasCheaper()) {
      return -LeastPrices.NEVER;
    }
    int distinct = period < cells.shownPerLine() ? cells.lineLength() : period;
    return cells.shownPerLine() == cells.lineLength()
        ? 0
        : new HiddenExcess(cells, prices, kept, distinct).least();
  }
}
