package lcdc.plan;

import java.util.Locale;

/**
 * What streams are planned for.
 *
 * @param steady whether a cell that is the same before and after must never change on the way
 * @param mayClear whether Clear and Home may be used, each of which blocks for milliseconds
 */
public record Goal(Measure measure, boolean steady, boolean mayClear) {
  public static final Goal DEFAULT = new Goal(Measure.TIME, false);

  public Goal(Measure measure, boolean steady) {
    this(measure, steady, true);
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
