package lcdc.plan.animation;

import java.util.Arrays;
import java.util.BitSet;
import lcdc.plan.write.ControllerArea;

/** Which display shifts each frame may have, and how far the display may turn to reach them. */
final class ShiftRules {
  private final FrameTable table;
  private final BitSet unshifted;
  private final int[] positionOfIndex;
  private final boolean writesLast;

  /**
   * Prepares for some frames.
   *
   * @param writesLast whether a cell may be written after a shift has taken it off a steady
   *     position
   */
  ShiftRules(FrameTable table, BitSet unshifted, boolean writesLast) {
    this.writesLast = writesLast;
    this.table = table;
    this.unshifted = unshifted;
    ControllerArea area = table.area();
    positionOfIndex = new int[area.ddram().size()];
    Arrays.fill(positionOfIndex, -1);
    for (int position = 0; position < area.positions(); position++) {
      positionOfIndex[area.indexOf(position, 0)] = position;
    }
  }

  boolean mustBeUnshifted(int frame) {
    return unshifted.get(frame);
  }

  /** The turns to the left that may lead to a frame, the shortest first. */
  int[] turnsInto(int frame) {
    int length = table.area().ddram().lineLength();
    boolean hasSteadyCells = false;
    for (int position = 0;
        table.area().steady() && position < table.area().positions();
        position++) {
      hasSteadyCells |= table.isSteady(frame, position);
    }
    int[] turns = new int[length];
    int count = 0;
    for (int i = 0; i < (hasSteadyCells ? 3 : length); i++) {
      int turn = i % 2 == 1 ? (i + 1) / 2 : -i / 2;
      if (!hasSteadyCells || keepsSteady(frame, turn)) {
        turns[count++] = Math.floorMod(turn, length);
      }
    }
    return Arrays.copyOf(turns, count);
  }

  /**
   * A single shift is unseen if the cells behind the steady positions need no writing before it.
   */
  private boolean keepsSteady(int frame, int turn) {
    ControllerArea area = table.area();
    int[] cells = table.cells(frame);
    for (int position = 0; position < cells.length; position++) {
      int movesTo = positionOfIndex[area.indexOf(position, -turn)];
      if (table.isSteady(frame, position)
          && movesTo >= 0
          && cells[movesTo] != cells[position]
          && (!writesLast || table.isSteady(frame, movesTo))) {
        return false;
      }
    }
    return true;
  }
}
