package lcdc.plan.write;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import lcdc.display.ControllerProfile.Capability;

/**
 * Lists the moves worth pricing for one step.
 *
 * <p>For a step that ends at rest, with nothing after it, they include an optimal one. Every run
 * costs an address, whatever the order, but for two: the one that starts where the counter already
 * is, and the one that ends where the cursor belongs. So it is enough to try with and without
 * Clear, and with and without runs anchored at those two cells. Other entry modes cannot help
 * there: getting in and out costs two instructions, and saves one address at most.
 */
final class MoveFinder {
  private static final int MOST_WRITES_TO_TRY_BACKWARDS = 4;

  /** How many runs are tried last because they leave the counter where it is needed next. */
  private static final int MOST_OTHER_ENDINGS = 4;

  private final Section section;
  private final Prices prices;
  private final Fills fills;
  private final boolean looksAhead;

  /**
   * How a move begins.
   *
   * @param absorbable the writes in this direction whose auto-shift would turn the display as far
   *     as it must go
   */
  private record Approach(
      Demand demand,
      Move.Opening opening,
      CellSet ready,
      int counter,
      boolean increment,
      int absorbable,
      Consumer<Move> found) {}

  MoveFinder(Section section, boolean looksAhead) {
    this.section = section;
    this.prices = section.prices();
    this.fills = new Fills(section.ddram());
    this.looksAhead = looksAhead;
  }

  /** The moves that use neither Clear nor Home. */
  void quickMoves(Situation from, Demand demand, Consumer<Move> found) {
    int turn = demand.target().shift() - demand.fromShift();
    inEachDirection(from, demand, Move.Opening.NONE, from.ready(), from.counter(), turn, found);
  }

  /** The moves that use Clear or Home, where those have a chance. */
  void slowMoves(Situation from, Demand demand, Consumer<Move> found) {
    int turn = demand.target().shift();
    long shiftsSaved =
        (section.distance(turn - demand.fromShift()) - section.distance(turn)) * prices.address();
    int counter = section.counterAfterClear();
    if (!demand.guarded() && prices.clear() < shiftsSaved + prices.jump()) {
      inEachDirection(from, demand, Move.Opening.HOME, from.ready(), counter, turn, found);
    }
    long writesSaved = demand.blanks().minus(from.ready()).size() * (prices.data() + prices.jump());
    if (demand.mayClear() && prices.clear() < writesSaved + shiftsSaved + prices.jump()) {
      CellSet ready = from.ready().and(CellSet.ALL_CGRAM).or(demand.blanks());
      inEachDirection(from, demand, Move.Opening.CLEAR, ready, counter, turn, found);
    }
  }

  private void inEachDirection(
      Situation from,
      Demand demand,
      Move.Opening opening,
      CellSet ready,
      int counter,
      int turn,
      Consumer<Move> found) {
    int length = section.ddram().lineLength();
    int left = Math.floorMod(turn, length);
    int right = Math.floorMod(-turn, length);
    withEachFill(new Approach(demand, opening, ready, counter, true, left, found));
    int writes = demand.required().minus(ready).size();
    boolean mayPayLater =
        looksAhead && writes <= MOST_WRITES_TO_TRY_BACKWARDS && !demand.wantedNext().isEmpty();
    // A controller that cannot shift is only ever written upwards.
    if (section.has(Capability.SHIFTS_DISPLAY)
        && (!from.increments() || (right > 0 && right <= left) || mayPayLater)) {
      withEachFill(new Approach(demand, opening, ready, counter, false, right, found));
    }
  }

  private void withEachFill(Approach approach) {
    Demand demand = approach.demand();
    CellSet must = demand.required().minus(approach.ready());
    CellSet later =
        looksAhead
            ? demand.wanted().and(demand.writable()).minus(approach.ready()).minus(must)
            : CellSet.EMPTY;
    for (CellSet cells : fills.of(must, later, approach.increment())) {
      withEachAnchor(approach, cells);
    }
    // Writing on from the counter, even what is there already, can be the cheapest way to shift.
    int counter = approach.counter();
    int count = approach.absorbable();
    if (count > 0 && counter != Contents.NONE && counter < CellSet.CGRAM) {
      int first = approach.increment() ? counter : counter + 1 - count;
      CellSet onward = CellSet.range(first, first + count).minus(CellSet.ALL_CGRAM);
      if (count == section.distance(count) && !onward.minus(must).isEmpty()) {
        withEachAnchor(approach, must.or(onward.and(demand.writable())));
      }
    }
  }

