package lcdc.plan.slots;

import java.util.ArrayList;
import java.util.List;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.display.Timing;
import lcdc.font.Symbol;
import lcdc.screen.Layout.Transition;
import lcdc.screen.PlacedField;

/** The DDRAM writes of a transition. A glyph after a glyph needs none if the slot is the same. */
final class CellChanges {
  private final long[] certain = new long[2];
  private final List<Handover> handovers = new ArrayList<>();
  private final int clearMicros;

  /** A cell that shows one tenancy before, and another after. */
  private record Handover(int index, int from, int to) {}

  CellChanges(Display display, int controller, Transition transition, Tenancies tenancies) {
    Geometry geometry = display.geometry();
    List<PlacedField> kept = transition.to().fieldsSharedWith(transition.from());
    int fromHost = tenancies.hostNamed(transition.from().name());
    int toHost = tenancies.hostNamed(transition.to().name());
    long[] notBlank = new long[2];
    int firstRow = controller * geometry.rowsPerController();
    for (int row = firstRow; row < firstRow + geometry.rowsPerController(); row++) {
      for (int column = 0; column < geometry.columns(); column++) {
        int index = geometry.indexOf(row, column);
        Symbol before = transition.from().cells().at(row, column);
        Symbol after = transition.to().cells().at(row, column);
        if (!after.equals(Symbol.Code.BLANK)) {
          add(notBlank, index);
        }
        if (before instanceof Symbol.Custom old && after instanceof Symbol.Custom next) {
          int from = tenancies.of(old.glyph(), fromHost);
          handovers.add(new Handover(index, from, tenancies.of(next.glyph(), toHost)));
        } else if (PlacedField.anyCovers(transition.from().fields(), row, column)
            ? !PlacedField.anyCovers(kept, row, column)
            : !before.equals(after)) {
          add(certain, index);
        }
      }
    }
    int addressSaved = (int) (notBlank[0] & 1) * Timing.SAFE.commandMicros();
    boolean keepsCells = false;
    for (PlacedField placed : transition.to().fieldsOn(geometry, controller)) {
      keepsCells |= PlacedField.anyCovers(kept, placed.row(), placed.column());
    }
    clearMicros =
        keepsCells
            ? Integer.MAX_VALUE
            : Timing.SAFE.clearMicros() + micros(notBlank) - addressSaved;
  }

  /** The time under the luckiest slots. */
  int floor() {
    return Math.min(clearMicros, micros(certain));
  }

  int micros(int[] slots) {
    long[] cells = certain.clone();
    for (int i = 0; i < handovers.size(); i++) {
      Handover handover = handovers.get(i);
      if (slots[handover.from()] != slots[handover.to()]) {
        add(cells, handover.index());
      }
    }
    return Math.min(clearMicros, micros(cells));
  }

  private static int micros(long[] cells) {
    long low = cells[0];
    long high = cells[1];
    return PlanCost.micros(
        Long.bitCount(low) + Long.bitCount(high),
        Long.bitCount(low & ~(low << 1)) + Long.bitCount(high & ~(high << 1 | low >>> 63)));
  }

  private static void add(long[] cells, int index) {
    cells[index >> 6] |= 1L << index;
  }
}
