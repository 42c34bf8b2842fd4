package lcdc.plan.animation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lcdc.diagnostic.Progress;
import lcdc.display.Display;
import lcdc.font.Glyph;
import lcdc.plan.Goal;
import lcdc.plan.Memory.Origin;
import lcdc.plan.Slots;
import lcdc.plan.write.ControllerArea;
import lcdc.plan.write.ScriptWriter;
import lcdc.plan.write.ScriptWriter.Script;
import lcdc.plan.write.ScriptWriter.StreamBuilder;
import lcdc.plan.write.ScriptWriter.StreamBuilder.PlannedStream;
import lcdc.screen.Animation;
import lcdc.screen.Screen;
import lcdc.stream.Cost;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;

/** Plans the stream of an animation. It is never worse than the frames planned one by one. */
public final class AnimationPlanner {
  /** For time, a loop's laps matter more than the way into it. */
  private static final int LAPS_WEIGHED = 8;

  private final Display display;
  private final Goal goal;
  private final Slots lasting;
  private final Progress progress;

  /**
   * Prepares for the animations of one layout.
   *
   * @param lasting the glyphs whose slots no stream may give to another
   */
  public AnimationPlanner(Display display, Goal goal, Slots lasting, Progress progress) {
    this.display = display;
    this.goal = goal;
    this.lasting = lasting;
    this.progress = progress;
  }

  /**
   * Plans one animation.
   *
   * @param fields the slots of its fields' glyphs
   */
  public PlannedStream plan(Origin origin, Animation animation, Slots fields) {
    String task = "planning " + animation.name();
    long steps = 2L * animation.frames().size();
    List<List<Script>> candidates = new ArrayList<>();
    List<Script> best = new ArrayList<>();
    for (ControllerArea area : ControllerArea.of(display, goal)) {
      List<Script> scripts =
          new CandidateScripts(area, origin, animation, fields, lasting)
              .candidates(step -> progress.report(task, step, steps));
      if (scripts.isEmpty()) {
        throw ScriptWriter.cannotBeSteady(animation.name(), animation.location());
      }
      candidates.add(scripts);
      best.add(scripts.get(0));
    }

    InstructionStream stream = assemble(origin, animation, best);
    Score frameByFrame = score(stream);
    Score bestScore = frameByFrame;
    for (int controller = 0; controller < best.size(); controller++) {
      List<Script> scripts = candidates.get(controller);
      for (Script script : scripts.subList(1, scripts.size())) {
        List<Script> trial = new ArrayList<>(best);
        trial.set(controller, script);
        InstructionStream trialStream = assemble(origin, animation, trial);
        Score score = score(trialStream);
        if (score.once() <= frameByFrame.once() && score.beats(bestScore)) {
          best = trial;
          stream = trialStream;
          bestScore = score;
        }
      }
    }
    return new PlannedStream(stream, best.stream().map(Script::end).toList(), false);
  }

  /** The slots for a screen that shares the display with no other, given what that holds now. */
  public Slots slotsNearest(Origin origin, Screen screen) {
    Animation still =
        new Animation(screen.name(), List.of(new Animation.Frame(screen, 1)), false, null);
    List<Map<Glyph, Integer>> slots = new ArrayList<>();
    Slots none = Slots.none(display);
    for (ControllerArea area : ControllerArea.of(display, goal)) {
      slots.add(new CandidateScripts(area, origin, still, none, none).firstSlots());
    }
    return new Slots(display.font(), slots);
  }

  private static InstructionStream assemble(
      Origin origin, Animation animation, List<Script> scripts) {
    StreamBuilder builder = new StreamBuilder(origin);
    List<Animation.Frame> frames = animation.frames();
    int frameTime = 0;
    for (int i = 0; i < frames.size() + (animation.loops() ? 1 : 0); i++) {
      Animation.Frame frame = frames.get(i % frames.size());
      builder.addView(scripts, i);
      if (frame.holdMillis() != frameTime) {
        frameTime = frame.holdMillis();
        builder.add(new Op.FrameTime(frameTime));
      }
      if (animation.loops() && i == 0) {
        builder.add(Op.Mark.LOOP_START);
        builder.forgetSelection();
      }
      builder.add(i < frames.size() ? Op.Mark.HOLD : Op.Mark.LOOP_END);
      if (!frame.screen().fields().isEmpty()) {
        builder.forgetSelection();
      }
    }
    return builder.build();
  }

  /** The measure of the goal, for one lap and for several; and the other measure, for ties. */
  private record Score(long once, long weighed, long other) {
    boolean beats(Score rival) {
      return weighed != rival.weighed ? weighed < rival.weighed : other < rival.other;
    }
  }

  private Score score(InstructionStream stream) {
    Cost cost = Cost.of(stream, display);
    if (goal.measure() == Goal.Measure.SIZE) {
      return new Score(cost.bytes(), cost.bytes(), cost.nanos());
    }
    long furtherLaps =
        stream.loops() ? (LAPS_WEIGHED - 1) * Cost.of(stream.lap(), display).nanos() : 0;
    return new Score(cost.nanos(), cost.nanos() + furtherLaps, cost.bytes());
  }
}
