package lcdc.plan.write;

import java.util.ArrayList;
import java.util.List;
import lcdc.display.Ddram;

/** Chooses what a step might write besides the cells that it must: those that are needed later. */
final class Fills {
  private final List<CellSet> lines = new ArrayList<>();

  Fills(Ddram ddram) {
    for (int line = 0; line < ddram.lines(); line++) {
      lines.add(CellSet.range(line * ddram.lineLength(), (line + 1) * ddram.lineLength()));
    }
  }

  /**
   * The sets of cells worth trying. In each line, and in CGRAM, a step writes nothing early, or
   * goes on from a run that it must write anyway, or writes all that it can.
   */
  List<CellSet> of(CellSet must, CellSet later, boolean increment) {
    List<CellSet> fills = new ArrayList<>();
    fills.add(must);
    if (!must.minus(CellSet.ALL_CGRAM).isEmpty()) {
      for (CellSet line : lines) {
        extend(fills, must.and(line), later.and(line), increment);
      }
    }
    if (!must.and(CellSet.ALL_CGRAM).isEmpty()) {
      extend(fills, must.and(CellSet.ALL_CGRAM), later.and(CellSet.ALL_CGRAM), increment);
    }
    return fills;
  }

  private static void extend(List<CellSet> fills, CellSet must, CellSet later, boolean increment) {
    if (later.isEmpty()) {
      return;
    }
    int first = must.next(0);
    CellSet ahead = increment ? CellSet.range(first, CellSet.LIMIT) : CellSet.range(0, first);
    CellSet onward = later.and(ahead);
    boolean differs = !onward.isEmpty() && !later.minus(onward).isEmpty();
    for (int i = fills.size() - 1; i >= 0; i--) {
      CellSet fill = fills.get(i);
      fills.add(fill.or(later));
      if (differs) {
        fills.add(fill.or(onward));
      }
    }
  }
}
