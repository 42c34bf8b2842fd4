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
import lcdc.plan.Memory.Origin;
import lcdc.plan.write.MoveEncoder.WriteLog;
import lcdc.plan.write.Requirement.RequirementAnalysis;
import lcdc.plan.write.Requirement.SearchState;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;
import org.jspecify.annotations.Nullable;

/** Writes the cheapest script that it can find for a series of views on one area. */
public final class ScriptWriter {
  /** How much of a loop is played, at most, to find a good state to start its laps in. */
  private static final int WARM_UP_STEPS = 96;

  private static final int WARM_UP_LAPS = 2;

  private final ControllerArea area;
  private final Contents memory;
  private final Contents shown;
  private final int counter;
  private final int control;
  private final RequirementAnalysis analysis;

  /**
   * Prepares scripts that start from one origin.
   *
   * @param pinnedSlots slots that may only ever be given their own glyphs
   */
  public ScriptWriter(ControllerArea area, Origin origin, Collection<Integer> pinnedSlots) {
    Memory start = origin.controllers().get(area.controller());
    this.area = area;
    this.memory = Contents.of(start);
    this.shown = origin.justReset() ? new Contents() : memory;
    this.counter = origin.justReset() ? area.counterAfterClear() : Contents.NONE;
    this.control = start.control();
    this.analysis = new RequirementAnalysis(area, pinnedSlots);
  }