  private void withEachAnchor(Approach approach, CellSet cells) {
    boolean up = approach.increment();
    CellSet writable = approach.demand().writable();
    CellSet cuts =
        up && section.has(Capability.CARRIES_ACROSS_LINES)
            ? CellSet.EMPTY
            : CellSet.EMPTY.with(section.ddram().lineLength());
    withEachOrder(approach, cells, cuts);

    int first = approach.counter();
    boolean anchorsStart = writable.contains(first);
    CellSet startCuts = cuts.with(up ? first : first + 1);
    if (anchorsStart && startDiffers(cells, first, up)) {
      withEachOrder(approach, cells.with(first), startCuts);
    }
    int end = approach.demand().counter();
    int last = up ? end - 1 : end + 1;
    if (end == Contents.NONE || !writable.contains(last)) {
      return;
    }
    int endCut = up ? end : last;
    withEachOrder(approach, cells.with(last), cuts.with(endCut));
    if (anchorsStart) {
      CellSet both = cells.with(first).with(last);
      CellSet bothCuts = startCuts.with(endCut);
      withEachOrder(approach, both, bothCuts);
      // One run cannot be both first and last of several, so try it parted at its widest gap.
      withEachOrder(approach, both, bothCuts.with(afterWidestGap(both, first, last)));
    }
  }

  /** Whether a run forced to start at the counter is both new and near enough to the work. */
  private boolean startDiffers(CellSet cells, int counter, boolean up) {
    int reach = (int) Math.min(CellSet.CGRAM, prices.interruption() / prices.data());
    CellSet behind = CellSet.range(counter - reach - 1, counter);
    CellSet ahead = CellSet.range(counter + 1, counter + reach + 2);
    boolean liesOnward = cells.contains(counter) != up;
    return !cells.and(liesOnward ? ahead : behind).isEmpty();
  }

  private static int afterWidestGap(CellSet cells, int one, int other) {
    int best = one;
    int widest = 0;
    int start = cells.nextAbsent(Math.min(one, other));
    while (start < Math.max(one, other)) {
      int end = cells.next(start);
      if (end - start > widest) {
        widest = end - start;
        best = end;
      }
      start = cells.nextAbsent(end);
    }
    return best;
  }

  private void withEachOrder(Approach approach, CellSet cells, CellSet cuts) {
    Demand demand = approach.demand();
    List<Run> runs = Run.covering(cells, demand.writable(), cuts, prices);
    CellSet ready = approach.ready();
    for (Run run : runs) {
      ready = ready.withRange(run.start(), run.end());
    }
    List<Run> order = usualOrder(approach, runs);
    withEachAutoShift(approach, order, ready);

    CellSet neededSoon = demand.wantedNext().minus(ready.and(demand.lasting()));
    int endings = looksAhead ? MOST_OTHER_ENDINGS : 0;
    for (int i = 0; i < order.size() - 1; i++) {
      int exit = order.get(i).exit(approach.increment());
      if (exit == demand.counter() || (endings > 0 && neededSoon.contains(exit))) {
        endings--;
        List<Run> changed = new ArrayList<>(order);
        changed.add(changed.remove(i));
        withEachAutoShift(approach, changed, ready);
      }
    }
  }

  /** Glyphs before the cells that show them, but first of all a run that needs no address. */
  private static List<Run> usualOrder(Approach approach, List<Run> ascending) {
    int firstGlyphRun = ascending.size();
    while (firstGlyphRun > 0 && ascending.get(firstGlyphRun - 1).inCgram()) {
      firstGlyphRun--;
    }
    List<Run> order = ascending;
    Collections.rotate(order, -firstGlyphRun);
    int front = approach.opening() == Move.Opening.CLEAR ? order.size() - firstGlyphRun : 0;
    for (int i = front + 1; i < order.size(); i++) {
      if (order.get(i).entry(approach.increment()) == approach.counter()) {
        order.add(front, order.remove(i));
      }
    }
    return order;
  }

  private void withEachAutoShift(Approach approach, List<Run> order, CellSet ready) {
    int writes = 0;
    int leadingGlyphRuns = 0;
    for (int i = 0; i < order.size(); i++) {
      Run run = order.get(i);
      writes += run.inCgram() ? 0 : run.length();
      leadingGlyphRuns += writes == 0 && approach.opening() == Move.Opening.CLEAR ? 1 : 0;
    }
    offer(approach, order, leadingGlyphRuns, 0, 0, ready);
    int absorbed = Math.min(approach.absorbable(), writes);
    if (writes == 0 && leadingGlyphRuns > 0) {
      offer(approach, order, 0, 0, 0, ready);
    } else if (approach.demand().guarded()) {
      if (approach.absorbable() == 1 && writes > 0 && !order.get(order.size() - 1).inCgram()) {
        offer(approach, order, leadingGlyphRuns, writes - 1, writes, ready);
      }
    } else if (absorbed > 0) {
      offer(approach, order, leadingGlyphRuns, 0, writes, ready);
      if (absorbed < writes) {
        offer(approach, order, leadingGlyphRuns, 0, absorbed, ready);
        offer(approach, order, leadingGlyphRuns, writes - absorbed, writes, ready);
      }
    }
  }

  private static void offer(
      Approach approach, List<Run> order, int early, int autoFrom, int autoTo, CellSet ready) {
    approach
        .found()
        .accept(
            new Move(
                approach.opening(), order, early, approach.increment(), autoFrom, autoTo, ready));
  }
}
