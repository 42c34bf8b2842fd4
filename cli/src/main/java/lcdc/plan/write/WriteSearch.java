package lcdc.plan.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A beam search with one move for each step, and in a wide search some partial moves before it. As
 * in A*, a path is ranked by what it has spent plus an estimate for the cells that it has yet to
 * write, so that writing early is not held against it.
 */
final class WriteSearch {
  /** One path in so many tries Clear and Home. */
  private static final int PATHS_TO_ONE_THAT_CLEARS = 6;

  /** A path is dropped once it trails the best by this many times {@link Prices#interruption}. */
  private static final int MARGIN = 12;

  private static final int MOST_PARTIAL_MOVES_WHEN_STUCK = 3;

  /**
   * A step that changes cells all over is slow to price and gains little from a wide beam. So the
   * runs of a move past its first few are counted, and at so many for each path of the beam the
   * other paths are dropped.
   */
  private static final int EXTRA_RUNS_FOR_A_PATH = 34;

  private static final int FREE_RUNS = 6;

  /**
   * The moves so far.
   *
   * @param spent their price, less that of the best path of the step before, to avoid overflow
   * @param total their cost in the measure alone
   */
  record WritePath(
      @Nullable WritePath previous,
      @Nullable Move move,
      SearchState state,
      long spent,
      long total,
      long rank) {}

  private final ControllerArea area;
  private final Prices prices;
  private final MoveEncoder encoder;
  private final MoveFinder finder;
  private final Breadth breadth;
  private final Allowance allowance;

  WriteSearch(ControllerArea area, Breadth breadth, Allowance allowance) {
    this.area = area;
    this.prices = area.prices();
    this.encoder = new MoveEncoder(area, null);
    this.finder = new MoveFinder(area, breadth.looksAhead());
    this.breadth = breadth;
    this.allowance = allowance;
  }

  /**
   * The cheapest path found, which leads back through every step. There is none if steady cells
   * forbid every move of some step, or if the allowance runs out.
   *
   * @param limit the most that it may cost, in the measure alone
   */
  Optional<WritePath> run(
      SearchState start, List<Requirement> requirements, long limit, IntConsumer stepsDone) {
    Floor floor = limit == Long.MAX_VALUE ? null : new Floor(area, requirements);
    if (floor != null && floor.from(0, start) > limit) {
      return Optional.empty();
    }
    List<WritePath> beam = List.of(new WritePath(null, null, start, 0, 0, 0));
    for (int step = 0; step < requirements.size(); step++) {
      beam = new Step(requirements, step, floor, limit).advance(beam);
      if (beam.isEmpty() || !allowance.covers(0)) {
        return Optional.empty();
      }
      stepsDone.accept(step);
    }
    return Optional.of(beam.get(0));
  }

  /** Takes the paths of the beam through one requirement. */
  private final class Step {
    private final Requirement requirement;
    private final int index;
    private final boolean addsEstimate;
    private final @Nullable Floor floor;
    private final long limit;
    private final List<WritePath> complete = new ArrayList<>();
    private final List<WritePath> partial = new ArrayList<>();

    /**
     * The path that has spent least, which is kept whatever its rank. Its estimate may be far too
     * high, since a later write with auto-shift also saves a shift.
     */
    private @Nullable WritePath leastSpent;

    private long bestRank = Long.MAX_VALUE / 2;
    private int extraRuns;
    private boolean moved;

    Step(List<Requirement> requirements, int index, @Nullable Floor floor, long limit) {
      this.requirement = requirements.get(index);
      this.index = index;
      this.addsEstimate = breadth.looksAhead() && index < requirements.size() - 1;
      this.floor = floor;
      this.limit = limit;
    }

    List<WritePath> advance(List<WritePath> beam) {
      long level = beam.get(0).spent();
      List<WritePath> begun = new ArrayList<>(beam);
      completeEach(beam, level);
      List<WritePath> layer = beam;
      for (int depth = 0; goesDeeper(depth); depth++) {
        partial.clear();
        for (WritePath path : layer) {
          PartialMoves.list(area, path.state(), requirement, move -> consider(path, 0, move));
        }
        layer = survivors(partial, begun, Long.MAX_VALUE, true);
        completeEach(layer, level);
      }
      List<WritePath> next = new ArrayList<>();
      survivors(complete, next, cutoff(), false);
      if (leastSpent != null && !isDominated(leastSpent, next, false)) {
        next.add(leastSpent);
      }
      return next;
    }

