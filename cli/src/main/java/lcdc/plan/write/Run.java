package lcdc.plan.write;

import java.util.ArrayList;
import java.util.List;

/** Neighbouring cells that are written in one go; {@code end} is one past the last. */
record Run(int start, int end) {
  /**
   * The cheapest runs that cover some cells. Each gap is decided alone, since writing through one
   * costs its length and saves exactly one jump.
   *
   * @param cuts cells that a run may start at, but not run into
   */
  static List<Run> covering(CellSet cells, CellSet writable, CellSet cuts, Prices prices) {
    List<Run> runs = new ArrayList<>();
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
      runs.add(new Run(start, end));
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
