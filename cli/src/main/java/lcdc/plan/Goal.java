package lcdc.plan;

import java.util.Locale;

/**
 * What streams are planned for.
 *
 * @param steady whether a cell that is the same before and after must never change on the way
 * @param mayClear whether Clear and Home may be used, each of which blocks for milliseconds
 * @param effort how widely animations are searched, from 1 to {@link #MOST_EFFORT}
 * @param budgetMicros how long a frame of an animation should take at most
 */
public record Goal(
    Measure measure, boolean steady, boolean mayClear, int effort, long budgetMicros) {
  public static final int USUAL_EFFORT = 1;
  public static final int MOST_EFFORT = 5;
  public static final long NO_BUDGET = Long.MAX_VALUE;
  public static final Goal DEFAULT = new Goal(Measure.TIME, false);

  public Goal(Measure measure, boolean steady) {
    this(measure, steady, true, USUAL_EFFORT, NO_BUDGET);
  }

  public Goal withoutClear() {
    return new Goal(measure, steady, false, effort, budgetMicros);
  }

  public Goal withEffort(int level) {
    return new Goal(measure, steady, mayClear, level, budgetMicros);
  }

  public Goal withBudget(long micros) {
    return new Goal(measure, steady, mayClear, effort, micros);
  }

  /** The cost to make least. Ties go to the other. */
  public enum Measure {
    TIME,
    SIZE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
