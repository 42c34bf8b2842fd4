package lcdc.plan.animation;

import lcdc.plan.write.ControllerArea;
import lcdc.plan.write.Prices;
import org.jspecify.annotations.Nullable;

/**
 * Guesses what the write search will spend on a frame, in a few operations on words. A wrong cell
 * is <i>urgent</i> if it was showing in the frame before; any other could be written ahead of time.
 */
final class ShiftEstimate {
  /** The assumed length of a run of hidden cells, which share the price of one jump. */
  private static final int HIDDEN_RUN = 8;

  private final ControllerArea area;
  private final Prices prices;
  private final PackedDdram packed;

  ShiftEstimate(ControllerArea area, PackedDdram packed) {
    this.area = area;
    this.prices = area.prices();
    this.packed = packed;
  }

  /** The price of going on from a path to a picture at some shift, perhaps by way of Home. */
  long price(ShiftPath source, int shift, long[] picture) {
    long[] window = packed.window(shift);
    long[] wasShowing = packed.window(source.shift);
    long wrongCells = 0;
    long urgentCells = 0;
    long urgentRuns = 0;
    long carry = 0;
    for (int word = 0; word < window.length; word++) {
      long wrong = PackedDdram.unlike(source.memory[word], picture[word]) & window[word];
      long urgent = wrong & wasShowing[word];
      wrongCells += wrong;
      urgentCells += urgent;
      urgentRuns += urgent & ~(urgent << Byte.SIZE | carry);
      carry = urgent >>> (Long.SIZE - Byte.SIZE);
    }
    int writes = PackedDdram.count(wrongCells);
    int urgent = PackedDdram.count(urgentCells);
    return writes * prices.data()
        + PackedDdram.count(urgentRuns) * prices.jump()
        + (writes - urgent) * (prices.jump() / HIDDEN_RUN)
        + Math.min(
            priceOfTurning(area.distance(shift - source.shift), writes, urgent),
            prices.clear() + area.distance(shift) * prices.address());
  }

  /**
   * A lower bound on the price of this much shifting, from any path. It counts only visible cells,
   * and those are the same on every path.
   */
  long floor(ShiftPath source, int shift, long[] picture) {
    long[] window = packed.window(shift);
    long[] wasShowing = packed.window(source.shift);
    long urgentCells = 0;
    for (int word = 0; word < window.length; word++) {
      urgentCells +=
          PackedDdram.unlike(source.memory[word], picture[word]) & window[word] & wasShowing[word];
    }
    int urgent = PackedDdram.count(urgentCells);
    int turnsLeft = Math.max(0, area.distance(shift - source.shift) - urgent);
    long turning = Math.min(turnsLeft * Math.min(prices.address(), prices.data()), prices.clear());
    return urgent * prices.data() + (urgent > 0 ? prices.jump() : 0) + turning;
  }

  /** Most of what it would cost to write again the saved cells that stay hidden. */
  long credit(ShiftPath source, int shift) {
    long[] window = packed.window(shift);
    long hidden = 0;
    for (int word = 0; word < window.length; word++) {
      hidden += source.saved[word] & ~window[word];
    }
    return PackedDdram.count(hidden) * (prices.data() - prices.data() / 4);
  }

  /**
   * The cheaper of shift instructions and auto-shift. Auto-shift needs one change of entry mode if
   * there are urgent writes, and a second if they outnumber the shifts.
   */
  private long priceOfTurning(int distance, int writes, int urgent) {
    int modeChanges = urgent == 0 ? 0 : urgent <= distance ? 1 : 2;
    long automatic =
        Math.max(0, distance - writes) * prices.address() + modeChanges * prices.instruction();
    return Math.min(distance * prices.address(), automatic);
  }

  /** One way to show the frames so far, as the shift search remembers it. */
  static final class ShiftPath {
    /** The shifts of the frames, from the last backwards. */
    record Trail(int shift, @Nullable Trail before) {}

    final @Nullable Trail trail;

    /** The shift of the last frame, or 0 after a Clear. */
    final int shift;

    final long spent;
    final long[] memory;

    /** The mask of the cells that hold a picture which is coming back. */
    final long[] saved;

    ShiftPath(@Nullable Trail trail, int shift, long spent, long[] memory, long[] saved) {
      this.trail = trail;
      this.shift = shift;
      this.spent = spent;
      this.memory = memory;
      this.saved = saved;
    }
  }
}
