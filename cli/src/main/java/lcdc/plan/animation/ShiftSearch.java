package lcdc.plan.animation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lcdc.font.Symbol;
import lcdc.plan.Memory;
import lcdc.plan.animation.ShiftEstimate.PackedDdram;
import lcdc.plan.animation.ShiftEstimate.ShiftPath;
import lcdc.plan.write.ControllerArea;
import lcdc.plan.write.ControllerArea.Prices;
import org.jspecify.annotations.Nullable;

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

  /** One frame of the shift search: the paths so far compete for each shift. */
  private static final class ShiftRound {
    private final PackedDdram packed;
    private final ShiftEstimate estimate;
    private final long[][] pictures;
    private final boolean keepsSaved;
    private final BestByShift cheapest;

    /** Ranks paths with credit for the saved cells that they hide. */
    private final BestByShift bestWithCredit;

    /** A path that has spent this much can win no shift. */
    private long reach = Long.MAX_VALUE;

    /** For each shift, the best source so far by one way of ranking. */
    private static final class BestByShift {
      private final long[] ranks;
      private final long[] spent;
      private final @Nullable ShiftPath[] sources;

      BestByShift(int shifts) {
        ranks = new long[shifts];
        spent = new long[shifts];
        sources = new ShiftPath[shifts];
        Arrays.fill(ranks, Long.MAX_VALUE);
      }

      void enter(int shift, ShiftPath source, long total, long credit) {
        if (total - credit < ranks[shift]) {
          ranks[shift] = total - credit;
          spent[shift] = total;
          sources[shift] = source;
        }
      }
    }

    /**
     * Opens the round of a frame.
     *
     * @param keepsSaved whether a picture of an earlier frame is still to come back
     */
    ShiftRound(PackedDdram packed, ShiftEstimate estimate, int[] cells, boolean keepsSaved) {
      this.packed = packed;
      this.estimate = estimate;
      this.pictures = packed.atEveryShift(cells);
      this.keepsSaved = keepsSaved;
      this.cheapest = new BestByShift(pictures.length);
      this.bestWithCredit = keepsSaved ? new BestByShift(pictures.length) : cheapest;
    }

    long floor(ShiftPath source, int shift) {
      return estimate.floor(source, shift, pictures[shift]);
    }

    boolean isOutOfReach(long spent) {
      return spent >= reach;
    }

    /** Tries a path for a shift. It is priced in full only if the lower bound could win. */
    void enter(ShiftPath source, int shift, long floor) {
      long credit = keepsSaved ? estimate.credit(source, shift) : 0;
      long least = source.spent + floor;
      if (least < cheapest.ranks[shift] || least - credit < bestWithCredit.ranks[shift]) {
        long total = source.spent + estimate.price(source, shift, pictures[shift]);
        cheapest.enter(shift, source, total, 0);
        bestWithCredit.enter(shift, source, total, credit);
      }
    }

    /**
     * Lowers the reach to the dearest winner so far. With credit any path might still win, so there
     * is no bound.
     */
    void narrowReach() {
      if (!keepsSaved) {
        reach = Long.MIN_VALUE;
        for (long rank : cheapest.ranks) {
          reach = Math.max(reach, rank);
        }
      }
    }

    /**
     * The paths that go on, the cheapest first.
     *
     * @param level what is taken off their costs, to keep those small
     * @param comesBack whether this frame's picture is to be saved
     */
    List<ShiftPath> winners(long level, boolean comesBack) {
      List<ShiftPath> winners = new ArrayList<>();
      for (int shift = 0; shift < pictures.length; shift++) {
        addWinner(cheapest, shift, level, comesBack, winners);
        if (bestWithCredit.sources[shift] != cheapest.sources[shift]) {
          addWinner(bestWithCredit, shift, level, comesBack, winners);
        }
      }
      winners.sort((a, b) -> Long.compare(a.spent, b.spent));
      return winners;
    }

    private void addWinner(
        BestByShift best, int shift, long level, boolean comesBack, List<ShiftPath> winners) {
      ShiftPath source = best.sources[shift];
      if (source == null) {
        return;
      }
      long[] window = packed.window(shift);
      long[] saved = keepsSaved ? source.saved : packed.nothing();
      if (keepsSaved || comesBack) {
        saved = PackedDdram.overlaid(saved, window, comesBack ? window : packed.nothing());
      }
      winners.add(
          new ShiftPath(
              new ShiftPath.Trail(shift, source.trail),
              shift,
              best.spent[shift] - level,
              PackedDdram.overlaid(source.memory, window, pictures[shift]),
              saved));
    }
  }
}
