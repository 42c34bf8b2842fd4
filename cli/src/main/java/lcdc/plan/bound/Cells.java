package lcdc.plan.bound;

import lcdc.display.ControllerProfile.Capability;
import lcdc.display.Display;
import lcdc.display.Geometry.Ddram;

/**
 * One controller's memory as seen from the glass. A DDRAM cell has the index that it would have if
 * the display were not shifted, so nothing here depends on the shift, and each line is a ring whose
 * real ends, its <i>seam</i>, may be at any column. After those come the rows of one CGRAM slot,
 * which stand for the rows of every slot.
 */
final class Cells {
  static final int NONE = -1;

  private final Ddram ddram;
  private final int slotBytes;
  private final boolean carries;
  private final int shown;
  private final int[][] turned;

  Cells(Display display) {
    ddram = display.geometry().ddram();
    slotBytes = display.font().bytesPerSlot();
    carries = display.controller().has(Capability.CARRIES_ACROSS_LINES);
    shown = display.geometry().rowsPerController() * display.geometry().columns();
    turned = new int[ddram.lineLength()][count()];
    for (int turn = 0; turn < turned.length; turn++) {
      for (int cell = 0; cell < count(); cell++) {
        turned[turn][cell] = inCgram(cell) ? cell : ddram.shifted(cell, turn);
      }
    }
  }

  int count() {
    return ddram.size() + slotBytes;
  }

  /** The first row of the slot, and so the number of DDRAM cells. */
  int cgram() {
    return ddram.size();
  }

  /** Every line shows so many cells, from its first on. */
  int shownPerLine() {
    return shown / ddram.lines();
  }

  boolean inCgram(int cell) {
    return cell >= cgram();
  }

  /** Also the number of turns: a turn is how far left a step shifts the display, from 0. */
  int lineLength() {
    return ddram.lineLength();
  }

  /** For each cell after a turn, the number that it had before. */
  int[] before(int turn) {
    return turned[turn];
  }

  /** The fewest single shifts that make a turn. */
  int distance(int turn) {
    int left = Math.floorMod(turn, lineLength());
    return Math.min(left, lineLength() - left);
  }

  /** Where the counter goes from a cell, up or down, unless the seam is in the way. */
  int next(int cell, boolean up) {
    return inCgram(cell)
        ? cgram() + Math.floorMod(cell - cgram() + (up ? 1 : -1), slotBytes)
        : turned[up ? 1 : lineLength() - 1][cell];
  }

  boolean carries() {
    return carries;
  }

  /** Where it goes up from a cell if the seam is in the way, or {@link #NONE}. */
  int carried(int cell) {
    return carries && cell + lineLength() < cgram() ? next(cell, true) + lineLength() : NONE;
  }
}
