package lcdc.plan.animation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lcdc.diagnostic.Progress;
import lcdc.plan.Goal;
import lcdc.plan.Memory.Origin;
import lcdc.plan.animation.SlotSchedule.Foresight;
import lcdc.plan.write.Allowance;
import lcdc.plan.write.Breadth;
import lcdc.plan.write.ControllerArea;
import lcdc.plan.write.Prices;
import lcdc.plan.write.ScriptWriter;
import lcdc.plan.write.ScriptWriter.Script;
import lcdc.plan.write.ScriptWriter.View;
import lcdc.plan.write.Series;
import lcdc.screen.Animation;

/**
 * Searches for one controller's script of an animation. A first pass tries the shifts that the
 * estimate likes best, no shifts, and the frames one by one. Then comes a round for each level of
 * effort, which tries the runners-up among the shifts and searches the best few more widely, as far
 * as its steps go. Whatever cannot beat the best so far is given up early.
 */
final class ScriptSearch {
  private static final int FINALISTS = 6;

  /** How many jumps a trial may trail the best by, and still be searched more widely. */
  private static final int SLACK = 2;

  /** What it takes to prepare a frame for the write search, in that search's steps. */
  private static final int STEPS_TO_PREPARE = 32;

  private final ViewChooser chooser;
  private final ScriptWriter writer;
  private final Animation animation;
  private final Progress progress;
  private final int effort;
  private final boolean countsWayIn;
  private final long slack;
  private final Allowance allowance = new Allowance();
  private final List<int[]> triedShifts = new ArrayList<>();

  /** The cheapest first. */
  private final List<Trial> trials = new ArrayList<>();

  private final List<Script> best = new ArrayList<>();
  private long least = Series.NO_LIMIT;
  private String task;

  /** A choice of shifts and slots, and what the usual write search made of it in so many steps. */
  private static final class Trial {
    private final int[] shifts;
    private final Foresight foresight;
    private final long cost;
    private final long steps;

    Trial(int[] shifts, Foresight foresight, long cost, long steps) {
      this.shifts = shifts;
      this.foresight = foresight;
      this.cost = cost;
      this.steps = steps;
    }

    boolean isShifted() {
      return !Arrays.equals(shifts, new int[shifts.length]);
    }
  }

  ScriptSearch(
      ControllerArea area,
      Origin origin,
      Animation animation,
      ViewChooser chooser,
      Progress progress) {
    this.chooser = chooser;
    this.writer = new ScriptWriter(area, origin, chooser.pinnedSlots());
    this.animation = animation;
    this.progress = progress;
    this.countsWayIn = area.measure() == Goal.Measure.SIZE;
    this.effort = area.effort();
    this.slack = SLACK * Prices.measure(area.prices().jump());
    this.task = "planning " + animation.name();
  }

  /** The cheapest scripts found, which differ only in the other measure. */
  List<Script> cheapest() {
    List<int[]> favourite = chooser.shifts(1, allowance);
    long shiftSteps = allowance.used();
    tryEach(favourite);
    tryShifts(chooser.noShifts());
    // Searching for shifts is slow, so it is not done twice where none has paid.
    if (countsWayIn || trials.isEmpty() || trials.get(0).isShifted()) {
      tryEach(chooser.otherShifts(1, allowance));
    }
    search(views(chooser.noShifts(), Foresight.NONE), Breadth.GREEDY, least);

    long firstPass = allowance.used();
    for (Round round = Round.FIRST; round.level() <= effort; round = round.next(firstPass)) {
      task = "planning " + animation.name() + ", effort " + round.level();
      int width = round.shiftWidth(shiftSteps);
      if (width > 1) {
        tryMoreShifts(round, width);
      }
      searchFinalists(round, width > 1 || round.level() > 1);
    }
    return best;
  }

  /** Whether Clear or Home pays in some frame taken by itself, which is quick to find out. */
  boolean mayWantClear() {
    List<View> views = views(chooser.noShifts(), Foresight.NONE);
    return write(views, Breadth.GREEDY, Series.NO_LIMIT).filter(Script::clears).isPresent();
  }

