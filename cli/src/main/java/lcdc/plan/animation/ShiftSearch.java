package lcdc.plan.animation;

import java.util.List;
import lcdc.font.Symbol;
import lcdc.plan.Memory;
import lcdc.plan.write.Prices;
import lcdc.plan.write.Section;

/**
 * Chooses a display shift for every frame, by estimated cost. For each shift it keeps the cheapest
 * path that ends there, with the memory that this path leaves, so a frame is free wherever its
 * cells are already in place: whether it has scrolled there or was left there earlier. While some
 * picture is coming back, it also keeps the path that is best if hiding that picture pays.
 */
final class ShiftSearch {
  /** How many frames ahead a hidden picture may be shown again and still be worth keeping. */
  private static final int RECALL = 8;

  private final Footage footage;
  private final ShiftRules rules;
  private final Prices prices;
  private final Ring ring;
  private final ShiftEstimate estimate;
  private final int length;

  ShiftSearch(Footage footage, ShiftRules rules) {
    this.footage = footage;
    this.rules = rules;
    Section section = footage.section();
    this.prices = section.prices();
    this.ring = new Ring(section);
    this.estimate = new ShiftEstimate(section, ring);
    this.length = section.ddram().lineLength();
  }

  /** The shift of each frame. The last must be bound to be unshifted. */
  int[] shifts(Memory start) {
    int[] shifts = new int[footage.length()];
    List<ShiftPath> paths = List.of(new ShiftPath(null, 0, 0, ring.of(start), ring.nothing()));
    int savedUntil = -1;
    for (int frame = 0; frame < footage.length(); frame++) {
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
    for (int later = frame + 2; later <= frame + RECALL && later < footage.length(); later++) {
      if (2 * footage.difference(frame, later) < footage.difference(later - 1, later)) {
        return later;
      }
    }
    return -1;
  }

  /** The paths that show one more frame, the cheapest first. */
  private List<ShiftPath> advance(
      List<ShiftPath> paths, int frame, boolean keepsSaved, boolean comesBack) {
    ShiftRound round = new ShiftRound(ring, estimate, footage.cells(frame), keepsSaved);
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
      round.takeStock();
    }
    ShiftPath cleared = cleared(leader);
    for (int shift = 0; turns.length == length && shift < (unshifted ? 1 : length); shift++) {
      round.enter(cleared, shift, 0);
    }
    return round.winners(leader.spent, comesBack);
  }

  private ShiftPath cleared(ShiftPath path) {
    long[] blank = ring.filled(Symbol.Code.BLANK.value());
    return new ShiftPath(path.trail, 0, path.spent + prices.clear(), blank, ring.nothing());
  }
}
