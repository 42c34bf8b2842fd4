package lcdc.plan.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import lcdc.display.Display;
import lcdc.plan.Goal.Measure;
import lcdc.screen.Screen;
import lcdc.stream.Cost;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;

/**
 * Every state that a shrunken display can reach, and Dijkstra's search through them. Unlike {@code
 * Dijkstra} it chooses the slots of glyphs, closes laps and writes to two controllers at once.
 */
final class StateGraph {
  static final long NONE = Long.MAX_VALUE;

  /** What may come before a write, and so decide its cost. */
  private static final List<List<Op>> CONTEXTS =
      List.of(
          List.of(),
          List.of(new Op.Command(0x80)),
          List.of(new Op.Data(0)),
          List.of(new Op.Command(0x01)),
          List.of(Op.Mark.HOLD),
          List.of(new Op.Command(0x80), Op.Mark.HOLD),
          List.of(new Op.Data(0), Op.Mark.HOLD),
          List.of(new Op.Command(0x01), Op.Mark.HOLD));

  private static final int HELD = 4;

  private final List<Op> ops;
  private final List<Chips> states = new ArrayList<>();
  private final List<int[]> successors = new ArrayList<>();
  private final List<Screen> screens = new ArrayList<>();
  private final int[] screenOf;

  /**
   * Finds the states.
   *
   * @param isKept whether a state is worth having, given the step that led to it
   */
  StateGraph(Display display, Chips start, List<Op> ops, BiPredicate<Op, Chips> isKept) {
    this.ops = ops;
    Map<Chips, Integer> numbers = new HashMap<>(Map.of(start, 0));
    states.add(start);
    for (int state = 0; state < states.size(); state++) {
      int[] next = new int[ops.size()];
      for (int op = 0; op < next.length; op++) {
        Chips chips = states.get(state).after(ops.get(op), display);
        next[op] =
            chips == null || !isKept.test(ops.get(op), chips)
                ? -1
                : numbers.computeIfAbsent(chips, fresh -> states.size());
        if (next[op] == states.size()) {
          states.add(chips);
        }
      }
      successors.add(next);
    }
    Map<Screen, Integer> shown = new HashMap<>();
    screenOf = new int[states.size()];
    for (int state = 0; state < screenOf.length; state++) {
      Screen screen = Chip.screenOf(states.get(state).all(), display);
      screenOf[state] = screen == null ? -1 : shown.computeIfAbsent(screen, s -> screens.size());
      if (screenOf[state] == screens.size()) {
        screens.add(screen);
      }
    }
  }

  /** Any screens that can be shown. */
  List<Screen> anyScreens(Random random, int count) {
    return random.ints(count, 0, screens.size()).mapToObj(screens::get).toList();
  }

  /** Screens that a random walk from the start comes upon, each a few writes from the last. */
  List<Screen> nearScreens(Random random, int count) {
    List<Screen> met = new ArrayList<>();
    for (int state = 0; met.size() < count; ) {
      int next = successors.get(state)[random.nextInt(ops.size())];
      boolean changes = next >= 0 && screenOf[next] >= 0 && screenOf[next] != screenOf[state];
      if (changes && random.nextBoolean()) {
        met.add(screens.get(screenOf[next]));
      }
      state = next < 0 ? state : next;
    }
    return met;
  }

  /** Searches with the costs of a display that differs from the graph's only in bus and timing. */
  final class Search {
    /** By the selected controllers, the context and the step. */
    private final long[][][] costs = new long[4][CONTEXTS.size()][ops.size()];

    private final long[] best = unreached(states.size() * CONTEXTS.size());
    private final int[] frames;
    private final long limit;

    /** Holds cost nothing here, and paths dearer than the limit are dropped. */
    Search(Display display, Measure measure, List<Screen> frames, long limit) {
      this.frames = frames.stream().mapToInt(screens::indexOf).toArray();
      this.limit = limit;
      for (int selected = 1; selected < costs.length; selected++) {
        InstructionStream select = new InstructionStream(List.of(new Op.Select(selected)));
        for (int context = 0; context < CONTEXTS.size(); context++) {
          InstructionStream before = select.then(new InstructionStream(CONTEXTS.get(context)));
          for (int op = 0; op < ops.size(); op++) {
            InstructionStream after = before.then(new InstructionStream(List.of(ops.get(op))));
            costs[selected][context][op] =
                cost(after, display, measure) - cost(before, display, measure);
          }
        }
      }
    }

    /** The least cost from the start through the frames to rest, or {@link #NONE}. */
    long once() {
      return through(Set.of(0)).entrySet().stream()
          .filter(end -> states.get(end.getKey() / CONTEXTS.size()).areAtRest())
          .mapToLong(Map.Entry::getValue)
          .min()
          .orElse(NONE);
    }

    /** The least cost of a lap that ends in the state that it starts in, or {@link #NONE}. */
    long lap() {
      Set<Integer> starts =
          Set.copyOf(
              IntStream.range(0, states.size() * CONTEXTS.size())
                  .filter(node -> node % CONTEXTS.size() > HELD)
                  .filter(node -> screenOf[node / CONTEXTS.size()] == frames[frames.length - 1])
                  .boxed()
                  .toList());
      // Only a state that a lap can end in can start one.
      for (int count = -1; count != starts.size(); starts = through(starts).keySet()) {
        count = starts.size();
      }
      return starts.stream()
          .mapToLong(start -> through(Set.of(start)).getOrDefault(start, NONE))
          .min()
          .orElse(NONE);
    }

    /** A node is a state with a context. Gives those in which the last frame is held. */
    private Map<Integer, Long> through(Set<Integer> starts) {
      Map<Integer, Long> held = new HashMap<>();
      for (int start : starts) {
        held.put(start, 0L);
      }
      for (int frame : frames) {
        held = toFrame(held, frame);
      }
      return held;
    }

    private Map<Integer, Long> toFrame(Map<Integer, Long> starts, int frame) {
      Map<Integer, Long> held = new HashMap<>();
      Queue<long[]> queue = new PriorityQueue<>((a, b) -> Long.compare(a[0], b[0]));
      List<Integer> touched = new ArrayList<>(starts.keySet());
      starts.forEach(
          (node, cost) -> {
            best[node] = cost;
            queue.add(new long[] {cost, node});
          });
      while (!queue.isEmpty()) {
        long cost = queue.element()[0];
        int node = (int) queue.remove()[1];
        if (cost > best[node]) {
          continue;
        }
        int state = node / CONTEXTS.size();
        int context = node % CONTEXTS.size();
        if (screenOf[state] == frame) {
          held.putIfAbsent(node | HELD, cost);
        }
        int[] next = successors.get(state);
        for (int op = 0; op < next.length; op++) {
          int to = next[op] * CONTEXTS.size() + contextAfter(ops.get(op));
          long total = cost + costs[states.get(state).selected()][context][op];
          if (next[op] >= 0 && total <= limit && total < best[to]) {
            best[to] = total;
            touched.add(to);
            queue.add(new long[] {total, to});
          }
        }
      }
      touched.forEach(node -> best[node] = NONE);
      return held;
    }
  }

  static long cost(InstructionStream stream, Display display, Measure measure) {
    Cost cost = Cost.of(stream, display);
    return measure == Measure.TIME ? cost.nanos() : cost.bytes();
  }

  private static int contextAfter(Op op) {
    return op instanceof Op.Data ? 2 : op instanceof Op.Command c && c.isSlow() ? 3 : 1;
  }

  private static long[] unreached(int nodes) {
    long[] costs = new long[nodes];
    Arrays.fill(costs, NONE);
    return costs;
  }
}
