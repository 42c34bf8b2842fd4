package lcdc.plan.write;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Location;
import lcdc.font.Glyph;
import lcdc.plan.Memory;
import lcdc.plan.Origin;
import org.jspecify.annotations.Nullable;

/** Writes the cheapest script that it can find for a series of views on one section. */
public final class ScriptWriter {
  /** How much of a loop is played, at most, to find a good situation to start its laps in. */
  private static final int WARM_UP_STEPS = 96;

  private static final int WARM_UP_LAPS = 2;

  private final Section section;
  private final Contents memory;
  private final Contents shown;
  private final int counter;
  private final int control;
  private final Timeline timeline;

  /**
   * Prepares scripts that start from one origin.
   *
   * @param pinnedSlots slots that may only ever be given their own glyphs
   */
  public ScriptWriter(Section section, Origin origin, Collection<Integer> pinnedSlots) {
    Memory start = origin.controllers().get(section.controller());
    this.section = section;
    this.memory = Contents.of(start);
    this.shown = origin.justReset() ? new Contents() : memory;
    this.counter = origin.justReset() ? section.counterAfterClear() : Contents.NONE;
    this.control = start.control();
    this.timeline = new Timeline(section, pinnedSlots);
  }

  /** What a controller holds once it shows a view, as far as the view and the firmware let on. */
  public static Memory memoryOf(Section section, View view) {
    Target target = Target.of(section, view);
    return target.afterPause().toMemory(section.ddram(), target.control());
  }

  /** The error for when there is no script. */
  public static BadInputException cannotBeSteady(String name, @Nullable Location location) {
    return new BadInputException(
        location,
        "\""
            + name
            + "\" cannot be shown with --steady: glyphs that stay on the glass must trade"
            + " slots, and no slot is spare; use one glyph fewer, or leave out --steady");
  }

  /** Loads glyphs, and shows nothing. */
  public Script load(Map<Glyph, Integer> slots) {
    Contents contents = new Contents();
    slots.forEach((glyph, slot) -> contents.load(section, slot, glyph));
    return inOrder(List.of(Target.of(contents)), false, step -> {}).orElseThrow();
  }

  /**
   * Shows the views in turn. There is no script if a steady cell would have to flicker.
   *
   * @param looksAhead whether a step may cost more than it has to, for the sake of later ones
   */
  public Optional<Script> play(List<View> views, boolean looksAhead, IntConsumer stepsDone) {
    return inOrder(targetsOf(views), looksAhead, stepsDone);
  }

  /**
   * As {@link #play}, for views whose last is the first again. The writes for the last leave the
   * controller as fit for the second as those for the first do, so all but those can be repeated.
   */
  public Optional<Script> loop(List<View> views, boolean looksAhead, IntConsumer stepsDone) {
    return timeline
        .demands(shown, targetsOf(views), true)
        .map(demands -> closed(demands, looksAhead, stepsDone));
  }

  private List<Target> targetsOf(List<View> views) {
    List<Target> targets = new ArrayList<>(views.size());
    for (View view : views) {
      targets.add(Target.of(section, view));
    }
    return targets;
  }

  private Optional<Script> inOrder(List<Target> targets, boolean looksAhead, IntConsumer done) {
    Optional<List<Demand>> demands = timeline.demands(shown, targets, false);
    if (demands.isEmpty()) {
      return Optional.empty();
    }
    Transcript transcript = new Transcript(memory);
    Situation end = transcribe(start(demands.get()), demands.get(), looksAhead, done, transcript);
    return Optional.of(scriptOf(transcript, end, demands.get().size()));
  }

  private Script closed(List<Demand> demands, boolean looksAhead, IntConsumer stepsDone) {
    int split = 1;
    while (demands.get(split - 1).target().pause() == Target.Pause.NONE) {
      split++;
    }
    List<Demand> entrance = demands.subList(0, split);
    List<Demand> lap = demands.subList(split, demands.size());
    Situation turn = turningPoint(entrance.get(split - 1), lap, looksAhead);

    Transcript transcript = new Transcript(memory);
    transcribe(start(demands), endingIn(entrance, turn), looksAhead, step -> {}, transcript);
    transcribe(turn, endingIn(lap, turn), looksAhead, stepsDone, transcript);
    return scriptOf(transcript, turn, demands.size());
  }

  /** The situation in which every lap starts: where a free run arrives, or else the bare frame. */
  private Situation turningPoint(Demand entrance, List<Demand> lap, boolean looksAhead) {
    Demand last = lap.get(lap.size() - 1);
    int control = last.target().control();
    CellSet bare = last.required().and(last.lasting());
    if (!looksAhead) {
      return new Situation(bare, Contents.NONE, Situation.AT_REST, control, false);
    }
    // The run goes on past the turn, so that it has a reason to prepare for what follows.
    List<Demand> warmUp = new ArrayList<>();
    int steps = Math.min(WARM_UP_STEPS, WARM_UP_LAPS * lap.size());
    for (int step = -steps; step < steps / 2; step++) {
      warmUp.add(lap.get(Math.floorMod(step, lap.size())));
    }
    Situation ideal =
        new Situation(warmUp.get(0).lasting(), Contents.NONE, Situation.AT_REST, control, false);
    WriteSearch.Path path = new WriteSearch(section, true).run(ideal, warmUp, step -> {});
    Situation reached = stepsOf(path).get(steps - 1).situation();
    CellSet ready = reached.ready().and(entrance.writable()).and(last.writable()).or(bare);
    int counter = ready.contains(reached.counter()) ? Contents.NONE : reached.counter();
    return new Situation(ready, counter, reached.entryMode(), control, reached.afterData());
  }

  private static List<Demand> endingIn(List<Demand> demands, Situation end) {
    List<Demand> bound = new ArrayList<>(demands);
    bound.add(bound.remove(bound.size() - 1).endingIn(end));
    return bound;
  }

  private Situation start(List<Demand> demands) {
    CellSet ready = demands.get(0).values().agreement(memory);
    return new Situation(ready, counter, Situation.AT_REST, control, false);
  }

  private Situation transcribe(
      Situation start,
      List<Demand> demands,
      boolean looksAhead,
      IntConsumer stepsDone,
      Transcript transcript) {
    Pen pen = new Pen(section, transcript);
    List<WriteSearch.Path> steps =
        stepsOf(new WriteSearch(section, looksAhead).run(start, demands, stepsDone));
    Situation situation = start;
    for (int step = 0; step < demands.size(); step++) {
      pen.perform(situation, demands.get(step), requireNonNull(steps.get(step).move()));
      situation = steps.get(step).situation();
      if (demands.get(step).target().pause() != Target.Pause.NONE) {
        transcript.endView();
      }
    }
    return situation;
  }

  private static List<WriteSearch.Path> stepsOf(WriteSearch.Path end) {
    List<WriteSearch.Path> steps = new ArrayList<>();
    for (WriteSearch.Path path = end; path.previous() != null; path = path.previous()) {
      steps.add(path);
    }
    Collections.reverse(steps);
    return steps;
  }

  private Script scriptOf(Transcript transcript, Situation end, int steps) {
    return new Script(
        transcript.views(),
        transcript.memory().toMemory(section.ddram(), end.control()),
        steps == transcript.views().size());
  }
}
