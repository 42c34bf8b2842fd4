package lcdc.plan.animation;

import java.util.Optional;
import lcdc.plan.write.Breadth;

/**
 * How many steps one level of effort may take, and how wide a search they buy. The first round gets
 * the same steps for any animation, so it searches a short one widely and leaves a long one alone.
 * Later ones also grow with the animation.
 *
 * @param share the steps of one search
 */
record Round(int level, long share) {
  static final Round FIRST = new Round(1, 8_000);

  private static final int GROWTH = 4;
  private static final int SHIFT_SEARCHES_TO_A_SHARE = 3;
  private static final int SHARES_FOR_TRIALS = 6;
  private static final long WIDEST_SHIFT_SEARCH = 64;

  /** Everyone waits for the first round, so it runs no shift search that is only a little wider. */
  private static final int LEAST_FIRST_WIDTH = 8;

  /** Partial moves abound even in frames for which the usual search has next to no choice. */
  private static final int LEAST_STEPS_OF_A_FRAME = 40;

  Round next(long stepsOfFirstPass) {
    return new Round(level + 1, GROWTH * (share + stepsOfFirstPass) - stepsOfFirstPass);
  }

  /** How many paths to keep for each shift, given the steps that it takes to keep one. */
  int shiftWidth(long stepsOfOne) {
    long affordable = share / SHIFT_SEARCHES_TO_A_SHARE / Math.max(1, stepsOfOne);
    return level == 1 && affordable < LEAST_FIRST_WIDTH
        ? 1
        : (int) Math.min(level * WIDEST_SHIFT_SEARCH, affordable);
  }

  /** For a wider shift search, and the trials of what it finds. */
  long stepsForShifts() {
    return SHARES_FOR_TRIALS * share;
  }

  /** For frames on which the usual write search took so many steps. */
  Optional<Breadth> breadth(long usualSteps, int frames) {
    return Breadth.taking(share / Math.max(usualSteps, (long) LEAST_STEPS_OF_A_FRAME * frames));
  }

  /** The breadth rests on a guess at its steps, and a search that is cut short gives nothing. */
  long stepsForFinalist() {
    return 2 * share;
  }
}
