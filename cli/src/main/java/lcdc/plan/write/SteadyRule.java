package lcdc.plan.write;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the steady positions of one step ask of memory at each display shift on the way. A cell is
 * known to hold its next value once it is ready, and until then what it showed before the step.
 */
final class SteadyRule {
  private final ControllerArea area;
  private final List<Integer> positions;
  private final Contents before;
  private final int shiftBefore;
  private final TargetState target;
  private final Contents values;
  private final Map<Integer, Optional<Demand>> demands = new HashMap<>();

  /** The cells that must have been written, and those that must not. */
  private record Demand(CellSet written, CellSet untouched) {}

  SteadyRule(
      ControllerArea area,
      List<Integer> positions,
      Contents before,
      int shiftBefore,
      TargetState target,
      Contents values) {
    this.area = area;
    this.positions = positions;
    this.before = before;
    this.shiftBefore = shiftBefore;
    this.target = target;
    this.values = values;
  }

  boolean isEmpty() {
    return positions.isEmpty();
  }

  /** Whether every steady position is known to show its dots. */
  boolean holds(CellSet ready, int shift) {
    if (positions.isEmpty()) {
      return true;
    }
    Demand demand = demandAt(shift).orElse(null);
    return demand != null
        && demand.written().minus(ready).isEmpty()
        && demand.untouched().and(ready).isEmpty();
  }

  /** The cells that may not be written at a shift where the rule holds. */
  CellSet lockedAt(int shift) {
    return positions.isEmpty() ? CellSet.EMPTY : demandAt(shift).orElseThrow().untouched();
  }

  private Optional<Demand> demandAt(int shift) {
    Optional<Demand> demand = demands.get(shift);
    if (demand == null) {
      demand = demand(shift);
      demands.put(shift, demand);
    }
    return demand;
  }

  private Optional<Demand> demand(int shift) {
    CellSet written = CellSet.EMPTY;
    CellSet untouched = CellSet.EMPTY;
    for (int position : positions) {
      int cell = area.indexOf(position, shift);
      int oldCode = before.get(area.indexOf(position, shiftBefore));
      boolean rightBefore = before.get(cell) == oldCode;
      boolean rightAfter = values.get(cell) == oldCode || shift == target.shift();
      if (!rightBefore && !rightAfter) {
        return Optional.empty();
      }
      written = rightBefore ? written : written.with(cell);
      untouched = rightAfter ? untouched : untouched.with(cell);
      if (shift != shiftBefore && rightAfter && values.get(cell) != oldCode) {
        // The same dots by another code, whose glyph may have to be loaded first.
        written = written.or(target.contents().cells().and(CellSet.ALL_CGRAM));
      }
    }
    return Optional.of(new Demand(written, untouched));
  }
}
