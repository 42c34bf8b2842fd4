package lcdc.plan.animation;

import java.util.Arrays;

/** The Hungarian method: gives each row a column of its own, at the least total cost. */
final class Matching {
  private static final int FREE = -1;

  private final long[][] costs;
  private final int columns;
  private final long[] rowPrice;
  private final long[] columnPrice;

  /** The row that holds each column. The extra last column is where a new row waits. */
  private final int[] holder;

  private Matching(long[][] costs, int columns) {
    this.costs = costs;
    this.columns = columns;
    this.rowPrice = new long[costs.length];
    this.columnPrice = new long[columns + 1];
    this.holder = new int[columns + 1];
    Arrays.fill(holder, FREE);
  }

  /** The column of each row. There must be no more rows than columns. */
  static int[] cheapest(long[][] costs, int columns) {
    Matching matching = new Matching(costs, columns);
    for (int row = 0; row < costs.length; row++) {
      matching.admit(row);
    }
    int[] chosen = new int[costs.length];
    for (int column = 0; column < columns; column++) {
      if (matching.holder[column] != FREE) {
        chosen[matching.holder[column]] = column;
      }
    }
    return chosen;
  }

  /** Finds the cheapest chain of displacements that ends in a free column, and carries it out. */
  private void admit(int newcomer) {
    long[] slack = new long[columns];
    Arrays.fill(slack, Long.MAX_VALUE);
    int[] reachedFrom = new int[columns];
    boolean[] reached = new boolean[columns + 1];
    int column = columns;
    holder[column] = newcomer;
    while (holder[column] != FREE) {
      reached[column] = true;
      int row = holder[column];
      int nearest = FREE;
      for (int other = 0; other < columns; other++) {
        long reduced = costs[row][other] - rowPrice[row] - columnPrice[other];
        if (!reached[other] && reduced < slack[other]) {
          slack[other] = reduced;
          reachedFrom[other] = column;
        }
        if (!reached[other] && (nearest == FREE || slack[other] < slack[nearest])) {
          nearest = other;
        }
      }
      reprice(slack[nearest], reached, slack);
      column = nearest;
    }
    for (; column != columns; column = reachedFrom[column]) {
      holder[column] = holder[reachedFrom[column]];
    }
  }

  private void reprice(long step, boolean[] reached, long[] slack) {
    for (int column = 0; column <= columns; column++) {
      if (reached[column]) {
        rowPrice[holder[column]] += step;
        columnPrice[column] -= step;
      } else {
        slack[column] -= step;
      }
    }
  }
}
