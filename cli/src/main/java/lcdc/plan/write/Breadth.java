package lcdc.plan.write;

import java.util.List;
import java.util.Optional;

/**
 * How widely a write search looks.
 *
 * @param paths how many are kept at a time
 * @param partialMoves how many may come before the move that completes a step
 */
public record Breadth(int paths, int partialMoves) {
  /** Each step is the cheapest taken by itself. */
  public static final Breadth GREEDY = new Breadth(1, 0);

  public static final Breadth USUAL = new Breadth(12, 0);

  /** The widest first. */
  private static final List<Breadth> WIDER =
      List.of(
          new Breadth(256, 3),
          new Breadth(96, 3),
          new Breadth(40, 2),
          new Breadth(16, 2),
          new Breadth(12, 1),
          new Breadth(32, 0));

  /** A layer of partial moves takes about so many times the steps of the complete ones. */
  private static final long STEPS_OF_A_LAYER = 4;

  /** The widest that is likely to take at most so many times the steps of the usual one. */
  public static Optional<Breadth> taking(long times) {
    for (Breadth breadth : WIDER) {
      if (breadth.paths * (1 + STEPS_OF_A_LAYER * breadth.partialMoves) <= times * USUAL.paths) {
        return Optional.of(breadth);
      }
    }
    return Optional.empty();
  }

  /** Whether a step may cost more than it has to, for the sake of later ones. */
  boolean looksAhead() {
    return paths > 1;
  }
}
