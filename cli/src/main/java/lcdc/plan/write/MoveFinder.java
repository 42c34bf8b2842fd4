package lcdc.plan.write;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import lcdc.display.ControllerProfile.Capability;
import lcdc.display.Geometry.Ddram;
import lcdc.plan.write.Move.CellRun;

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

  private final ControllerArea area;
  private final Prices prices;
  private final EarlyWrites earlyWrites;
  private final boolean looksAhead;

  /**
   * How a move begins.
   *
   * @param autoShifts the writes in this direction whose auto-shift would turn the display as far
   *     as it must go
   */
  private record Approach(
      Requirement requirement,
      Move.SlowInstruction slow,
      CellSet ready,
      CellSet writable,
      int counter,
      boolean increment,
      int autoShifts,
      Consumer<Move> found) {}

  MoveFinder(ControllerArea area, boolean looksAhead) {
    this.area = area;
    this.prices = area.prices();
    this.earlyWrites = new EarlyWrites(area.ddram());
    this.looksAhead = looksAhead;
  }

  /** The moves that use neither Clear nor Home. */
  void quickMoves(SearchState from, Requirement requirement, Consumer<Move> found) {
    int turn = requirement.target().shift() - from.shift();
    inEachDirection(
        from, requirement, Move.SlowInstruction.NONE, from.ready(), from.counter(), turn, found);
  }

  /** The moves that use Clear or Home, where those have a chance. */
  void slowMoves(SearchState from, Requirement requirement, Consumer<Move> found) {
    if (!area.mayClear()) {
      return;
    }
    int turn = requirement.target().shift();
    long shiftsSaved =
        (area.distance(turn - from.shift()) - area.distance(turn)) * prices.address();
    int counter = area.counterAfterClear();
    if (!requirement.guarded() && prices.clear() < shiftsSaved + prices.jump()) {
      inEachDirection(
          from, requirement, Move.SlowInstruction.HOME, from.ready(), counter, turn, found);
    }
    long writesSaved =
        requirement.blanks().minus(from.ready()).size() * (prices.data() + prices.jump());
    if (requirement.allowsClear(from.ready())
        && prices.clear() < writesSaved + shiftsSaved + prices.jump()) {
      CellSet ready = requirement.afterClear(from.ready());
      inEachDirection(from, requirement, Move.SlowInstruction.CLEAR, ready, counter, turn, found);
    }
  }

  private void inEachDirection(
      SearchState from,
      Requirement requirement,
      Move.SlowInstruction slow,
      CellSet ready,
      int counter,
      int turn,
      Consumer<Move> found) {
    CellSet writable = requirement.writableAt(slow == Move.SlowInstruction.NONE ? from.shift() : 0);
    // Under steady cells a move shifts once at most, and only when it has written all else.
    if (requirement.guarded()
        && (area.distance(turn) > 1
            || !requirement.required().minus(ready).minus(writable).isEmpty())) {
      return;
    }
    int length = area.ddram().lineLength();
    int left = Math.floorMod(turn, length);
    int right = Math.floorMod(-turn, length);
    withEachEarlyWrite(
        new Approach(requirement, slow, ready, writable, counter, true, left, found));
    int writes = requirement.required().minus(ready).size();
    boolean mayPayLater =
        looksAhead && writes <= MOST_WRITES_TO_TRY_BACKWARDS && !requirement.wantedNext().isEmpty();
    // A controller that cannot shift is only ever written upwards.
    if (area.has(Capability.SHIFTS_DISPLAY)
        && (!from.increments() || (right > 0 && right <= left) || mayPayLater)) {
      withEachEarlyWrite(
          new Approach(requirement, slow, ready, writable, counter, false, right, found));
    }
  }

  private void withEachEarlyWrite(Approach approach) {
    Requirement requirement = approach.requirement();
    CellSet must = requirement.required().minus(approach.ready());
    CellSet later =
        looksAhead
            ? requirement.wanted().and(approach.writable()).minus(approach.ready()).minus(must)
            : CellSet.EMPTY;
    for (CellSet cells : earlyWrites.of(must, later, approach.increment())) {
      withEachAnchor(approach, cells);
    }
    // With auto-shift, rewriting the cells at the counter can be cheaper than shift instructions.
    int counter = approach.counter();
    int count = approach.autoShifts();
    if (count > 0 && counter != Contents.NONE && counter < CellSet.CGRAM) {
      int first = approach.increment() ? counter : counter + 1 - count;
      CellSet onward = CellSet.range(first, first + count).minus(CellSet.ALL_CGRAM);
      if (count == area.distance(count) && !onward.minus(must).isEmpty()) {
        withEachAnchor(approach, must.or(onward.and(approach.writable())));
      }
    }
  }

  private void withEachAnchor(Approach approach, CellSet cells) {
    boolean up = approach.increment();
    CellSet writable = approach.writable();
    CellSet cuts =
        up && area.has(Capability.CARRIES_ACROSS_LINES) ? CellSet.EMPTY : area.laterLineStarts();
    withEachOrder(approach, cells, cuts);

    int first = approach.counter();
    boolean anchorsStart = writable.contains(first);
    CellSet startCuts = cuts.with(up ? first : first + 1);
    if (anchorsStart && startDiffers(cells, first, up)) {
      withEachOrder(approach, cells.with(first), startCuts);
    }
    int end = approach.requirement().counter();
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
      // A run from the counter to the cursor cannot come both first and last, so also split it.
      withEachOrder(approach, both, bothCuts.with(afterWidestGap(both, first, last)));
    }
  }

  /**
   * Whether a run that starts at the counter is worth trying: the plain runs do not have it
   * already, and there are cells to write near enough to it.
   */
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
    Requirement requirement = approach.requirement();
    List<CellRun> runs = CellRun.covering(cells, approach.writable(), cuts, prices);
    CellSet ready = approach.ready();
    for (CellRun run : runs) {
      ready = ready.withRange(run.start(), run.end());
    }
    List<CellRun> order = usualOrder(approach, runs);
    withEachAutoShift(approach, order, ready);

    CellSet neededSoon = requirement.wantedNext().minus(ready.and(requirement.lasting()));
    int endings = looksAhead ? MOST_OTHER_ENDINGS : 0;
    for (int i = 0; i < order.size() - 1; i++) {
      int exit = order.get(i).exit(approach.increment());
      if (exit == requirement.counter() || (endings > 0 && neededSoon.contains(exit))) {
        endings--;
        List<CellRun> changed = new ArrayList<>(order);
        changed.add(changed.remove(i));
        withEachAutoShift(approach, changed, ready);
      }
    }
  }

  /** Glyphs before the cells that show them, but first of all a run that needs no address. */
  private static List<CellRun> usualOrder(Approach approach, List<CellRun> ascending) {
    int firstGlyphRun = ascending.size();
    while (firstGlyphRun > 0 && ascending.get(firstGlyphRun - 1).inCgram()) {
      firstGlyphRun--;
    }
    List<CellRun> order = ascending;
    Collections.rotate(order, -firstGlyphRun);
    int front = approach.slow() == Move.SlowInstruction.CLEAR ? order.size() - firstGlyphRun : 0;
    for (int i = front + 1; i < order.size(); i++) {
      if (order.get(i).entry(approach.increment()) == approach.counter()) {
        order.add(front, order.remove(i));
      }
    }
    return order;
  }

  private void withEachAutoShift(Approach approach, List<CellRun> order, CellSet ready) {
    int writes = 0;
    int leadingGlyphRuns = 0;
    for (int i = 0; i < order.size(); i++) {
      CellRun run = order.get(i);
      writes += run.inCgram() ? 0 : run.length();
      leadingGlyphRuns += writes == 0 && approach.slow() == Move.SlowInstruction.CLEAR ? 1 : 0;
    }
    offer(approach, order, leadingGlyphRuns, 0, 0, ready);
    int shifting = Math.min(approach.autoShifts(), writes);
    if (writes == 0 && leadingGlyphRuns > 0) {
      offer(approach, order, 0, 0, 0, ready);
    } else if (approach.requirement().guarded()) {
      if (approach.autoShifts() == 1 && writes > 0 && !order.get(order.size() - 1).inCgram()) {
        offer(approach, order, leadingGlyphRuns, writes - 1, writes, ready);
      }
    } else if (shifting > 0) {
      offer(approach, order, leadingGlyphRuns, 0, writes, ready);
      if (shifting < writes) {
        offer(approach, order, leadingGlyphRuns, 0, shifting, ready);
        offer(approach, order, leadingGlyphRuns, writes - shifting, writes, ready);
      }
    }
  }

  private static void offer(
      Approach approach, List<CellRun> order, int early, int autoFrom, int autoTo, CellSet ready) {
    approach
        .found()
        .accept(
            new Move(
                approach.slow(),
                order,
                early,
                approach.increment(),
                autoFrom,
                autoTo,
                ready,
                false,
                0));
  }

  /**
   * Chooses what a step might write besides the cells that it must: those that are needed later.
   */
  private static final class EarlyWrites {
    private final List<CellSet> lines = new ArrayList<>();

    EarlyWrites(Ddram ddram) {
      for (int line = 0; line < ddram.lines(); line++) {
        lines.add(CellSet.range(line * ddram.lineLength(), (line + 1) * ddram.lineLength()));
      }
    }

    /**
     * The sets of cells worth trying. In each line, and in CGRAM, a step writes nothing early, or
     * goes on from a run that it must write anyway, or writes all that it can.
     */
    List<CellSet> of(CellSet must, CellSet later, boolean increment) {
      List<CellSet> choices = new ArrayList<>();
      choices.add(must);
      if (!must.minus(CellSet.ALL_CGRAM).isEmpty()) {
        for (CellSet line : lines) {
          extend(choices, must.and(line), later.and(line), increment);
        }
      }
      if (!must.and(CellSet.ALL_CGRAM).isEmpty()) {
        extend(choices, must.and(CellSet.ALL_CGRAM), later.and(CellSet.ALL_CGRAM), increment);
      }
      return choices;
    }

    private static void extend(
        List<CellSet> choices, CellSet must, CellSet later, boolean increment) {
      if (later.isEmpty()) {
        return;
      }
      int first = must.next(0);
      CellSet ahead = increment ? CellSet.range(first, CellSet.LIMIT) : CellSet.range(0, first);
      CellSet onward = later.and(ahead);
      boolean differs = !onward.isEmpty() && !later.minus(onward).isEmpty();
      for (int i = choices.size() - 1; i >= 0; i--) {
        CellSet choice = choices.get(i);
        choices.add(choice.or(later));
        if (differs) {
          choices.add(choice.or(onward));
        }
      }
    }
  }
}
