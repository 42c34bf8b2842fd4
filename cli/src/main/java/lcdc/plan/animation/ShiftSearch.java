package lcdc.plan.animation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lcdc.font.Symbol;
import lcdc.plan.Memory;
import lcdc.plan.animation.ShiftEstimate.LapStart;
import lcdc.plan.animation.ShiftEstimate.PackedDdram;
import lcdc.plan.animation.ShiftEstimate.ShiftPath;
import lcdc.plan.write.Allowance;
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

  /** A series is offered if its estimate trails the best by no more than so many jumps. */
  private static final int MARGIN = 5;

  /** The estimates of a lap are slow, so only its few best paths try turns longer than this. */
  private static final int NEAR_TURN = 2;

  private static final int LEADERS = 4;

  /** A first look at a lap offers no shifts that gain less, since that is within its error. */
  private static final int LEAST_GAIN_ONE_IN = 200;

  /** So many estimates take as long as a step of the write search. */
  private static final int ESTIMATES_TO_A_STEP = 4;

  private final FrameTable table;
  private final ShiftRules rules;
  private final Prices prices;
  private final PackedDdram packed;
  private final ShiftEstimate estimate;
  private final int length;

  private final int width;
  private final Allowance allowance;

  /**
   * Prepares for frames whose last must be unshifted.
   *
   * @param width how many paths are kept for each shift
   */
  ShiftSearch(FrameTable table, ShiftRules rules, int width, Allowance allowance) {
    this.table = table;
    this.rules = rules;
    ControllerArea area = table.area();
    this.prices = area.prices();
    this.packed = new PackedDdram(area);
    this.estimate = new ShiftEstimate(area, packed);
    this.length = area.ddram().lineLength();
    this.width = width;
    this.allowance = allowance;
  }

  /** Series of a shift for each frame, the cheapest first, for frames that are played once. */
  List<int[]> from(Memory start) {
    return search(new ShiftPath(null, 0, 0, packed.of(start), packed.nothing(), null));
  }

  /** As {@link #from}, for the lap of a loop, whose last frame is the first again. */
  List<int[]> ofLap() {
    long[] nothing = packed.nothing();
    return search(new ShiftPath(null, 0, 0, nothing, nothing, new LapStart(nothing, nothing)));
  }

  private List<int[]> search(ShiftPath start) {
    List<ShiftPath> paths = List.of(start);
    ShiftPath plain = start;
    long levels = 0;
    int savedUntil = -1;
    for (int frame = 0; frame < table.length(); frame++) {
      int nextReturn = nextReturnOf(frame);
      ShiftRound round =
          new ShiftRound(packed, estimate, table.cells(frame), frame < savedUntil, width);
      long level = paths.get(0).spent;
      levels += Prices.measure(level);
      plain = round.unshifted(plain, level);
      paths = advance(paths, frame, round, nextReturn > 0);
      if (paths.isEmpty() || !allowance.covers(0)) {
        return List.of();
      }
      savedUntil = Math.max(savedUntil, nextReturn);
    }
    long gain = Prices.measure(plain.spent - paths.get(0).spent);
    if (start.lapStart != null && width == 1 && gain * LEAST_GAIN_ONE_IN < levels) {
      return List.of();
    }
    List<int[]> found = new ArrayList<>();
    for (ShiftPath path : paths.subList(0, Math.min(width, paths.size()))) {
      if (path.spent - paths.get(0).spent > MARGIN * prices.jump()) {
        break;
      }
      int[] shifts = new int[table.length()];
      int frame = shifts.length;
      for (ShiftPath.Trail trail = path.trail; trail != null; trail = trail.before()) {
        shifts[--frame] = trail.shift();
      }
      found.add(shifts);
    }
    return found;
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
      List<ShiftPath> paths, int frame, ShiftRound round, boolean comesBack) {
    int[] turns = rules.turnsInto(frame);
    boolean unshifted = rules.mustBeUnshifted(frame);
    ShiftPath leader = paths.get(0);
    boolean closesLap = leader.lapStart != null && frame == table.length() - 1;
    List<ShiftPath> leaders = paths.subList(0, Math.min(paths.size(), LEADERS * width));
    for (int turn : turns) {
      long floor = closesLap ? 0 : round.floor(leader, (leader.shift + turn) % length);
      boolean isForFew =
          leader.lapStart != null && !unshifted && table.area().distance(turn) > NEAR_TURN;
      for (ShiftPath source : isForFew ? leaders : paths) {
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
    allowance.spend(round.priced / ESTIMATES_TO_A_STEP + paths.size());
    return round.winners(leader.spent, comesBack);
  }

  private ShiftPath cleared(ShiftPath path) {
    long[] blank = packed.filled(Symbol.Code.BLANK.value());
    long[] all = packed.filled(1);
    LapStart start = path.lapStart == null ? null : path.lapStart.showing(all, blank);
    long spent = path.spent + prices.clear() + estimate.restoring(path, all, blank);
    return new ShiftPath(path.trail, 0, spent, blank, packed.nothing(), start);
  }

  /** Which display shifts each frame may have, and how far the display may turn to reach them. */
  static final class ShiftRules {
    private final FrameTable table;
    private final BitSet unshifted;
    private final int[] placeOfIndex;
    private final boolean writesLast;

    /**
     * Prepares for some frames.
     *
     * @param writesLast whether a cell may be written after a shift has taken it off a steady place
     */
    ShiftRules(FrameTable table, BitSet unshifted, boolean writesLast) {
      this.writesLast = writesLast;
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
        if (table.isSteady(frame, place)
            && movesTo >= 0
            && cells[movesTo] != cells[place]
            && (!writesLast || table.isSteady(frame, movesTo))) {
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

    private int priced;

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
}
