package lcdc.plan.write;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import lcdc.plan.write.ControllerArea.Prices;
import lcdc.plan.write.Requirement.SearchState;
import org.jspecify.annotations.Nullable;

/**
 * A beam search with one move for each step. As in A*, a path is ranked by what it has spent plus
 * an estimate for the cells that it has yet to write, so that writing early is not held against it.
 */
final class WriteSearch {
  private static final int BEAM_WIDTH = 12;
  private static final int PATHS_THAT_TRY_CLEAR = 2;

  /** A path is dropped once it trails the best by this many times {@link Prices#interruption}. */
  private static final int MARGIN = 12;

  /**
   * A step that changes cells all over is slow to price and gains little from a wide beam. So the
   * runs of a move past its first few are counted, and at the limit the other paths are dropped.
   */
  private static final int MOST_EXTRA_RUNS = 400;

  private static final int FREE_RUNS = 6;

  /**
   * The moves so far. Costs are relative to the best path of the step before, to avoid overflow.
   */
  record WritePath(
      @Nullable WritePath previous,
      @Nullable Move move,
      SearchState state,
      long spent,
      long rank) {}

  private final Prices prices;
  private final MoveEncoder encoder;
  private final MoveFinder finder;
  private final int width;
  private final List<WritePath> candidates = new ArrayList<>();

  /**
   * The path that has spent least, which is kept whatever its rank. Its estimate may be far too
   * high, since a later write with auto-shift also saves a shift.
   */
  private @Nullable WritePath leastSpent;

  private long bestRank;
  private int extraRuns;

  /** Without looking ahead, each step is the cheapest taken by itself. */
  WriteSearch(ControllerArea area, boolean looksAhead) {
    this.prices = area.prices();
    this.encoder = new MoveEncoder(area, null);
    this.finder = new MoveFinder(area, looksAhead);
    this.width = looksAhead ? BEAM_WIDTH : 1;
  }

  /** The cheapest path found, which leads back through every step. */
  WritePath run(SearchState start, List<Requirement> requirements, IntConsumer stepsDone) {
    List<WritePath> beam = List.of(new WritePath(null, null, start, 0, 0));
    for (int step = 0; step < requirements.size(); step++) {
      boolean addsEstimate = width > 1 && step < requirements.size() - 1;
      beam = advance(beam, requirements.get(step), addsEstimate);
      stepsDone.accept(step);
    }
    return beam.get(0);
  }

  private List<WritePath> advance(
      List<WritePath> beam, Requirement requirement, boolean addsEstimate) {
    candidates.clear();
    leastSpent = null;
    bestRank = Long.MAX_VALUE / 2;
    extraRuns = 0;
    long level = beam.get(0).spent();
    for (int i = 0; i < beam.size() && extraRuns < MOST_EXTRA_RUNS; i++) {
      WritePath path = beam.get(i);
      Consumer<Move> found = move -> consider(path, level, requirement, move, addsEstimate);
      finder.quickMoves(path.state(), requirement, found);
      if (i < PATHS_THAT_TRY_CLEAR) {
        finder.slowMoves(path.state(), requirement, found);
      }
    }
    return survivors();
  }

  private void consider(
      WritePath from, long level, Requirement requirement, Move move, boolean addsEstimate) {
    extraRuns += Math.max(0, move.runs().size() - FREE_RUNS);
    long spent = from.spent() - level + encoder.perform(from.state(), requirement, move);
    SearchState reached = encoder.state(requirement, move);
    long rank = spent + (addsEstimate ? remainingCost(reached, requirement) : 0);
    if (rank <= cutoff()) {
      candidates.add(new WritePath(from, move, reached, spent, rank));
      bestRank = Math.min(bestRank, rank);
    }
    if (addsEstimate && (leastSpent == null || spent < leastSpent.spent())) {
      leastSpent = new WritePath(from, move, reached, spent, rank);
    }
  }

  private long cutoff() {
    return bestRank + MARGIN * prices.interruption();
  }

  private long remainingCost(SearchState state, Requirement requirement) {
    CellSet unwritten = requirement.wantedNext().minus(state.ready());
    return priceOfWriting(unwritten) - (unwritten.contains(state.counter()) ? prices.jump() : 0);
  }

  private long priceOfWriting(CellSet cells) {
    return cells.isEmpty() ? 0 : cells.size() * prices.data() + cells.stretches() * prices.jump();
  }

  private List<WritePath> survivors() {
    candidates.sort((a, b) -> Long.compare(a.rank(), b.rank()));
    List<WritePath> beam = new ArrayList<>(width);
    for (WritePath candidate : candidates) {
      if (beam.size() == width || candidate.rank() > cutoff()) {
        break;
      }
      if (!isDominated(candidate, beam)) {
        beam.add(candidate);
      }
    }
    if (leastSpent != null && !isDominated(leastSpent, beam)) {
      beam.add(leastSpent);
    }
    return beam;
  }

  /** Whether some path could be brought into the same state for no more than this one spent. */
  private boolean isDominated(WritePath path, List<WritePath> rivals) {
    for (WritePath rival : rivals) {
      if (rival.spent() <= path.spent()
          && rival.spent() + priceOfChange(rival.state(), path.state()) <= path.spent()) {
        return true;
      }
    }
    return false;
  }

  private long priceOfChange(SearchState from, SearchState to) {
    CellSet missing = to.ready().minus(from.ready());
    boolean writes = !missing.isEmpty();
    int instructions =
        writes
            ? (from.autoShifts() ? 1 : 0) + (to.entryMode() == SearchState.AT_REST ? 0 : 1)
            : (from.entryMode() == to.entryMode() ? 0 : 1);
    boolean jumps = to.counter() != Contents.NONE && (writes || from.counter() != to.counter());
    return priceOfWriting(missing)
        + instructions * prices.interruption()
        + (jumps ? prices.jump() : 0)
        + (from.afterData() == to.afterData() ? 0 : prices.toCommand());
  }
}