  /** What a controller holds once it shows a view, leaving out the fields, which firmware fills. */
  public static Memory memoryOf(ControllerArea area, View view) {
    TargetState target = TargetState.of(area, view);
    return target.afterPause().toMemory(area.ddram(), target.control());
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
    slots.forEach((glyph, slot) -> contents.load(area, slot, glyph));
    return inOrder(List.of(TargetState.of(contents)), false, step -> {}).orElseThrow();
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
   * As {@link #play}, for a loop whose last view repeats its first. The first and the last are made
   * to end in the same state, so everything after the first can be played again and again.
   */
  public Optional<Script> loop(List<View> views, boolean looksAhead, IntConsumer stepsDone) {
    return analysis
        .requirements(shown, targetsOf(views), true)
        .map(requirements -> asLoop(requirements, looksAhead, stepsDone));
  }

  private List<TargetState> targetsOf(List<View> views) {
    List<TargetState> targets = new ArrayList<>(views.size());
    for (View view : views) {
      targets.add(TargetState.of(area, view));
    }
    return targets;
  }

  private Optional<Script> inOrder(
      List<TargetState> targets, boolean looksAhead, IntConsumer done) {
    Optional<List<Requirement>> requirements = analysis.requirements(shown, targets, false);
    if (requirements.isEmpty()) {
      return Optional.empty();
    }
    WriteLog log = new WriteLog(memory);
    SearchState end = encode(start(requirements.get()), requirements.get(), looksAhead, done, log);
    return Optional.of(scriptOf(log, end, requirements.get().size()));
  }

  private Script asLoop(List<Requirement> requirements, boolean looksAhead, IntConsumer stepsDone) {
    int split = 1;
    while (requirements.get(split - 1).target().pause() == TargetState.Pause.NONE) {
      split++;
    }
    List<Requirement> entrance = requirements.subList(0, split);
    List<Requirement> lap = requirements.subList(split, requirements.size());
    SearchState lapStart = lapStart(entrance.get(split - 1), lap, looksAhead);

    WriteLog log = new WriteLog(memory);
    encode(start(requirements), endingIn(entrance, lapStart), looksAhead, step -> {}, log);
    encode(lapStart, endingIn(lap, lapStart), looksAhead, stepsDone, log);
    return scriptOf(log, lapStart, requirements.size());
  }

  /**
   * The state in which every lap starts: the one that a trial search reaches there, or without
   * looking ahead just the first frame's own cells.
   */
  private SearchState lapStart(Requirement entrance, List<Requirement> lap, boolean looksAhead) {
    Requirement last = lap.get(lap.size() - 1);
    int control = last.target().control();
    CellSet bare = last.required().and(last.lasting());
    if (!looksAhead) {
      return new SearchState(bare, Contents.NONE, SearchState.AT_REST, control, false);
    }
    // The trial goes on into the next lap, so that it writes early for that lap too.
    List<Requirement> warmUp = new ArrayList<>();
    int steps = Math.min(WARM_UP_STEPS, WARM_UP_LAPS * lap.size());
    for (int step = -steps; step < steps / 2; step++) {
      warmUp.add(lap.get(Math.floorMod(step, lap.size())));
    }
    SearchState ideal =
        new SearchState(
            warmUp.get(0).lasting(), Contents.NONE, SearchState.AT_REST, control, false);
    WriteSearch.WritePath path = new WriteSearch(area, true).run(ideal, warmUp, step -> {});
    SearchState reached = stepsOf(path).get(steps - 1).state();
    CellSet ready = reached.ready().and(entrance.writable()).and(last.writable()).or(bare);
    int counter = ready.contains(reached.counter()) ? Contents.NONE : reached.counter();
    return new SearchState(ready, counter, reached.entryMode(), control, reached.afterData());
  }

  private static List<Requirement> endingIn(List<Requirement> requirements, SearchState end) {
    List<Requirement> bound = new ArrayList<>(requirements);
    bound.add(bound.remove(bound.size() - 1).endingIn(end));
    return bound;
  }

  private SearchState start(List<Requirement> requirements) {
    CellSet ready = requirements.get(0).values().agreement(memory);
    return new SearchState(ready, counter, SearchState.AT_REST, control, false);
  }

  private SearchState encode(
      SearchState start,
      List<Requirement> requirements,
      boolean looksAhead,
      IntConsumer stepsDone,
      WriteLog log) {
    MoveEncoder encoder = new MoveEncoder(area, log);
    List<WriteSearch.WritePath> steps =
        stepsOf(new WriteSearch(area, looksAhead).run(start, requirements, stepsDone));
    SearchState state = start;
    for (int step = 0; step < requirements.size(); step++) {
      encoder.perform(state, requirements.get(step), requireNonNull(steps.get(step).move()));
      state = steps.get(step).state();
      if (requirements.get(step).target().pause() != TargetState.Pause.NONE) {
        log.endView();
      }
    }
    return state;
  }

  private static List<WriteSearch.WritePath> stepsOf(WriteSearch.WritePath end) {
    List<WriteSearch.WritePath> steps = new ArrayList<>();
    for (WriteSearch.WritePath path = end; path.previous() != null; path = path.previous()) {
      steps.add(path);
    }
    Collections.reverse(steps);
    return steps;
  }

  private Script scriptOf(WriteLog log, SearchState end, int steps) {
    return new Script(
        log.views(),
        log.memory().toMemory(area.ddram(), end.control()),
        steps == log.views().size());
  }

  /**
   * A screen, with the choices that settle what one controller's memory must hold for it.
   *
   * @param slots the slot of each glyph that must be loaded
   * @param shift how far left the display is shifted; 0 if the view is at rest
   * @param keptFields the fields that are already there, and are left alone
   * @param atRest whether the firmware takes over afterwards
   */
  public record View(
      Screen screen,
      Map<Glyph, Integer> slots,
      int shift,
      List<PlacedField> keptFields,
      boolean atRest) {}

  /**
   * What one controller is sent.
   *
   * @param views the writes that lead to each view
   * @param end what the controller holds after the last
   * @param direct whether no glyph had to be moved to another slot while it showed
   */
  public record Script(List<List<Op>> views, Memory end, boolean direct) {}

  /** Joins what each controller is sent into one stream, selecting controllers only as needed. */
  public static final class StreamBuilder {
    private static final int NOT_KNOWN = 0;

    private final List<Op> ops = new ArrayList<>();
    private final int controllers;
    private int selected;

    public StreamBuilder(Origin origin) {
      controllers = origin.controllers().size();
      selected = origin.justReset() ? (1 << controllers) - 1 : 1;
    }

    /** Adds the writes that lead to one view of each controller's script. */
    public void addView(List<Script> scripts, int view) {
      int first = selected == 1 << (controllers - 1) ? controllers - 1 : 0;
      for (int turn = 0; turn < controllers; turn++) {
        int controller = (first + turn) % controllers;
        List<Op> writes = scripts.get(controller).views().get(view);
        if (controllers > 1 && !writes.isEmpty() && selected != 1 << controller) {
          selected = 1 << controller;
          ops.add(new Op.Select(selected));
        }
        ops.addAll(writes);
      }
    }

    public void add(Op op) {
      ops.add(op);
    }

    /** Call this where firmware, or a loop's jump, may have selected another controller. */
    public void forgetSelection() {
      selected = NOT_KNOWN;
    }

    public InstructionStream build() {
      return new InstructionStream(ops);
    }

    /**
     * A stream, and what it leaves in each controller.
     *
     * @param optimal whether no stream costs less
     */
    public record PlannedStream(InstructionStream stream, List<Memory> end, boolean optimal) {}
  }
}
