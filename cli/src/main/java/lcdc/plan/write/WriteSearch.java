package lcdc.plan.write;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A beam search over the steps of a timeline. Paths are ranked by what they have spent plus what
 * the cells that they still owe will cost, so that writing ahead is not held against them.
 */
final class WriteSearch {
  private static final int BEAM_WIDTH = 12;
  private static final int PATHS_THAT_TRY_CLEAR = 2;

  /** How many interruptions a path may fall behind the leader. */
  private static final int MARGIN = 12;

  /**
   * A step that changes cells all over is slow to price and gains little from a wide beam. So the
   * runs of a move past its first few are counted, and at the limit the other paths are dropped.
   */
  private static final int MOST_EXTRA_RUNS = 400;

  private static final int FREE_RUNS = 6;

  /** A way through the steps so far. Its costs count from an arbitrary level, to stay small. */
  record Path(
      @Nullable Path previous, @Nullable Move move, Situation situation, long spent, long rank) {}

  private final Prices prices;
  private final Pen pen;
  private final MoveFinder finder;
  private final int width;
  private final List<Path> candidates = new ArrayList<>();

  /**
   * The path that has spent least, which goes on whatever its rank. Its debt may be far less than
   * it seems, since a write that also turns the display saves a shift.
   */
  private @Nullable Path laziest;

  private long bestRank;
  private int extraRuns;

  /** Without looking ahead, each step is the cheapest taken by itself. */
  WriteSearch(Section section, boolean looksAhead) {
    this.prices = section.prices();
    this.pen = new Pen(section, null);
    this.finder = new MoveFinder(section, looksAhead);
    this.width = looksAhead ? BEAM_WIDTH : 1;
  }

  /** The cheapest path found, which leads back through every step. */
  Path run(Situation start, List<Demand> demands, IntConsumer stepsDone) {
    List<Path> beam = List.of(new Path(null, null, start, 0, 0));
    for (int step = 0; step < demands.size(); step++) {
      boolean ranksDebt = width > 1 && step < demands.size() - 1;
      beam = advance(beam, demands.get(step), ranksDebt);
      stepsDone.accept(step);
    }
    return beam.get(0);
  }

  private List<Path> advance(List<Path> beam, Demand demand, boolean ranksDebt) {
    candidates.clear();
    laziest = null;
    bestRank = Long.MAX_VALUE / 2;
    extraRuns = 0;
    long level = beam.get(0).spent();
    for (int i = 0; i < beam.size() && extraRuns < MOST_EXTRA_RUNS; i++) {
      Path path = beam.get(i);
      Consumer<Move> found = move -> consider(path, level, demand, move, ranksDebt);
      finder.quickMoves(path.situation(), demand, found);
      if (i < PATHS_THAT_TRY_CLEAR) {
        finder.slowMoves(path.situation(), demand, found);
      }
    }
    return survivors();
  }

  private void consider(Path from, long level, Demand demand, Move move, boolean ranksDebt) {
    extraRuns += Math.max(0, move.runs().size() - FREE_RUNS);
    long spent = from.spent() - level + pen.perform(from.situation(), demand, move);
    Situation reached = pen.situation(demand, move);
    long rank = spent + (ranksDebt ? debt(reached, demand) : 0);
    if (rank <= cutoff()) {
      candidates.add(new Path(from, move, reached, spent, rank));
      bestRank = Math.min(bestRank, rank);
    }
    if (ranksDebt && (laziest == null || spent < laziest.spent())) {
      laziest = new Path(from, move, reached, spent, rank);
    }
  }

  private long cutoff() {
    return bestRank + MARGIN * prices.interruption();
  }

  private long debt(Situation situation, Demand demand) {
    CellSet owed = demand.wantedNext().minus(situation.ready());
    return priceOfWriting(owed) - (owed.contains(situation.counter()) ? prices.jump() : 0);
  }

  private long priceOfWriting(CellSet cells) {
    return cells.isEmpty() ? 0 : cells.size() * prices.data() + cells.stretches() * prices.jump();
  }

  private List<Path> survivors() {
    candidates.sort((a, b) -> Long.compare(a.rank(), b.rank()));
    List<Path> beam = new ArrayList<>(width);
    for (Path candidate : candidates) {
      if (beam.size() == width || candidate.rank() > cutoff()) {
        break;
      }
      if (!isOutdone(candidate, beam)) {
        beam.add(candidate);
      }
    }
    if (laziest != null && !isOutdone(laziest, beam)) {
      beam.add(laziest);
    }
    return beam;
  }

  /** Whether some path could be brought into the same situation for no more than this one spent. */
  private boolean isOutdone(Path path, List<Path> rivals) {
    for (Path rival : rivals) {
      if (rival.spent() <= path.spent()
          && rival.spent() + priceOfChange(rival.situation(), path.situation()) <= path.spent()) {
        return true;
      }
    }
    return false;
  }

  private long priceOfChange(Situation from, Situation to) {
    CellSet missing = to.ready().minus(from.ready());
    boolean writes = !missing.isEmpty();
    int instructions =
        writes
            ? (from.autoShifts() ? 1 : 0) + (to.entryMode() == Situation.AT_REST ? 0 : 1)
            : (from.entryMode() == to.entryMode() ? 0 : 1);
    boolean jumps = to.counter() != Contents.NONE && (writes || from.counter() != to.counter());
    return priceOfWriting(missing)
        + instructions * prices.interruption()
        + (jumps ? prices.jump() : 0)
        + (from.afterData() == to.afterData() ? 0 : prices.toCommand());
  }
}
