package lcdc.plan.write;

import java.util.ArrayList;
import java.util.List;

/**
 * One way to meet a requirement. Whatever else the requirement asks for (shifts, the cursor, the
 * entry mode) follows from it.
 *
 * @param runs in the order of writing
 * @param runsBeforeSlow how many of them, all in CGRAM, precede Clear
 * @param autoFrom the first DDRAM write, counted from 0, that also shifts the display
 * @param autoTo one past the last such write
 * @param ready the cells that hold their values afterwards
 * @param partial whether the step goes on after it, so that nothing else follows from it
 * @param turn how far a partial move shifts the display left by instructions
 */
record Move(
    SlowInstruction slow,
    List<CellRun> runs,
    int runsBeforeSlow,
    boolean increment,
    int autoFrom,
    int autoTo,
    CellSet ready,
    boolean partial,
    int turn) {

  static Move partial(SlowInstruction slow, int turn, CellSet ready) {
    return new Move(slow, List.of(), 0, true, 0, 0, ready, true, turn);
  }

  static Move partialRun(CellRun run, boolean increment, boolean autoShift, CellSet ready) {
    int autoTo = autoShift ? run.length() : 0;
    return new Move(SlowInstruction.NONE, List.of(run), 0, increment, 0, autoTo, ready, true, 0);
  }

  /** The slow instruction that a move may use. */
  enum SlowInstruction {
    NONE,
    HOME,
    CLEAR
  }

  /** Neighbouring cells that are written in one go; {@code end} is one past the last. */
  record CellRun(int start, int end) {
    /**
     * The cheapest runs that cover some cells. Gaps are independent: writing through one costs its
     * length in data and saves exactly one jump.
     *
     * @param cuts cells that a run may start at, but not run into
     */
    static List<CellRun> covering(CellSet cells, CellSet writable, CellSet cuts, Prices prices) {
      List<CellRun> runs = new ArrayList<>();
      int start = cells.next(0);
      while (start < CellSet.LIMIT) {
        long jump = start < CellSet.CGRAM ? prices.jump() : prices.interruption();
        int limit = cuts.next(start + 1);
        int end = start;
        int next = start;
        do {
          end = Math.min(cells.nextAbsent(next), limit);
          next = cells.next(end);
        } while (next < limit
            && (next - end) * prices.data() < jump
            && writable.nextAbsent(end) >= next);
        runs.add(new CellRun(start, end));
        start = next;
      }
      return runs;
    }

    int length() {
      return end - start;
    }

    boolean inCgram() {
      return start >= CellSet.CGRAM;
    }

    /** The cell that is written first. */
    int entry(boolean increment) {
      return increment ? start : end - 1;
    }

    /** The cell after the one that is written last, which need not exist. */
    int exit(boolean increment) {
      return increment ? end : start - 1;
    }
  }
}