  /** Scripts that cost more in all, but write less ahead of time, and so less in some frames. */
  List<Script> modest() {
    allowance.lift();
    List<int[]> choices = new ArrayList<>(chooser.shifts(1, allowance));
    choices.addAll(chooser.otherShifts(1, allowance));
    choices.add(chooser.noShifts());
    List<Script> scripts = new ArrayList<>();
    for (int[] shifts : choices) {
      for (Foresight foresight : Foresight.values()) {
        Breadth breadth = foresight == Foresight.NONE ? Breadth.GREEDY : Breadth.USUAL;
        write(views(shifts, foresight), breadth, Series.NO_LIMIT).ifPresent(scripts::add);
      }
    }
    return scripts;
  }

  private void tryMoreShifts(Round round, int width) {
    allowance.limitFurther(round.stepsForShifts());
    tryEach(chooser.shifts(width, allowance));
    allowance.limitFurther(round.stepsForShifts());
    tryEach(chooser.otherShifts(width, allowance));
  }

  private void tryEach(List<int[]> choices) {
    for (int[] shifts : choices) {
      if (allowance.covers(trials.isEmpty() ? 0 : trials.get(0).steps)) {
        tryShifts(shifts);
      }
    }
  }

  private void tryShifts(int[] shifts) {
    for (int[] tried : triedShifts) {
      if (Arrays.equals(tried, shifts)) {
        return;
      }
    }
    triedShifts.add(shifts);
    List<View> previous = List.of();
    for (Foresight foresight : chooser.foresights()) {
      List<View> views = views(shifts, foresight);
      if (!haveSameSlots(views, previous)) {
        long before = allowance.used();
        long cost = search(views, Breadth.USUAL, best.isEmpty() ? least : least + slack);
        rank(new Trial(shifts, foresight, cost, allowance.used() - before));
      }
      previous = views;
    }
  }

  private static boolean haveSameSlots(List<View> some, List<View> others) {
    boolean same = some.size() == others.size();
    for (int i = 0; same && i < some.size(); i++) {
      same = some.get(i).slots().equals(others.get(i).slots());
    }
    return same;
  }

  private void rank(Trial trial) {
    if (trial.cost != Series.NO_LIMIT) {
      int rank = 0;
      while (rank < trials.size() && trials.get(rank).cost <= trial.cost) {
        rank++;
      }
      trials.add(rank, trial);
    }
  }

  /**
   * Searches the best trials again, more widely.
   *
   * @param unshiftedToo whether to take those without shifts, which seldom gain from it
   */
  private void searchFinalists(Round round, boolean unshiftedToo) {
    for (Trial trial : trials.subList(0, Math.min(FINALISTS, trials.size()))) {
      Optional<Breadth> breadth = round.breadth(trial.steps, trial.shifts.length);
      if (breadth.isPresent()
          && (unshiftedToo || trial.isShifted())
          && trial.cost <= trials.get(0).cost + slack) {
        allowance.limitFurther(round.stepsForFinalist());
        search(views(trial.shifts, trial.foresight), breadth.get(), least - 1);
      }
    }
  }

  /** The cost of the script found, which is kept if none is cheaper; else no limit. */
  private long search(List<View> views, Breadth breadth, long limit) {
    Script script = write(views, breadth, limit).orElse(null);
    if (script == null) {
      return Series.NO_LIMIT;
    }
    if (script.cost() < least) {
      least = script.cost();
      best.clear();
    }
    if (script.cost() == least) {
      best.add(script);
    }
    return script.cost();
  }

  private List<View> views(int[] shifts, Foresight foresight) {
    allowance.spend((long) STEPS_TO_PREPARE * shifts.length);
    return chooser.views(shifts, foresight);
  }

  private Optional<Script> write(List<View> views, Breadth breadth, long limit) {
    Series series = writer.series(views, animation.loops()).orElse(null);
    return series == null
        ? Optional.empty()
        : series.search(
            breadth, limit, allowance, step -> progress.report(task, step, views.size()));
  }
}
