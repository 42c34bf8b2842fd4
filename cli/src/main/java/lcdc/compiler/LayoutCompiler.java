package lcdc.compiler;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdc.compiler.CompiledStream.SingleStream;
import lcdc.compiler.CompiledStream.StreamRole;
import lcdc.diagnostic.Progress;
import lcdc.display.Display;
import lcdc.plan.FixedStreams;
import lcdc.plan.Goal;
import lcdc.plan.Memory.Origin;
import lcdc.plan.Slots;
import lcdc.plan.animation.AnimationPlanner;
import lcdc.plan.screen.ScreenPlanner;
import lcdc.plan.slots.SlotPlan;
import lcdc.plan.write.StreamBuilder.PlannedStream;
import lcdc.screen.Animation;
import lcdc.screen.Layout;
import lcdc.screen.Layout.Transition;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen;
import lcdc.stream.Cost;
import lcdc.stream.InstructionStream;
import org.jspecify.annotations.Nullable;

/** Compiles one layout. Every stream that it gives has been replayed in the emulator. */
public final class LayoutCompiler {
  private final Layout layout;
  private final Display display;
  private final Goal goal;
  private final Progress progress;
  private final SlotPlan slotPlan;
  private final ScreenPlanner screens;
  private final Origins origins;
  private final PlainRewrite plainRewrite;

  public LayoutCompiler(Layout layout, Goal goal, Progress progress) {
    this(layout, goal, progress, SlotPlan.of(layout));
  }

  private LayoutCompiler(Layout layout, Goal goal, Progress progress, SlotPlan slotPlan) {
    this.layout = layout;
    this.display = layout.display();
    if (!display.controller().isBuiltIn()) {
      ReplayCheck.checkProfile(display);
    }
    this.goal = goal;
    this.progress = progress;
    this.slotPlan = slotPlan;
    this.screens = new ScreenPlanner(display, goal, slotPlan.lasting());
    this.origins = new Origins(layout, slotPlan, screens);
    this.plainRewrite = new PlainRewrite(display, origins.cursorMayShow());
  }

  /** Every stream of the layout, for a header: they count on {@code setup} having been played. */
  public Program program() {
    List<CompiledStream> streams = new ArrayList<>(fixedStreams());
    Origin ready = origins.afterSetup(new Start.Ready());
    Map<String, Origin> showing = new HashMap<>();
    int done = 0;
    int total = layout.screens().size() + layout.transitions().size();
    for (Screen screen : layout.screens()) {
      streams.add(draw(new CompiledStream.Draws(screen), ready, screen, List.of()).compiled());
      progress.report("planning screens", ++done, total);
    }
    for (Transition transition : layout.transitions()) {
      Screen from = transition.from();
      if (!showing.containsKey(from.name())) {
        showing.put(from.name(), origins.afterSetup(new Start.Showing(from)));
      }
      streams.add(change(requireNonNull(showing.get(from.name())), transition).compiled());
      progress.report("planning screens", ++done, total);
    }
    for (Animation animation : layout.animations()) {
      streams.add(play(ready, animation).compiled());
    }
    Map<String, Slots> slots = new HashMap<>();
    layout.names().forEach(name -> slots.put(name, slotPlan.slotsOf(name)));
    return new Program(layout, streams, slots, null);
  }

  /** The stream of one of the layout's screens or animations, by its name. */
  public SingleStream single(String name, Start start) {
    Origin origin = origins.of(start);
    Optional<Screen> named = layout.screen(name);
    if (named.isEmpty()) {
      return play(origin, layout.animation(name).orElseThrow());
    }
    Screen screen = named.get();
    if (start instanceof Start.Showing showing) {
      return change(origin, new Transition(showing.screen(), screen, screen.location()));
    }
    StreamRole role = new CompiledStream.Draws(screen);
    if (start instanceof Start.Known && layout.names().size() == 1 && screen.fields().isEmpty()) {
      // No other stream has to fit this one, so its glyphs can stay where they are.
      Slots slots = animations().slotsNearest(origin, screen);
      SlotPlan nearest = new SlotPlan(Map.of(name, slots), Slots.none(display));
      return new LayoutCompiler(layout, goal, progress, nearest)
          .draw(role, origin, screen, List.of());
    }
    return draw(role, origin, screen, List.of());
  }

