package lcdc.plan.write;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import lcdc.plan.Goal;
import lcdc.plan.Memory;
import lcdc.plan.write.MoveEncoder.WriteLog;
import lcdc.plan.write.ScriptWriter.Script;
import lcdc.plan.write.WriteSearch.WritePath;

/**
 * The requirements of some views, which can be searched again and again, each time more widely. In
 * a loop the last view repeats the first. The two are made to end in the same state, so everything
 * after the first can be played for ever.
 */
public final class Series {
  public static final long NO_LIMIT = Long.MAX_VALUE;

  /** How much of a loop is played, at most, to find a good state to start its laps in. */
  private static final int WARM_UP_STEPS = 96;

  private static final int WARM_UP_LAPS = 2;

  private final ControllerArea area;
  private final Contents memory;
  private final SearchState start;

  /** All the steps, or for a loop those that lead to its first view. */
  private final List<Requirement> once;

  /** Empty unless it loops. */
  private final List<Requirement> lap;

  Series(
      ControllerArea area,
      Contents memory,
      SearchState start,
      List<Requirement> requirements,
      boolean loops) {
    this.area = area;
    this.memory = memory;
    this.start = start;
    int split = loops ? 1 : requirements.size();
    while (requirements.get(split - 1).target().pause() == TargetState.Pause.NONE) {
      split++;
    }
    this.once = requirements.subList(0, split);
    this.lap = requirements.subList(split, requirements.size());
  }

  /** Each step the cheapest by itself. There is no script if a steady cell would flicker. */
  public Optional<Script> stepByStep() {
    return search(Breadth.GREEDY, NO_LIMIT, new Allowance(), step -> {});
  }

  /**
   * The cheapest script found.
   *
   * @param limit the most that {@link Script#cost} may be
   */
  public Optional<Script> search(
      Breadth breadth, long limit, Allowance allowance, IntConsumer stepsDone) {
    WriteSearch search = new WriteSearch(area, breadth, allowance);
    if (lap.isEmpty()) {
      WritePath path = search.run(start, once, limit, stepsDone).orElse(null);
      return path == null
          ? Optional.empty()
          : Optional.of(script(movesOf(path), once, path.total()));
    }
    Requirement last = lap.get(lap.size() - 1);
    if (limit != NO_LIMIT && new Floor(area, lap).ofLap() > limit) {
      return Optional.empty();
    }
    Optional<SearchState> lapStart =
        breadth.looksAhead()
            ? lapStart(new WriteSearch(area, new Breadth(breadth.paths(), 0), allowance))
            : Optional.of(SearchState.after(last, last.required().and(last.lasting())));
    return lapStart.isEmpty() ? Optional.empty() : loop(search, lapStart.get(), limit, stepsDone);
  }

  private Optional<Script> loop(
      WriteSearch search, SearchState lapStart, long limit, IntConsumer stepsDone) {
    List<Requirement> closed = endingIn(lap, lapStart);
    WritePath round = search.run(lapStart, closed, limit, stepsDone).orElse(null);
    List<Requirement> all = endingIn(once, lapStart);
    WritePath wayIn =
        round == null ? null : search.run(start, all, NO_LIMIT, step -> {}).orElse(null);
    if (round == null || wayIn == null) {
      return Optional.empty();
    }
    // The way in takes its bytes as the lap does, but its time only once in hours.
    long cost = round.total() + (area.measure() == Goal.Measure.SIZE ? wayIn.total() : 0);
    List<WritePath> moves = movesOf(wayIn);
    moves.addAll(movesOf(round));
    all.addAll(closed);
    return cost > limit ? Optional.empty() : Optional.of(script(moves, all, cost));
  }

  /** The state in which every lap starts: the one that a trial search reaches there. */
  private Optional<SearchState> lapStart(WriteSearch search) {
    // The trial goes on into the next lap, so that it writes early for that lap too.
    List<Requirement> warmUp = new ArrayList<>();
    int steps = Math.min(WARM_UP_STEPS, WARM_UP_LAPS * lap.size());
    for (int i = -steps; i < steps / 2; i++) {
      warmUp.add(lap.get(Math.floorMod(i, lap.size())));
    }
    Requirement before = lap.get(Math.floorMod(-steps - 1, lap.size()));
    Requirement first = warmUp.get(0);
    CellSet ideal = first.guarded() ? before.lasting() : first.lasting();
    WritePath end =
        search.run(SearchState.after(before, ideal), warmUp, NO_LIMIT, step -> {}).orElse(null);
    if (end == null) {
      return Optional.empty();
    }
    List<WritePath> wholeSteps = movesOf(end);
    wholeSteps.removeIf(path -> requireNonNull(path.move()).partial());
    SearchState reached = wholeSteps.get(steps - 1).state();

    Requirement entrance = once.get(once.size() - 1);
    Requirement last = lap.get(lap.size() - 1);
    CellSet ready =
        reached
            .ready()
            .and(entrance.writableAt(entrance.fromShift()))
            .and(last.writableAt(last.fromShift()))
            .or(last.required().and(last.lasting()));
    int counter = ready.contains(reached.counter()) ? Contents.NONE : reached.counter();
    return Optional.of(
        new SearchState(
            ready,
            counter,
            reached.entryMode(),
            reached.control(),
            reached.shift(),
            reached.last()));
  }

  private static List<Requirement> endingIn(List<Requirement> requirements, SearchState end) {
    List<Requirement> bound = new ArrayList<>(requirements);
    bound.add(bound.remove(bound.size() - 1).endingIn(end));
    return bound;
  }

  private static List<WritePath> movesOf(WritePath end) {
    List<WritePath> moves = new ArrayList<>();
    for (WritePath path = end; path.previous() != null; path = path.previous()) {
      moves.add(path);
    }
    Collections.reverse(moves);
    return moves;
  }

  private Script script(List<WritePath> moves, List<Requirement> requirements, long cost) {
    WriteLog log = new WriteLog(memory);
    MoveEncoder encoder = new MoveEncoder(area, log);
    int step = 0;
    for (WritePath path : moves) {
      Move move = requireNonNull(path.move());
      encoder.perform(requireNonNull(path.previous()).state(), requirements.get(step), move);
      if (!move.partial() && requirements.get(step++).target().pause() != TargetState.Pause.NONE) {
        log.endView();
      }
    }
    Memory end = log.memory().toMemory(area.ddram(), requirements.get(step - 1).target().control());
    return new Script(log.views(), end, step == log.views().size(), cost);
  }
}
