package lcdc.plan.animation;

import java.util.Arrays;
import java.util.BitSet;
import lcdc.plan.write.Section;

/** Which display shifts each frame may have, and how far the display may turn to reach them. */
final class ShiftRules {
  private final Footage footage;
  private final BitSet unshifted;
  private final int[] placeOfIndex;

  ShiftRules(Footage footage, BitSet unshifted) {
    this.footage = footage;
    this.unshifted = unshifted;
    Section section = footage.section();
    placeOfIndex = new int[section.ddram().size()];
    Arrays.fill(placeOfIndex, -1);
    for (int place = 0; place < section.places(); place++) {
      placeOfIndex[section.indexOf(place, 0)] = place;
    }
  }

  boolean mustBeUnshifted(int frame) {
    return unshifted.get(frame);
  }

  /** The turns to the left that may lead to a frame, the shortest first. */
  int[] turnsInto(int frame) {
    int length = footage.section().ddram().lineLength();
    boolean hasSteadyCells = false;
    for (int place = 0; footage.section().steady() && place < footage.section().places(); place++) {
      hasSteadyCells |= footage.isSteady(frame, place);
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

  /** A single shift is unseen if the cells behind the steady places need no writing before it. */
  private boolean keepsSteady(int frame, int turn) {
    Section section = footage.section();
    int[] cells = footage.cells(frame);
    for (int place = 0; place < cells.length; place++) {
      int movesTo = placeOfIndex[section.indexOf(place, -turn)];
      if (footage.isSteady(frame, place) && movesTo >= 0 && cells[movesTo] != cells[place]) {
        return false;
      }
    }
    return true;
  }
}
