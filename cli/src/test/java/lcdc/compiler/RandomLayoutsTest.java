package lcdc.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lcdc.compiler.CompiledStream.SingleStream;
import lcdc.diagnostic.Progress;
import lcdc.display.ControllerProfile;
import lcdc.display.Display;
import lcdc.display.Displays;
import lcdc.display.Driver;
import lcdc.display.Geometry;
import lcdc.display.settings.Given;
import lcdc.emulator.LcdModule;
import lcdc.emulator.StreamPlayer;
import lcdc.plan.Goal;
import lcdc.plan.Memory;
import lcdc.plan.RandomLayouts;
import lcdc.run.Seen;
import lcdc.screen.Animation;
import lcdc.screen.Layout;
import lcdc.screen.Screen;
import lcdc.stream.Cost;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;

/** Plays what the compiler gives on the emulator, and checks the dots without its replay's help. */
@Tag("slow")
class RandomLayoutsTest {
  private static final List<String> BUSES =
      List.of("bus: 4bit", "bus: 8bit", "bus: i2c", "backpack: mcp23008", "backpack: mcp23017");

  @Property(tries = 25, seed = "1", shrinking = ShrinkingMode.OFF)
  void screensComeOutRightFromGarbageOnEverySize(@ForAll long seed) {
    Random random = new Random(seed);
    for (Geometry geometry : Geometry.ALL) {
      Display display = RandomLayouts.display(random, geometry);
      Layout layout = new RandomLayouts(random, display).layout(2, List.of());
      LayoutCompiler compiler =
          new LayoutCompiler(layout, RandomLayouts.goal(random), Progress.SILENT);
      LcdModule module = LcdModule.atRest(display, seed);
      Start start = random.nextBoolean() ? new Start.Ready() : new Start.PowerOn();

      SingleStream first = compiler.single("s0", start);
      StreamPlayer.play(module, first.compiled().stream());
      assertShows(module, layout.screens().get(0));

      StreamPlayer.play(
          module, compiler.single("s1", first.end().orElseThrow()).compiled().stream());
      assertShows(module, layout.screens().get(1));
    }
  }

  @Property(tries = 2, seed = "5", shrinking = ShrinkingMode.OFF)
  void everyControllerShowsScreensAndAnimationsOnEveryBusAndSize(@ForAll long seed) {
    Random random = new Random(seed);
    int tried = 0;
    for (String controller : ControllerProfile.NAMES) {
      for (String bus : BUSES) {
        for (String size : List.of("8x1", "16x1", "16x2", "40x2", "16x3", "16x4", "20x4", "40x4")) {
          String clock =
              bus.endsWith("bit")
                  ? "font: 5x8"
                  : random.nextBoolean() ? "clock: 100kHz" : "clock: 400kHz";
          String[] settings = {
            "size: " + size, "controller: " + controller, bus, clock, "supply: 5V"
          };
          if (Given.messages(settings).stream().noneMatch(message -> message.contains("error"))) {
            checkFromGarbage(Given.display(settings), random);
            tried++;
          }
        }
      }
    }
    assertThat(tried).isEqualTo(208);
  }

  private static void checkFromGarbage(Display display, Random random) {
    RandomLayouts maker = new RandomLayouts(random, display);
    Animation animation = maker.animation(1 + random.nextInt(10));
    Layout layout = maker.layout(2, List.of(animation));
    LayoutCompiler compiler =
        new LayoutCompiler(layout, RandomLayouts.goal(random), Progress.SILENT);
    long seed = random.nextLong();
    LcdModule module =
        random.nextBoolean() ? LcdModule.cold(display, seed) : LcdModule.atRest(display, seed);

    SingleStream first = compiler.single("s0", new Start.PowerOn());
    StreamPlayer.play(module, first.compiled().stream());
    assertShows(module, layout.screens().get(0));
    StreamPlayer.play(module, compiler.single("s1", first.end().orElseThrow()).compiled().stream());
    assertShows(module, layout.screens().get(1));
    InstructionStream run = compiler.single("run", new Start.Ready()).compiled().stream();
    assertPlays(LcdModule.atRest(display, seed), run, animation, 2);
  }

  @Property(tries = 120, seed = "2", shrinking = ShrinkingMode.OFF)
  void anyChainOfAHeadersStreamsShowsTheRightDots(@ForAll long seed) {
    Random random = new Random(seed);
    Display display = anyDisplay(random);
    RandomLayouts maker = new RandomLayouts(random, display);
    Animation animation = maker.animation(1 + random.nextInt(6));
    Layout layout = maker.layout(1 + random.nextInt(5), List.of(animation));
    Map<String, InstructionStream> streams = new HashMap<>();
    for (CompiledStream compiled :
        new LayoutCompiler(layout, RandomLayouts.goal(random), Progress.SILENT)
            .program()
            .streams()) {
      streams.put(compiled.role().label(), compiled.stream());
    }
    LcdModule module = LcdModule.cold(display, seed);
    StreamPlayer.play(module, streams.get("reset"));
    StreamPlayer.play(module, streams.get("setup"));

    Screen showing = null;
    for (int step = 0; step < 20; step++) {
      if (random.nextInt(5) == 0) {
        assertPlays(module, streams.get("run"), animation, 2);
        StreamPlayer.play(module, streams.get("rest"));
        showing = null;
      }
      Screen next = layout.screens().get(random.nextInt(layout.screens().size()));
      boolean whole = showing == null || random.nextInt(4) == 0;
      StreamPlayer.play(
          module, streams.get(whole ? next.name() : showing.name() + " -> " + next.name()));
      assertShows(module, next);
      showing = next;
    }
  }

