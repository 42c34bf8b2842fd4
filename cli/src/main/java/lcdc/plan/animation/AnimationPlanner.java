package lcdc.plan.animation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import lcdc.diagnostic.Progress;
import lcdc.display.Display;
import lcdc.font.Glyph;
import lcdc.plan.Goal;
import lcdc.plan.Memory.Origin;
import lcdc.plan.Score;
import lcdc.plan.Slots;
import lcdc.plan.write.ControllerArea;
import lcdc.plan.write.ScriptWriter;
import lcdc.plan.write.ScriptWriter.Script;
import lcdc.plan.write.StreamBuilder;
import lcdc.plan.write.StreamBuilder.PlannedStream;
import lcdc.screen.Animation;
import lcdc.screen.Screen;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;
import org.jspecify.annotations.Nullable;

/** Plans the stream of an animation. It is never worse than the frames planned one by one. */
public final class AnimationPlanner {
  private final Display display;
  private final List<ControllerArea> areas;
  private final Slots lasting;
  private final Progress progress;

  /**
   * Prepares for the animations of one layout.
   *
   * @param lasting the glyphs whose slots no stream may give to another
   */
  public AnimationPlanner(Display display, Goal goal, Slots lasting, Progress progress) {
    this.display = display;
    this.areas = ControllerArea.of(display, goal);
    this.lasting = lasting;
    this.progress = progress;
  }

  /**
   * Plans one animation.
   *
   * @param fields the slots of its fields' glyphs
   * @param keepsBudget whether no frame of a stream takes too long. If the cheapest stream fails
   *     this, the cheapest that passes is taken, should there be one
   */
  public PlannedStream plan(
      Origin origin, Animation animation, Slots fields, Predicate<InstructionStream> keepsBudget) {
    List<ScriptSearch> searches = new ArrayList<>();
    List<List<Script>> candidates = new ArrayList<>();
    for (ControllerArea area : areas) {
      ScriptSearch search = searchFor(area, origin, animation, fields);
      List<Script> scripts = search.cheapest();
      if (scripts.isEmpty()) {
        throw ScriptWriter.cannotBeSteady(animation.name(), animation.location());
      }
      searches.add(search);
      candidates.add(scripts);
    }
    Contest contest = new Contest(origin, animation, stream -> true);
    contest.enterEach(candidates);
    if (areas.size() > 1) {
      contest.enterEach(sharingClear(origin, animation, fields));
    }
    PlannedStream cheapest = requireNonNull(contest.winner);
    if (keepsBudget.test(cheapest.stream())) {
      return cheapest;
    }
    Contest withinBudget = new Contest(origin, animation, keepsBudget);
    withinBudget.enterEach(searches.stream().map(ScriptSearch::modest).toList());
    return requireNonNullElse(withinBudget.winner, cheapest);
  }

  private ScriptSearch searchFor(
      ControllerArea area, Origin origin, Animation animation, Slots fields) {
    ViewChooser chooser = new ViewChooser(area, origin, animation, fields, lasting);
    return new ScriptSearch(area, origin, animation, chooser, progress);
  }

  /** The scripts of two controllers that each pay half for Clear; none unless both would use it. */
  private List<List<Script>> sharingClear(Origin origin, Animation animation, Slots fields) {
    ScriptSearch upper = searchFor(areas.get(0).sharingClear(), origin, animation, fields);
    ScriptSearch lower = searchFor(areas.get(1).sharingClear(), origin, animation, fields);
    return upper.mayWantClear() && lower.mayWantClear()
        ? List.of(upper.cheapest(), lower.cheapest())
        : List.of(List.of(), List.of());
  }

  /** Keeps the stream that really costs least, since a script's own cost leaves out some things. */
  private final class Contest {
    private final Origin origin;
    private final Animation animation;
    private final Predicate<InstructionStream> admits;
    private @Nullable PlannedStream winner;

    Contest(Origin origin, Animation animation, Predicate<InstructionStream> admits) {
      this.origin = origin;
      this.animation = animation;
      this.admits = admits;
    }

    /** Enters every way to take one script for each controller. */
    void enterEach(List<List<Script>> byController) {
      for (Script upper : byController.get(0)) {
        if (byController.size() == 1) {
          enter(List.of(upper));
        } else {
          byController.get(1).forEach(lower -> enter(List.of(upper, lower)));
        }
      }
    }

    private Score scoreOf(InstructionStream stream) {
      return Score.of(stream, display, areas.get(0).measure());
    }

    private void enter(List<Script> scripts) {
      InstructionStream stream = assemble(origin, animation, scripts);
      if ((winner == null || scoreOf(stream).beats(scoreOf(winner.stream())))
          && admits.test(stream)) {
        winner = new PlannedStream(stream, scripts.stream().map(Script::end).toList(), false);
      }
    }
  }

  /** The slots for a screen that shares the display with no other, given what that holds now. */
  public Slots slotsNearest(Origin origin, Screen screen) {
    Animation still =
        new Animation(screen.name(), List.of(new Animation.Frame(screen, 1)), false, null);
    List<Map<Glyph, Integer>> slots = new ArrayList<>();
    Slots none = Slots.none(display);
    for (ControllerArea area : areas) {
      ViewChooser chooser = new ViewChooser(area, origin, still, none, none);
      slots.add(chooser.views(chooser.noShifts(), SlotSchedule.Foresight.NONE).get(0).slots());
    }
    return new Slots(display.font(), slots);
  }

  private InstructionStream assemble(Origin origin, Animation animation, List<Script> scripts) {
    StreamBuilder builder = new StreamBuilder(areas.get(0), origin);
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
}
