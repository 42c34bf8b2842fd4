package lcdc.plan.bound;

import static lcdc.plan.bound.LeastPrices.NEVER;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import lcdc.plan.bound.VisibleCosts.Choices;
import org.jspecify.annotations.Nullable;

/**
 * The least excess of any stream, found by following hidden memory. A cell that comes into view
 * with another value than it last showed has been written since.
 *
 * <p>This is a best-first search over the turns. It can stop at any time, as every stream has at
 * least the excess of the best path that is still open. It then starts again beyond the furthest
 * step that it reached, with hidden cells that hold whatever suits, and the results add up.
 */
final class HiddenExcess {

  private static final int MOST_PATHS = 100_000;
  private static final int MOST_PATHS_PER_STEP = 1_000;

  private final Cells cells;
  private final int period;
  private final long dataPrice;
  private final List<Options> steps;

  /** How many paths a stretch may try for each step that it has reached. */
  private final int allowance;

  /**
   * Prepares a search.
   *
   * @param period after how many cells a line repeats, so that each write is made to every copy; no
   *     two copies may show at once
   */
  HiddenExcess(Cells cells, LeastPrices prices, List<Options> steps, int period) {
    this.period = period;
    this.cells = cells;
    this.dataPrice = prices.data() * (cells.lineLength() / period);
    this.steps = steps;
    // Repeating memory hides fewer cells, so a shorter search tells as much.
    int paths = period == cells.lineLength() ? MOST_PATHS : MOST_PATHS / 8;
    this.allowance = Math.min(MOST_PATHS_PER_STEP, paths / steps.size());
  }

  long least() {
    long excess = 0;
    for (int start = 0; start < steps.size(); ) {
      Stretch stretch = new Stretch(start);
      excess += stretch.search();
      start = stretch.end;
    }
    return excess;
  }

  /** The turns up to some step. Paths are equal if they leave the same memory there. */
  private static final class Path implements Comparable<Path> {
    final int step;
    final short[] memory;
    final long excess;

    /** The bare costs of its steps, and of the hidden cells that it has had to write. */
    final long spent;

    /** Its options are tried one at a time. This is the next, and the least excess after it. */
    int rank;

    long key;

    Path(int step, short[] memory, long excess, long spent) {
      this.step = step;
      this.memory = memory;
      this.excess = excess;
      this.spent = spent;
    }

    @Override
    public int compareTo(Path other) {
      return key != other.key ? Long.compare(key, other.key) : other.step - step;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Path path && path.step == step && Arrays.equals(path.memory, memory);
    }

    @Override
    public int hashCode() {
      return 31 * Arrays.hashCode(memory) + step;
    }
  }

  /** One search, from the start of a step. */
  private final class Stretch {
    private final int start;
    private final Queue<Path> open = new PriorityQueue<>();
    private final Map<Path, Path> seen = new HashMap<>();

    /** One past the last step that the result rests on. */
    private int end;

    Stretch(int start) {
      this.start = start;
      Choices first = steps.get(start).choices();
      short[] memory = new short[cells.cgram()];
      for (int cell = 0; cell < memory.length; cell++) {
        memory[cell] = stored(first.step().before()[cell]);
      }
      offer(new Path(start, memory, 0, first.leastBefore()));
    }

    long search() {

      for (int paths = 0;
          paths < (end - start) * allowance && open.element().step < steps.size();
          paths++) {
        Path path = open.remove();
        Options options = steps.get(path.step);
        Path longer = extend(path, options);
        Path rival = seen.get(longer);
        if (rival == null || longer.excess < rival.excess || longer.spent < rival.spent) {
          seen.put(longer, longer);
          offer(longer);
        }
        path.rank++;
        offer(path);
      }
      return open.element().key;
    }

    private void offer(Path path) {
      boolean isComplete = path.step == steps.size();
      path.key = path.excess + (isComplete ? 0 : steps.get(path.step).excess(path.rank));
      end = Math.max(end, isComplete ? path.step : path.step + 1);
      if (path.key < NEVER / 2) {
        open.add(path);
      }
    }

    private Path extend(Path path, Options options) {
      Choices choices = options.choices();
      Step step = choices.step();
      boolean clears = options.clears(path.rank);
      int[] source = cells.before(options.turn(path.rank));
      long spent = path.spent + options.bare(path.rank);
      short[] memory = new short[path.memory.length];
      for (int cell = 0; cell < memory.length; cell++) {
        short held = clears ? Step.BLANK : path.memory[source[cell]];
        if (step.left()[cell] == Step.ANY) {
          memory[cell] = held;
        } else {
          boolean wasHidden = !clears && step.before()[source[cell]] == Step.ANY;
          spent += wasHidden && Step.mustWrite(held, step.wanted()[cell]) ? dataPrice : 0;
          memory[cell] = stored(step.left()[cell]);
        }
      }
      for (int turn = period; turn < cells.lineLength(); turn += period) {
        for (int cell = 0; cell < memory.length; cell++) {
          if (step.left()[cell] != Step.ANY) {
            memory[cells.before(turn)[cell]] = memory[cell];
          }
        }
      }
      // Those writes may be the very ones that made the turns, so the two counts do not add up.
      long excess = Math.max(path.key, spent - choices.mostAfter());
      return new Path(path.step + 1, memory, excess, spent);
    }
  }

  /** One glyph is as good as another, since its slot may be redrawn while it is hidden. */
  private static short stored(int value) {
    return (short) Math.min(value, Step.FIRST_GLYPH);
  }
}
