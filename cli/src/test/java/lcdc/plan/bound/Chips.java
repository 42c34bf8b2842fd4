package lcdc.plan.bound;

import java.util.ArrayList;
import java.util.List;
import lcdc.display.Display;
import lcdc.plan.Memory.Origin;
import lcdc.stream.Op;

/** The controllers of a display, and which of them are selected. */
record Chips(List<Chip> all, int selected) {
  /** The state after a step, or null if it is not safe. */
  Chips after(Op op, Display display) {
    if (op instanceof Op.Select select) {
      return new Chips(all, select.mask());
    }
    List<Chip> next = new ArrayList<>();
    for (Chip chip : all) {
      next.add((selected >> next.size() & 1) == 0 ? chip : chip.after(op, display));
    }
    return next.contains(null) ? null : new Chips(next, selected);
  }

  boolean areAtRest() {
    return all.stream().allMatch(Chip::isAtRest);
  }

  Origin origin() {
    return new Origin(all.stream().map(Chip::memory).toList(), false);
  }
}
