package lcdc.plan.animation;

import java.util.ArrayList;
import java.util.List;
import lcdc.font.Symbol;
import lcdc.plan.Memory;
import lcdc.plan.animation.ShiftEstimate.LapStart;
import lcdc.plan.animation.ShiftEstimate.ShiftPath;
import lcdc.plan.write.Allowance;
import lcdc.plan.write.ControllerArea;
import lcdc.plan.write.Prices;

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
}
