package lcdc.plan.bound;

import lcdc.plan.bound.VisibleCosts.Choices;

/** The ways to take a step that leave different memory, ranked from the least excess up. */
final class Options {
  private static final int CLEAR = -1;

  private final Choices choices;

  /** Each is a turn, by shifts or by Home, or else {@link #CLEAR}. */
  private final int[] ranked;

  Options(Choices choices) {
    this.choices = choices;
    ranked = new int[choices.shifted().length + 1];
    for (int sorted = 0; sorted < ranked.length; sorted++) {
      int option = sorted == ranked.length - 1 ? CLEAR : sorted;
      int at = sorted;
      for (; at > 0 && excessOf(ranked[at - 1]) > excessOf(option); at--) {
        ranked[at] = ranked[at - 1];
      }
      ranked[at] = option;
    }
  }

  Choices choices() {
    return choices;
  }

  /** {@link LeastPrices#NEVER} past the last that is allowed. */
  long excess(int rank) {
    return rank < ranked.length ? excessOf(ranked[rank]) : LeastPrices.NEVER;
  }

  /** The least that it costs besides any writes to hidden cells. */
  long bare(int rank) {
    return clears(rank) ? choices.bareCleared() : choices.bare()[ranked[rank]];
  }

  boolean clears(int rank) {
    return ranked[rank] == CLEAR;
  }

  /** After Clear it makes no difference, and is given as 0. */
  int turn(int rank) {
    return Math.max(0, ranked[rank]);
  }

  private long excessOf(int option) {
    return option == CLEAR
        ? choices.cleared()
        : Math.min(choices.shifted()[option], choices.homed()[option]);
  }
}
