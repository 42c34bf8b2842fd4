package lcdc.plan.animation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lcdc.plan.animation.ShiftEstimate.PackedDdram;
import lcdc.plan.animation.ShiftEstimate.ShiftPath;
import org.jspecify.annotations.Nullable;

/** One frame of the shift search: the paths so far compete for each shift. */
final class ShiftRound {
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