  /** The stream that {@link #single} has made of a screen, with the memory before and after it. */
  public ScreenChange changeOf(SingleStream single, Screen screen, Start start) {
    return new ScreenChange(
        display,
        origins.of(start),
        single.compiled().stream(),
        single.end().orElseThrow().controllers(),
        screen.cursor());
  }

  /** The stream from power-on of a screen or animation, with the examples in its fields. */
  public InstructionStream preview(String name) {
    Origin origin = origins.of(new Start.PowerOn());
    Optional<Screen> screen = layout.screen(name).map(Screen::withExamples);
    SingleStream single =
        screen.isPresent()
            ? draw(new CompiledStream.Draws(screen.get()), origin, screen.get(), List.of())
            : play(origin, layout.animation(name).orElseThrow().withExamples());
    return single.compiled().stream();
  }

  private List<CompiledStream> fixedStreams() {
    InstructionStream reset = FixedStreams.reset(display);
    InstructionStream rest = FixedStreams.rest(display, origins.cursorMayShow());
    InstructionStream setup = screens.setup(origins.beforeSetup()).stream();
    ReplayCheck.checkFixedStreams(display, reset, setup, rest, slotPlan.lasting());
    return List.of(
        fixed(CompiledStream.Fixed.RESET, reset, 0),
        fixed(CompiledStream.Fixed.SETUP, setup, slotPlan.lasting().count()),
        fixed(CompiledStream.Fixed.REST, rest, 0));
  }

  private CompiledStream fixed(StreamRole role, InstructionStream stream, int slots) {
    Cost cost = Cost.of(stream, display);
    return new CompiledStream(role, stream, cost, cost, slots, true, null);
  }

  private SingleStream change(Origin origin, Transition transition) {
    Screen to = transition.to();
    List<PlacedField> kept = to.fieldsLeftAloneAfter(transition.from());
    return draw(new CompiledStream.Changes(transition), origin, to, kept);
  }

  private SingleStream draw(StreamRole role, Origin origin, Screen screen, List<PlacedField> kept) {
    Slots slots = slotPlan.slotsOf(screen.name());
    PlannedStream planned = screens.draw(origin, screen, slots, kept);
    InstructionStream stream = afterReset(origin, planned);
    replay(role, origin).checkScreen(stream, screen, slots, kept);
    return finished(
        role, stream, planned, plainRewrite.of(List.of(screen), origin.justReset()), null);
  }

  private SingleStream play(Origin origin, Animation animation) {
    StreamRole role = new CompiledStream.Plays(animation);
    Slots fieldSlots = slotPlan.slotsOf(animation.name());
    PlannedStream planned =
        animations()
            .plan(
                origin,
                animation,
                fieldSlots,
                frames -> Budget.isKept(frames, display, goal.budgetMicros()));
    InstructionStream stream = afterReset(origin, planned);
    replay(role, origin).checkAnimation(stream, animation, fieldSlots);
    return finished(
        role,
        stream,
        planned,
        plainRewrite.of(animation, origin.justReset()),
        new Optimality(display, goal, origin, animation, stream));
  }

  private AnimationPlanner animations() {
    return new AnimationPlanner(display, goal, slotPlan.lasting(), progress);
  }

  private ReplayCheck replay(StreamRole role, Origin origin) {
    return new ReplayCheck(role, display, origin, slotPlan.lasting(), goal.steady());
  }

  private InstructionStream afterReset(Origin origin, PlannedStream planned) {
    return origin.justReset()
        ? FixedStreams.reset(display).then(planned.stream())
        : planned.stream();
  }

  private SingleStream finished(
      StreamRole role,
      InstructionStream stream,
      PlannedStream planned,
      PlainRewrite.Estimate plain,
      @Nullable Optimality optimality) {
    return new SingleStream(
        new CompiledStream(
            role,
            stream,
            Cost.of(stream, display),
            plain.cost(),
            plain.mostGlyphs(),
            planned.optimal(),
            optimality),
        stream.loops() ? Optional.empty() : Optional.of(new Start.Known(planned.end())));
  }
}
