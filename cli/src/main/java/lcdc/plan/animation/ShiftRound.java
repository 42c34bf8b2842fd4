package lcdc.plan.animation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

  int priced;

  /** For each shift, the best few sources so far by one way of ranking, the best first. */
  private static final class BestByShift {
    private final int width;
    private final long[] ranks;
    private final long[] spent;
    private final @Nullable ShiftPath[] sources;

    BestByShift(int shifts, int width) {
      this.width = width;
      ranks = new long[shifts * width];
      spent = new long[ranks.length];
      sources = new ShiftPath[ranks.length];
      Arrays.fill(ranks, Long.MAX_VALUE);
    }

    long toBeat(int shift) {
      return ranks[(shift + 1) * width - 1];
    }

    boolean has(int shift, @Nullable ShiftPath source) {
      return Arrays.asList(sources).subList(shift * width, (shift + 1) * width).contains(source);
    }

    void enter(int shift, ShiftPath source, long total, long credit) {
      long rank = total - credit;
      if (rank >= toBeat(shift)) {
        return;
      }
      int entry = (shift + 1) * width - 1;
      for (; entry > shift * width && rank < ranks[entry - 1]; entry--) {
        ranks[entry] = ranks[entry - 1];
        spent[entry] = spent[entry - 1];
        sources[entry] = sources[entry - 1];
      }
      ranks[entry] = rank;
      spent[entry] = total;
      sources[entry] = source;
    }
  }

  /**
   * Opens the round of a frame.
   *
   * @param keepsSaved whether a picture of an earlier frame is still to come back
   */
  ShiftRound(
      PackedDdram packed, ShiftEstimate estimate, int[] cells, boolean keepsSaved, int width) {
    this.packed = packed;
    this.estimate = estimate;
    this.pictures = packed.atEveryShift(cells);
    this.keepsSaved = keepsSaved;
    this.cheapest = new BestByShift(pictures.length, width);
    this.bestWithCredit = keepsSaved ? new BestByShift(pictures.length, width) : cheapest;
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
    if (least < cheapest.toBeat(shift) || least - credit < bestWithCredit.toBeat(shift)) {
      priced++;
      long total = source.spent + estimate.price(source, shift, pictures[shift]);
      cheapest.enter(shift, source, total, 0);
      if (keepsSaved) {
        bestWithCredit.enter(shift, source, total, credit);
      }
    }
  }

  /**
   * Lowers the reach to the dearest winner so far. With credit any path might still win, so there
   * is no bound.
   */
  void narrowReach() {
    if (!keepsSaved) {
      reach = Long.MIN_VALUE;
      for (int shift = 0; shift < pictures.length; shift++) {
        reach = Math.max(reach, cheapest.toBeat(shift));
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
    for (int entry = 0; entry < cheapest.sources.length; entry++) {
      addWinner(cheapest, entry, level, comesBack, winners);
      if (keepsSaved && !cheapest.has(entry / cheapest.width, bestWithCredit.sources[entry])) {
        addWinner(bestWithCredit, entry, level, comesBack, winners);
      }
    }
    winners.sort((a, b) -> Long.compare(a.spent, b.spent));
    return winners;
  }

  /** The path that never shifts, one frame further. */
  ShiftPath unshifted(ShiftPath source, long level) {
    return after(source, 0, source.spent + estimate.price(source, 0, pictures[0]) - level, false);
  }

  private void addWinner(
      BestByShift best, int entry, long level, boolean comesBack, List<ShiftPath> winners) {
    int shift = entry / best.width;
    ShiftPath source = best.sources[entry];
    if (source != null) {
      winners.add(after(source, shift, best.spent[entry] - level, comesBack));
    }
  }

  private ShiftPath after(ShiftPath source, int shift, long spent, boolean comesBack) {
    long[] window = packed.window(shift);
    long[] saved = keepsSaved ? source.saved : packed.nothing();
    if (keepsSaved || comesBack) {
      saved = PackedDdram.overlaid(saved, window, comesBack ? window : packed.nothing());
    }
    return new ShiftPath(
        new ShiftPath.Trail(shift, source.trail),
        shift,
        spent,
        PackedDdram.overlaid(source.memory, window, pictures[shift]),
        saved,
        source.lapStart == null ? null : source.lapStart.showing(window, pictures[shift]));
  }
}
