package lcdc.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import lcdc.diagnostic.Progress;
import lcdc.display.Display;
import lcdc.display.Displays;
import lcdc.display.Driver;
import lcdc.plan.animation.AnimationPlanner;
import lcdc.plan.bound.LowerBound;
import lcdc.plan.screen.ScreenPlanner;
import lcdc.screen.Animation;
import lcdc.screen.Screen;
import lcdc.screen.Screen.Cursor;
import lcdc.stream.InstructionStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Holds the planners against Dijkstra's search, on two lines of three or four cells. */
@Tag("slow")
@net.jqwik.api.Tag("slow")
class OptimalityTest {
  private static final int NO_CURSOR = 0x0C;
  private static final int ANIMATIONS = 60;

  @Property(tries = 600, seed = "1", shrinking = ShrinkingMode.OFF)
  void noSequenceOfSafeInstructionsShowsAScreenForLess(@ForAll long seed) {
    Puzzle puzzle = screenPuzzle(new Random(seed));
    Display display = puzzle.display();
    Screen screen = puzzle.screen(0);

    InstructionStream stream =
        new ScreenPlanner(display, puzzle.goal(), Slots.none(display))
            .draw(puzzle.origin(), screen, puzzle.slots(), screen.fields()).stream();

    Price price = Price.of(stream, display);
    assertThat(Dijkstra.optimum(puzzle, price)).as("%s%n%s", puzzle, stream.ops()).contains(price);
    if (screen.fields().isEmpty()) {
      assertThat(bound(puzzle))
          .as("%s", puzzle)
          .isLessThanOrEqualTo(price.in(puzzle.goal().measure()));
    }
  }

  @Test
  void animationsComeCloseToTheOptimum() {
    List<Double> ratios = new ArrayList<>();
    Random random = new Random(1);
    while (ratios.size() < ANIMATIONS) {
      Puzzle puzzle = animationPuzzle(random);
      Goal.Measure measure = puzzle.goal().measure();
      Price price = Price.of(planned(puzzle), puzzle.display());
      Price optimum = Dijkstra.optimum(puzzle, price).orElseThrow();
      assertThat(bound(puzzle)).as("%s", puzzle).isLessThanOrEqualTo(optimum.in(measure));
      ratios.add((double) price.in(measure) / optimum.in(measure));
    }

    DoubleSummaryStatistics gaps =
        ratios.stream().mapToDouble(ratio -> 100 * (ratio - 1)).summaryStatistics();
    System.out.printf(
        Locale.ROOT,
        "Of %d animations, %d are optimal. The gap is %.1f%% on average, and %.1f%% at most.%n",
        ratios.size(),
        ratios.stream().filter(ratio -> ratio == 1).count(),
        gaps.getAverage(),
        gaps.getMax());
    assertThat(gaps.getMin()).isZero();
    assertThat(gaps.getAverage()).isLessThanOrEqualTo(1);
    assertThat(ratios).filteredOn(ratio -> ratio == 1).hasSizeGreaterThanOrEqualTo(54);
    assertThat(gaps.getMax()).isLessThanOrEqualTo(10);
  }

  private static InstructionStream planned(Puzzle puzzle) {
    List<Animation.Frame> frames =
        IntStream.range(0, puzzle.frames().size())
            .mapToObj(frame -> new Animation.Frame(puzzle.screen(frame), 100))
            .toList();
    Slots none = Slots.none(puzzle.display());
    return new AnimationPlanner(puzzle.display(), puzzle.goal(), none, Progress.SILENT)
            .plan(puzzle.origin(), new Animation("run", frames, false, null), none, stream -> true)
            .stream();
  }

  /** Of the frames as an animation, less the bytes that a {@link Price} leaves out. */
  private static long bound(Puzzle puzzle) {
    List<Animation.Frame> frames =
        IntStream.range(0, puzzle.frames().size())
            .mapToObj(frame -> new Animation.Frame(puzzle.screen(frame), 100))
            .toList();
    Animation animation = new Animation("run", frames, false, null);
    long bound = LowerBound.of(puzzle.display(), puzzle.goal(), puzzle.origin(), animation);
    return puzzle.goal().measure() == Goal.Measure.SIZE ? bound - 5 : bound;
  }

  private static Puzzle screenPuzzle(Random random) {
    int length = 3 + random.nextInt(2);
    int columns = length - random.nextInt(2);
    Goal goal = RandomLayouts.goal(random);
    boolean hasGlyphs = length == 3 && !goal.steady() && random.nextBoolean();
    StringBuilder frame = cells(random, hasGlyphs ? " a01" : "  ab", 2 * columns);
    StringBuilder ddram = cells(random, "?", 2 * length);
    int keptPlace = random.nextInt(5) == 0 ? random.nextInt(frame.length()) : -1;
    int sameInTen = random.nextInt(10);
    for (int place = 0; place < frame.length(); place++) {
      if (place == keptPlace) {
        frame.setCharAt(place, Puzzle.KEPT);
      }
      if (place == keptPlace || random.nextInt(10) < sameInTen) {
        ddram.setCharAt(place / columns * length + place % columns, frame.charAt(place));
      }
    }
    int wrongRows = 0;
    for (int row = 0; hasGlyphs && row < 3; row++) {
      wrongRows |= 1 << (5 + random.nextInt(6));
    }
    Display display = Puzzle.anyDisplay(random, columns, length);
    if (random.nextInt(4) == 0) {
      display =
          Displays.withDriver(display, Driver.costing(1 + random.nextInt(400), display.bus()));
    }
    return new Puzzle(
        display,
        goal,
        ddram.toString(),
        wrongRows,
        List.of(NO_CURSOR, NO_CURSOR, 0x0E, Memory.UNKNOWN).get(random.nextInt(4)),
        List.of(frame.toString()),
        random.nextBoolean()
            ? null
            : new Cursor(random.nextInt(2), random.nextInt(columns), true, random.nextBoolean()));
  }

  /** Each frame is the one before it scrolled, or an earlier one again, or new. */
  private static Puzzle animationPuzzle(Random random) {
    String letters = random.nextBoolean() ? "ab" : "a ";
    List<String> frames = new ArrayList<>(List.of(cells(random, letters, 4).toString()));
    while (frames.size() < 5) {
      String last = frames.get(frames.size() - 1);
      String fresh = cells(random, letters, 4).toString();
      frames.add(
          switch (random.nextInt(4)) {
            case 0 -> fresh;
            case 1 -> frames.get(random.nextInt(frames.size()));
            default -> "" + last.charAt(1) + fresh.charAt(1) + last.charAt(3) + fresh.charAt(3);
          });
    }
    Display display = Puzzle.anyDisplay(random, 2, 3);
    String ddram = cells(random, random.nextBoolean() ? letters : "?", 6).toString();
    return new Puzzle(display, RandomLayouts.goal(random), ddram, 0, NO_CURSOR, frames, null);
  }

  private static StringBuilder cells(Random random, String letters, int count) {
    StringBuilder cells = new StringBuilder();
    random.ints(count, 0, letters.length()).forEach(i -> cells.append(letters.charAt(i)));
    return cells;
  }
}
