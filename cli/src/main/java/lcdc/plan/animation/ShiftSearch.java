package lcdc.plan.animation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import lcdc.font.Symbol;
import lcdc.plan.Memory;
import lcdc.plan.write.Prices;
import lcdc.plan.write.Section;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a display shift for every frame, by estimated cost. For each shift it keeps the cheapest
 * path that ends there, with the memory that this path leaves, so a frame is free wherever its
 * cells are already in place: whether it has scrolled there or was left there earlier. While some
 * picture is coming back, it also keeps the path that is best if hiding that picture pays.
 */
final class ShiftSearch {
  /** How many frames ahead a hidden picture may be shown again and still be worth keeping. */
  private static final int RECALL = 8;

  private final Reel reel;
  private final ShiftRules rules;
  private final Section section;
  private final Prices prices;
  private final Ring ring;
  private final ShiftEstimate estimate;
  private final int length;

  /** For each shift, the best source so far by one way of ranking. */
  private final class Contest {
    private final long[] ranks = new long[length];
    private final long[] spent = new long[length];
    private final @Nullable ShiftPath[] sources = new ShiftPath[length];

    Contest() {
      Arrays.fill(ranks, Long.MAX_VALUE);
    }

    void enter(int shift, ShiftPath source, long price, long credit) {
      if (source.spent + price - credit < ranks[shift]) {
        ranks[shift] = source.spent + price - credit;
        spent[shift] = source.spent + price;
        sources[shift] = source;
      }
    }
  }

  ShiftSearch(Reel reel, ShiftRules rules) {
    this.reel = reel;
    this.rules = rules;
    this.section = reel.section();
    this.prices = section.prices();
    this.ring = new Ring(section);
    this.estimate = new ShiftEstimate(section, ring);
    this.length = section.ddram().lineLength();
  }

  /** The shift of each frame. The last must be bound to be unshifted. */
  int[] shifts(Memory start) {
    int[] shifts = new int[reel.length()];
    List<ShiftPath> paths = List.of(new ShiftPath(null, 0, 0, ring.of(start), ring.nothing()));
    int savedUntil = -1;
    for (int frame = 0; frame < reel.length(); frame++) {
      int comeback = comebackOf(frame);
      paths = advance(paths, frame, frame < savedUntil, comeback > 0);
      if (paths.isEmpty()) {
        return shifts;
      }
      savedUntil = Math.max(savedUntil, comeback);
    }
    int frame = shifts.length;
    for (ShiftPath.Trail trail = paths.get(0).trail; trail != null; trail = trail.before()) {
      shifts[--frame] = trail.shift();
    }
    return shifts;
  }

  /** The next frame that is much more like this one than like its own predecessor, or -1. */
  private int comebackOf(int frame) {
    for (int later = frame + 2; later <= frame + RECALL && later < reel.length(); later++) {
      if (2 * reel.difference(frame, later) < reel.difference(later - 1, later)) {
        return later;
      }
    }
    return -1;
  }

  /** The paths that show one more frame, the cheapest first. */
  private List<ShiftPath> advance(
      List<ShiftPath> paths, int frame, boolean keepsSaved, boolean comesBack) {
    long[][] pictures = ring.atEveryShift(reel.cells(frame));
    int[] turns = rules.turnsInto(frame);
    boolean unshifted = rules.mustBeUnshifted(frame);
    ShiftPath leader = paths.get(0);
    List<ShiftPath> sources = new ArrayList<>(paths);
    if (turns.length == length) {
      sources.add(cleared(leader));
    }

    Contest cheapest = new Contest();
    Contest thriftiest = keepsSaved ? new Contest() : cheapest;
    for (int turn : turns) {
      long turning = section.distance(turn) * prices.address();
      for (ShiftPath source : sources) {
        int shift = source.shift + turn - (source.shift + turn < length ? 0 : length);
        if (unshifted && shift != 0) {
          continue;
        }
        long credit = keepsSaved ? estimate.credit(source, shift) : 0;
        long least = source.spent + turning;
        if (least < cheapest.ranks[shift] || least - credit < thriftiest.ranks[shift]) {
          long price = estimate.price(source, shift, pictures[shift]);
          cheapest.enter(shift, source, price, 0);
          thriftiest.enter(shift, source, price, credit);
        }
      }
    }

    List<ShiftPath> next = new ArrayList<>();
    for (int shift = 0; shift < length; shift++) {
      boolean agree = cheapest.sources[shift] == thriftiest.sources[shift];
      for (Contest contest : agree ? List.of(cheapest) : List.of(cheapest, thriftiest)) {
        ShiftPath source = contest.sources[shift];
        if (source != null) {
          long[] window = ring.window(shift);
          next.add(
              new ShiftPath(
                  new ShiftPath.Trail(shift, source.trail),
                  shift,
                  contest.spent[shift] - leader.spent,
                  Ring.overlaid(source.memory, window, pictures[shift]),
                  Ring.overlaid(
                      keepsSaved ? source.saved : ring.nothing(),
                      window,
                      comesBack ? window : ring.nothing())));
        }
      }
    }
    next.sort(Comparator.comparingLong(path -> path.spent));
    return next;
  }

  private ShiftPath cleared(ShiftPath path) {
    long[] blank = ring.filled(Symbol.Code.BLANK.value());
    return new ShiftPath(path.trail, 0, path.spent + prices.clear(), blank, ring.nothing());
  }
}
