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
  private final long[] allCells;

  ShiftEstimate(ControllerArea area, PackedDdram packed) {
    this.area = area;
    this.prices = area.prices();
    this.packed = packed;
    this.allCells = packed.filled(1);
  }

  /** The price of going on from a path to a picture at some shift, perhaps by way of Home. */
  long price(ShiftPath source, int shift, long[] picture) {
    long[] window = packed.window(shift);
    long[] wasShowing = packed.window(source.shift);
    long[] settled = settledOn(source);
    long wrongCells = 0;
    long urgentCells = 0;
    long urgentRuns = 0;
    long carry = 0;
    for (int word = 0; word < window.length; word++) {
      if (window[word] == 0) {
        carry = 0;
        continue;
      }
      long wrong =
          PackedDdram.unlike(source.memory[word], picture[word]) & window[word] & settled[word];
      long urgent = wrong & wasShowing[word];
      wrongCells += wrong;
      urgentCells += urgent;
      urgentRuns += urgent & ~(urgent << Byte.SIZE | carry);
      carry = urgent >>> (Long.SIZE - Byte.SIZE);
    }
    int writes = PackedDdram.count(wrongCells);
    int urgent = PackedDdram.count(urgentCells);
    return writes * prices.data()
        + restoring(source, window, picture)
        + PackedDdram.count(urgentRuns) * prices.jump()
        + (writes - urgent) * (prices.jump() / HIDDEN_RUN)
        + Math.min(
            priceOfTurning(area.distance(shift - source.shift), writes, urgent),
            prices.clear() + area.distance(shift) * prices.address());
  }

  /**
   * How much more it will cost to put memory back as the lap found it, once the cells of a mask
   * hold a picture. That is negative where the picture itself puts them back.
   */
  long restoring(ShiftPath source, long[] mask, long[] picture) {
    LapStart start = source.lapStart;
    if (start == null) {
      return 0;
    }
    long cellsBefore = 0;
    long cellsAfter = 0;
    long columnsBefore = 0;
    long columnsAfter = 0;
    int wordsPerLine = packed.wordsPerLine;
    for (int first = 0; first < wordsPerLine; first++) {
      long anyBefore = 0;
      long anyAfter = 0;
      for (int word = first; word < mask.length; word += wordsPerLine) {
        long cells = start.settled[word] & mask[word];
        if (cells != 0) {
          long before = PackedDdram.unlike(source.memory[word], start.memory[word]) & cells;
          long after = PackedDdram.unlike(picture[word], start.memory[word]) & cells;
          cellsBefore += before;
          cellsAfter += after;
          anyBefore |= before;
          anyAfter |= after;
        }
      }
      columnsBefore += anyBefore;
      columnsAfter += anyAfter;
    }
    int cells = PackedDdram.count(cellsAfter) - PackedDdram.count(cellsBefore);
    int columns = PackedDdram.count(columnsAfter) - PackedDdram.count(columnsBefore);
    // One write in each column is taken to carry the shift that brings it into view.
    return cells * (prices.data() + prices.jump() / HIDDEN_RUN)
        - columns * Math.min(prices.address(), prices.data());
  }

  private long[] settledOn(ShiftPath path) {
    return path.lapStart == null ? allCells : path.lapStart.settled;
  }

  /**
   * A lower bound on the price of this much shifting, from any path. It counts only visible cells,
   * and those are the same on every path.
   */
  long floor(ShiftPath source, int shift, long[] picture) {
    long[] window = packed.window(shift);
    long[] wasShowing = packed.window(source.shift);
    long[] settled = settledOn(source);
    long urgentCells = 0;
    for (int word = 0; word < window.length; word++) {
      long wrong = PackedDdram.unlike(source.memory[word], picture[word]) & settled[word];
      urgentCells += wrong & window[word] & wasShowing[word];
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

  /**
   * The memory that a lap starts with. The way in can load anything, so a cell's value is open, and
   * costs nothing, until the lap first shows it.
   */
  static final class LapStart {
    private final long[] memory;

    /** The mask of the cells that the lap has shown. */
    private final long[] settled;

    LapStart(long[] memory, long[] settled) {
      this.memory = memory;
      this.settled = settled;
    }

    /** This start, with the open cells of a mask settled by a picture. */
    LapStart showing(long[] mask, long[] picture) {
      long[] open = new long[mask.length];
      long any = 0;
      for (int word = 0; word < mask.length; word++) {
        open[word] = mask[word] & ~settled[word];
        any |= open[word];
      }
      return any == 0
          ? this
          : new LapStart(
              PackedDdram.overlaid(memory, open, picture),
              PackedDdram.overlaid(settled, open, open));
    }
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

    /** Null unless the frames are a lap. */
    final @Nullable LapStart lapStart;

    ShiftPath(
        @Nullable Trail trail,
        int shift,
        long spent,
        long[] memory,
        long[] saved,
        @Nullable LapStart lapStart) {
      this.lapStart = lapStart;
      this.trail = trail;
      this.shift = shift;
      this.spent = spent;
      this.memory = memory;
      this.saved = saved;
    }
  }
}
