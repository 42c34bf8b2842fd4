package lcdc.plan.animation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lcdc.font.Symbol;
import lcdc.plan.Memory;
import lcdc.plan.animation.ShiftEstimate.PackedDdram;
import lcdc.plan.animation.ShiftEstimate.ShiftPath;
import lcdc.plan.write.ControllerArea;
import lcdc.plan.write.ControllerArea.Prices;

/**
 * Chooses a display shift for every frame, by dynamic programming over estimated costs. For each
 * shift it keeps the cheapest path that ends there, with the memory that this path leaves. So a
 * cell is free if it has scrolled into place, or was left there earlier.
 *
 * <p>When a picture will be shown again soon, a second path is kept for each shift: the best one
 * after a credit for leaving that picture in hidden cells.
 */
final class ShiftSearch {
  /** How many frames ahead a hidden picture may be shown again and still be worth keeping. */
  private static final int RETURN_WINDOW = 8;

  private final FrameTable table;
  private final ShiftRules rules;
  private final Prices prices;
  private final PackedDdram packed;
  private final ShiftEstimate estimate;
  private final int length;

  ShiftSearch(FrameTable table, ShiftRules rules) {
    this.table = table;
    this.rules = rules;
    ControllerArea area = table.area();
    this.prices = area.prices();
    this.packed = new PackedDdram(area);
    this.estimate = new ShiftEstimate(area, packed);
    this.length = area.ddram().lineLength();
  }

  /** The shift of each frame. The rules must require the last to be unshifted. */
  int[] shifts(Memory start) {
    int[] shifts = new int[table.length()];
    List<ShiftPath> paths = List.of(new ShiftPath(null, 0, 0, packed.of(start), packed.nothing()));
    int savedUntil = -1;
    for (int frame = 0; frame < table.length(); frame++) {
      int nextReturn = nextReturnOf(frame);
      paths = advance(paths, frame, frame < savedUntil, nextReturn > 0);
      if (paths.isEmpty()) {
        return shifts;
      }
      savedUntil = Math.max(savedUntil, nextReturn);
    }
    int frame = shifts.length;
    for (ShiftPath.Trail trail = paths.get(0).trail; trail != null; trail = trail.before()) {
      shifts[--frame] = trail.shift();
    }
    return shifts;
  }

  /**
   * When this picture returns: the next frame that is much closer to it than to the frame just
   * before, or -1.
   */
  private int nextReturnOf(int frame) {
    for (int later = frame + 2; later <= frame + RETURN_WINDOW && later < table.length(); later++) {
      if (2 * table.difference(frame, later) < table.difference(later - 1, later)) {
        return later;
      }
    }
    return -1;
  }

  /** The paths that show one more frame, the cheapest first. */
  private List<ShiftPath> advance(
      List<ShiftPath> paths, int frame, boolean keepsSaved, boolean comesBack) {
    ShiftRound round = new ShiftRound(packed, estimate, table.cells(frame), keepsSaved);
    int[] turns = rules.turnsInto(frame);
    boolean unshifted = rules.mustBeUnshifted(frame);
    ShiftPath leader = paths.get(0);
    for (int turn : turns) {
      long floor = round.floor(leader, (leader.shift + turn) % length);
      for (ShiftPath source : paths) {
        if (round.isOutOfReach(source.spent + floor)) {
          break;
        }
        int shift = source.shift + turn - (source.shift + turn < length ? 0 : length);
        if (!unshifted || shift == 0) {
          round.enter(source, shift, floor);
        }
      }
      round.narrowReach();
    }
    ShiftPath cleared = cleared(leader);
    for (int shift = 0; turns.length == length && shift < (unshifted ? 1 : length); shift++) {
      round.enter(cleared, shift, 0);
    }
    return round.winners(leader.spent, comesBack);
  }

  private ShiftPath cleared(ShiftPath path) {
    long[] blank = packed.filled(Symbol.Code.BLANK.value());
    return new ShiftPath(path.trail, 0, path.spent + prices.clear(), blank, packed.nothing());
  }

  /** Which display shifts each frame may have, and how far the display may turn to reach them. */
  static final class ShiftRules {
    private final FrameTable table;
    private final BitSet unshifted;
    private final int[] placeOfIndex;

    ShiftRules(FrameTable table, BitSet unshifted) {
      this.table = table;
      this.unshifted = unshifted;
      ControllerArea area = table.area();
      placeOfIndex = new int[area.ddram().size()];
      Arrays.fill(placeOfIndex, -1);
      for (int place = 0; place < area.places(); place++) {
        placeOfIndex[area.indexOf(place, 0)] = place;
      }
    }

    boolean mustBeUnshifted(int frame) {
      return unshifted.get(frame);
    }

    /** The turns to the left that may lead to a frame, the shortest first. */
    int[] turnsInto(int frame) {
      int length = table.area().ddram().lineLength();
      boolean hasSteadyCells = false;
      for (int place = 0; table.area().steady() && place < table.area().places(); place++) {
        hasSteadyCells |= table.isSteady(frame, place);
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
      ControllerArea area = table.area();
      int[] cells = table.cells(frame);
      for (int place = 0; place < cells.length; place++) {
        int movesTo = placeOfIndex[area.indexOf(place, -turn)];
        if (table.isSteady(frame, place) && movesTo >= 0 && cells[movesTo] != cells[place]) {
          return false;
        }
      }
      return true;
    }
  }
}
