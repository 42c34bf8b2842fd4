package lcdc.plan.bound;

import java.util.Arrays;
import java.util.List;

/**
 * The fewest data bytes that two controllers need together. One byte can go to both, but only if
 * both need that value.
 */
final class SharedWrites {
  private SharedWrites() {}

  /**
   * At least what one controller needs, in some of the ways to take a step.
   *
   * @param byValue all glyphs count as one value, as their codes are not settled
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Need(int count, int[] byValue) {
    /** What holds for this way and for another alike. */
    Need or(Need other) {
      for (int value = 0; value < byValue.length; value++) {
        byValue[value] = Math.min(byValue[value], other.byValue[value]);
      }
      return new Need(Math.min(count, other.count), byValue);
    }

    int together(Need other) {
      int ours = 0;
      int theirs = 0;
      for (int value = 0; value < byValue.length; value++) {
        ours += byValue[value];
        theirs += Math.max(0, other.byValue[value] - byValue[value]);
      }
      return Math.max(ours + theirs, Math.max(count, other.count));
    }
  }

  static long count(Cells cells, List<Step> upper, List<Step> lower) {
    long total = 0;
    for (int step = 0; step < upper.size(); step++) {
      int least = Integer.MAX_VALUE;
      List<Need> lowerNeeds = needs(cells, lower.get(step));
      for (Need one : needs(cells, upper.get(step))) {
        for (Need other : lowerNeeds) {
          least = Math.min(least, one.together(other));
        }
      }
      total += least;
    }
    return total;
  }

  /** That of the way with the fewest writes, and one for all the others. */
  private static List<Need> needs(Cells cells, Step step) {
    int[] blank = new int[cells.cgram()];
    Arrays.fill(blank, Step.BLANK);
    Need fewest = need(step.before(), cells.before(0), step);
    Need others = null;
    int turns = step.allowed().turn() ? cells.lineLength() : 1;
    for (int way = 1; way < turns + (step.allowed().clear() ? 1 : 0); way++) {
      Need need =
          way < turns
              ? need(step.before(), cells.before(way), step)
              : need(blank, cells.before(0), step);
      Need dearer = need.count() < fewest.count() ? fewest : need;
      fewest = need.count() < fewest.count() ? need : fewest;
      others = others == null ? dearer : others.or(dearer);
    }
    return others == null ? List.of(fewest) : List.of(fewest, others);
  }

  private static Need need(int[] before, int[] source, Step step) {
    int[] byValue = new int[Step.FIRST_GLYPH];
    int count = 0;
    for (int cell = 0; cell < before.length; cell++) {
      int wanted = step.wanted()[cell];
      if (Step.mustWrite(before[source[cell]], wanted)) {
        byValue[Step.showsSlot(wanted) ? 0 : wanted]++;
        count++;
      }
    }
    return new Need(count, byValue);
  }
}