    /** Steady cells may leave a step no way but to write, to shift, and to write again. */
    private boolean goesDeeper(int depth) {
      boolean isStuck = requirement.guarded() && !moved && depth < MOST_PARTIAL_MOVES_WHEN_STUCK;
      return (depth < breadth.partialMoves() || isStuck) && allowance.covers(0);
    }

    private void completeEach(List<WritePath> paths, long level) {
      extraRuns = 0;
      for (int i = 0; i < paths.size(); i++) {
        WritePath path = paths.get(i);
        Consumer<Move> found = move -> consider(path, level, move);
        finder.quickMoves(path.state(), requirement, found);
        if (i * PATHS_TO_ONE_THAT_CLEARS < breadth.paths()) {
          finder.slowMoves(path.state(), requirement, found);
        }
        if (extraRuns >= EXTRA_RUNS_FOR_A_PATH * breadth.paths()) {
          return;
        }
      }
    }

    private void consider(WritePath from, long level, Move move) {
      allowance.spend(1 + move.runs().size());
      moved |= !move.partial();
      extraRuns += Math.max(0, move.runs().size() - FREE_RUNS);
      long price = encoder.perform(from.state(), requirement, move);
      long spent = from.spent() - level + price;
      long total = from.total() + Prices.measure(price);
      SearchState reached = encoder.state(requirement, move);
      if (floor != null
          && total + floor.from(move.partial() ? index : index + 1, reached) > limit) {
        return;
      }
      if (move.partial()) {
        long rank = spent + restOfStep(reached, requirement);
        partial.add(new WritePath(from, move, reached, spent, total, rank));
        return;
      }
      long rank = spent + (addsEstimate ? remainingCost(reached, requirement.wantedNext()) : 0);
      if (rank <= cutoff()) {
        complete.add(new WritePath(from, move, reached, spent, total, rank));
        bestRank = Math.min(bestRank, rank);
      }
      if (addsEstimate && (leastSpent == null || spent < leastSpent.spent())) {
        leastSpent = new WritePath(from, move, reached, spent, total, rank);
      }
    }

    private long cutoff() {
      return bestRank + MARGIN * prices.interruption();
    }

    /** The best candidates that none of those kept makes needless. They are added to those. */
    private List<WritePath> survivors(
        List<WritePath> candidates, List<WritePath> kept, long cutoff, boolean withinStep) {
      candidates.sort((a, b) -> Long.compare(a.rank(), b.rank()));
      List<WritePath> survivors = new ArrayList<>();
      for (WritePath candidate : candidates) {
        if (survivors.size() == breadth.paths() || candidate.rank() > cutoff) {
          break;
        }
        if (!isDominated(candidate, kept, withinStep)) {
          survivors.add(candidate);
          kept.add(candidate);
        }
      }
      return survivors;
    }
  }

  private long remainingCost(SearchState state, CellSet wanted) {
    CellSet unwritten = wanted.minus(state.ready());
    return priceOfWriting(unwritten) - (unwritten.contains(state.counter()) ? prices.jump() : 0);
  }

  private long restOfStep(SearchState state, Requirement requirement) {
    int shifts = area.distance(requirement.target().shift() - state.shift());
    return remainingCost(state, requirement.wanted()) + shifts * prices.address();
  }

  private long priceOfWriting(CellSet cells) {
    return cells.isEmpty() ? 0 : cells.size() * prices.data() + cells.stretches() * prices.jump();
  }

  /**
   * Whether some path could be brought into the same state for no more than this one spent. Within
   * a step that must be less, as this path may be the very one that does so.
   */
  private boolean isDominated(WritePath path, List<WritePath> rivals, boolean withinStep) {
    for (WritePath rival : rivals) {
      if (rival.spent() <= path.spent()) {
        long change = priceOfChange(rival.state(), path.state(), withinStep);
        if (rival.spent() + change + (withinStep && change > 0 ? 1 : 0) <= path.spent()) {
          return true;
        }
      }
    }
    return false;
  }

  private long priceOfChange(SearchState from, SearchState to, boolean withinStep) {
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
        + area.distance(to.shift() - from.shift()) * prices.jump()
        + (from.last() == to.last() ? 0 : withinStep ? prices.toData() : prices.toCommand());
  }
}