  @Property(tries = 250, seed = "3", shrinking = ShrinkingMode.OFF)
  void animationsShowEveryFrameAndCostNoMoreThanFrameByFrame(@ForAll long seed) {
    Random random = new Random(seed);
    Display display = anyDisplay(random);
    RandomLayouts maker = new RandomLayouts(random, display);
    Animation animation = maker.animation(1 + random.nextInt(40));
    Goal goal = RandomLayouts.goal(random);
    CompiledStream compiled =
        new LayoutCompiler(maker.layout(0, List.of(animation)), goal, Progress.SILENT)
            .single("run", new Start.Ready())
            .compiled();

    assertPlays(LcdModule.atRest(display, seed), compiled.stream(), animation, 4);
    // Every lap must start with the same slots, which frames taken one by one do not ensure. On a
    // 40x4, what two scripts have in common is partly luck.
    if (animation.screensWithNewFields().isEmpty()
        && display.geometry().controllers() == 1
        && !(animation.loops() && compiled.slots() > 0)) {
      boolean lapCounts = animation.loops() && goal.measure() == Goal.Measure.TIME;
      assertThat(measure(lapCounts ? compiled.stream().lap() : compiled.stream(), display, goal))
          .isLessThanOrEqualTo(frameByFrame(display, goal, animation, lapCounts ? 1 : 0));
    }
  }

  @Property(tries = 100, seed = "4", shrinking = ShrinkingMode.OFF)
  void noScreenCostsMoreThanThePlainRewriteThatStatisticsCompareItWith(@ForAll long seed) {
    Random random = new Random(seed);
    Layout layout = new RandomLayouts(random, anyDisplay(random)).layout(3, List.of());

    assertThat(new LayoutCompiler(layout, Goal.DEFAULT, Progress.SILENT).program().streams())
        .filteredOn(compiled -> compiled.role() instanceof CompiledStream.Draws)
        .allSatisfy(
            compiled ->
                assertThat(compiled.cost().nanos())
                    .isLessThanOrEqualTo(compiled.plainRewrite().nanos()));
  }

  /**
   * Each frame as the only screen of a layout, compiled from what the one before has left. The
   * first so many are not counted.
   */
  private static long frameByFrame(Display display, Goal goal, Animation animation, int skipped) {
    List<Screen> screens = new ArrayList<>();
    animation.frames().forEach(frame -> screens.add(frame.screen()));
    if (animation.loops()) {
      screens.add(screens.get(0));
    }
    boolean hasCursor = screens.stream().anyMatch(screen -> screen.cursor() != null);
    Memory unknown =
        Memory.filled(
            display.geometry().ddram(), Memory.UNKNOWN, hasCursor ? Memory.UNKNOWN : 0x0C);
    Start start = new Start.Known(Collections.nCopies(display.geometry().controllers(), unknown));
    long total = 0;
    for (int i = 0; i < screens.size(); i++) {
      Screen screen = screens.get(i);
      Layout layout =
          new Layout(display, List.of(screen), List.of(), List.of(), Map.of(), Map.of());
      SingleStream single =
          new LayoutCompiler(layout, goal, Progress.SILENT).single(screen.name(), start);
      total += i < skipped ? 0 : measure(single.compiled().stream(), display, goal);
      start = single.end().orElseThrow();
    }
    return total;
  }

  /** Of the writes alone, without what frames them. */
  private static long measure(InstructionStream stream, Display display, Goal goal) {
    List<Op> writes =
        stream.ops().stream()
            .filter(op -> op instanceof Op.Command || op instanceof Op.Data)
            .toList();
    Cost cost = Cost.of(new InstructionStream(writes), display);
    return goal.measure() == Goal.Measure.SIZE ? cost.bytes() - 1 : cost.nanos();
  }

  private static Display anyDisplay(Random random) {
    Display display =
        RandomLayouts.display(random, Geometry.ALL.get(random.nextInt(Geometry.ALL.size())));
    return random.nextInt(4) > 0
        ? display
        : Displays.withDriver(display, Driver.costing(1 + random.nextInt(400), display.bus()));
  }

  private static void assertPlays(
      LcdModule module, InstructionStream stream, Animation animation, int laps) {
    List<Animation.Frame> frames = animation.frames();
    List<Integer> holds = new ArrayList<>();
    StreamPlayer.play(
        module,
        stream,
        laps,
        millis -> {
          Animation.Frame frame = frames.get(holds.size() % frames.size());
          assertShows(module, frame.screen());
          assertThat(millis).isEqualTo(frame.holdMillis());
          holds.add(millis);
        });
    assertThat(holds).hasSize(frames.size() * (animation.loops() ? laps : 1));
    assertThat(module.faults()).isEmpty();
  }

  private static void assertShows(LcdModule module, Screen screen) {
    Seen.assertShows(module.glass(), screen, module.display(), screen.name());
    assertThat(module.faults()).isEmpty();
  }
}
