package lcdc.plan.bound;

import lcdc.font.Rom;
import lcdc.font.Symbol;

/**
 * The way from one frame to the next, for one controller. The arrays hold a value for each DDRAM
 * cell of {@link Cells}: a character code, {@link #FIRST_GLYPH} plus the number of a glyph, {@link
 * #ANY} or {@link #GARBAGE}.
 *
 * @param frame the number of the frame that it leads to
 * @param before what the cells hold at its start
 * @param wanted what they must hold at its end
 * @param left what they hold after the frame, in which firmware may have filled fields
 * @param cursor the cell at which the counter must end, or {@link Cells#NONE}
 * @param setsControl whether the cursor must be switched on, off or to another style
 * @param atRest whether the controller must end at rest
 * @param losesCounter whether firmware may move the counter afterwards
 * @param allowed what may move or blank the picture
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loops.
record Step(
    int frame,
    int[] before,
    int[] wanted,
    int[] left,
    int cursor,
    boolean setsControl,
    boolean atRest,
    boolean losesCounter,
    Allowed allowed) {
  /** Whatever suits: the value of a hidden cell, and what is wanted of one. */
  static final int ANY = -1;

  /** Unknown, and so never right. */
  static final int GARBAGE = -2;

  static final int FIRST_GLYPH = 256;

  static final short BLANK = (short) Symbol.Code.BLANK.value();

  /**
   * What a step may use.
   *
   * @param turn whether it may end with another shift than it starts with
   * @param shifts whether it may get there without Home
   */
  record Allowed(boolean turn, boolean shifts, boolean home, boolean clear) {}

  /** What the step costs before its writes, unless it sends nothing at all. */
  long opening(LeastPrices prices) {
    return prices.opening() + (setsControl ? prices.instruction() : 0);
  }

  /** Whether a cell must be written. One that shows a slot may have the slot redrawn instead. */
  static boolean mustWrite(int held, int wanted) {
    if (held == wanted || held == ANY || wanted == ANY) {
      return false;
    }
    return !(wanted >= FIRST_GLYPH ? showsSlot(held) : held >= FIRST_GLYPH && showsSlot(wanted));
  }

  static boolean showsSlot(int value) {
    return value >= FIRST_GLYPH || (value >= 0 && value < Rom.FIRST_CODE);
  }
}
