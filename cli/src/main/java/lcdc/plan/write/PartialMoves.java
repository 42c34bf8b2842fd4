package lcdc.plan.write;

import java.util.function.Consumer;
import lcdc.display.ControllerProfile.Capability;
import lcdc.plan.write.Move.CellRun;
import lcdc.plan.write.Move.SlowInstruction;

/**
 * Lists the moves that begin a step without completing it: one run in any entry mode, some shifts,
 * Clear or Home. A few in a row spell what {@link MoveFinder} does not try, such as a step that
 * writes in both directions, or shifts between two writes.
 */
final class PartialMoves {
  private final ControllerArea area;
  private final SearchState from;
  private final Requirement requirement;
  private final Consumer<Move> found;
  private final CellSet writable;
  private final CellSet unready;
  private final CellSet must;
  private final int turn;

  private PartialMoves(
      ControllerArea area, SearchState from, Requirement requirement, Consumer<Move> found) {
    this.area = area;
    this.from = from;
    this.requirement = requirement;
    this.found = found;
    this.writable = requirement.writable();
    this.unready = requirement.wanted().and(writable).minus(from.ready());
    this.must = requirement.required().and(unready);
    this.turn = area.shortest(requirement.target().shift() - from.shift());
  }

  static void list(
      ControllerArea area, SearchState from, Requirement requirement, Consumer<Move> found) {
    PartialMoves moves = new PartialMoves(area, from, requirement, found);
    moves.runs(true);
    if (area.has(Capability.SHIFTS_DISPLAY)) {
      moves.runs(false);
      moves.turns();
    }
    moves.slowInstructions();
  }

  /** A run starts at the counter, or at an end of a stretch of cells that are to be written. */
  private void runs(boolean up) {
    CellSet starts = unready.ends().or(must.ends());
    if (writable.contains(from.counter())) {
      starts = starts.with(from.counter());
    }
    for (int cell = starts.next(0); cell < CellSet.LIMIT; cell = starts.next(cell + 1)) {
      runsFrom(cell, up, false);
      if (cell < CellSet.CGRAM && area.has(Capability.SHIFTS_DISPLAY)) {
        runsFrom(cell, up, true);
      }
    }
  }

  /** A run is one cell, or goes on to the end of its stretch or of the turn. */
  private void runsFrom(int first, boolean up, boolean autoShift) {
    int step = up ? 1 : -1;
    CellSet ready = from.ready();
    int shift = from.shift();
    for (int cell = first; ; cell += step) {
      ready = ready.with(cell);
      shift = autoShift ? area.turned(shift, step) : shift;
      if (!requirement.steady().holds(ready, shift)) {
        return;
      }
      int next = cell + step;
      boolean goesOn = unready.contains(next) && area.isSafeStep(cell, next);
      if (!goesOn
          || cell == first
          || must.contains(cell) != must.contains(next)
          || (autoShift && shift == requirement.target().shift())) {
        CellRun run = up ? new CellRun(first, cell + 1) : new CellRun(cell, first + 1);
        found.accept(Move.partialRun(run, up, autoShift, ready));
      }
      if (!goesOn) {
        return;
      }
    }
  }

  private void turns() {
    for (int step = -1; step <= 1; step += 2) {
      if (requirement.steady().holds(from.ready(), area.turned(from.shift(), step))) {
        found.accept(Move.partial(SlowInstruction.NONE, step, from.ready()));
      }
    }
    if (Math.abs(turn) > 1 && !requirement.guarded()) {
      found.accept(Move.partial(SlowInstruction.NONE, turn, from.ready()));
    }
  }

  private void slowInstructions() {
    if (!area.mayClear()) {
      return;
    }
    if (requirement.steady().holds(from.ready(), 0)) {
      found.accept(Move.partial(SlowInstruction.HOME, 0, from.ready()));
    }
    if (requirement.allowsClear(from.ready())) {
      found.accept(Move.partial(SlowInstruction.CLEAR, 0, requirement.afterClear(from.ready())));
    }
  }
}
