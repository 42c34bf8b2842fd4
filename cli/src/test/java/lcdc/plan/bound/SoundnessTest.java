package lcdc.plan.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdc.compiler.LayoutCompiler;
import lcdc.compiler.Optimality;
import lcdc.compiler.Start;
import lcdc.diagnostic.BadInputException;
import lcdc.diagnostic.Progress;
import lcdc.display.Bus;
import lcdc.display.ControllerProfile;
import lcdc.display.Display;
import lcdc.display.Displays;
import lcdc.display.Driver;
import lcdc.display.Geometry;
import lcdc.display.Geometry.Ddram;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.plan.Goal;
import lcdc.plan.Goal.Measure;
import lcdc.plan.RandomLayouts;
import lcdc.plan.bound.RandomStreams.Played;
import lcdc.screen.Animation;
import lcdc.screen.Layout;
import lcdc.screen.Screen;
import lcdc.stream.Instruction;
import lcdc.stream.InstructionStream;
import lcdc.stream.Op;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Looks for a stream that costs less than the bound. Each test also counts the streams that meet
 * it, since a bound of 0 would pass too. {@code -Dlcdc.seed=N} tries other cases, and {@code
 * -Dlcdc.times=N} more.
 */
@Tag("slow")
class SoundnessTest {
  private static final long SEED = Long.getLong("lcdc.seed", 1);
  private static final int MORE = Integer.getInteger("lcdc.times", 1);

  /** The bytes of a frame time and of the end. */
  private static final int FIXED_BYTES = 4;

  /** Displays so small that every state can be listed. */
  enum Shrunken {
    TWO_LINES(2, 2, 3, "a ", ""),
    LONG_LINE(1, 2, 5, "ab", ""),
    NOTHING_HIDDEN(1, 5, 5, "ab", ""),
    THREE_LINES(3, 1, 2, "ab", ""),
    PLAIN(2, 3, 3, "a ", ""),
    CURSOR(1, 3, 4, "a ", ""),
    TWO_CONTROLLERS(1, 2, 2, "ab", ""),
    GLYPHS(1, 2, 2, "a\0\1", "10000001"),
    GLYPH_ROWS(1, 3, 3, "a\0", "01101000");

    @SuppressWarnings("ImmutableEnumChecker")
    private final Display display;

    private final String codes;

    /** The rows in which glyphs differ. */
    private final String rows;

    Shrunken(int lines, int columns, int length, String codes, String rows) {
      int controllers = name().equals("TWO_CONTROLLERS") ? 2 : 1;
      Ddram ddram = new Ddram(lines, length, 0x10);
      List<Integer> starts = List.of(0x00, 0x10, 0x20).subList(0, lines);
      Geometry size =
          new Geometry(name(), columns, lines * controllers, controllers, ddram, starts);
      int slots = (int) codes.chars().filter(code -> code < ' ').count();
      this.display =
          Displays.withController(
              Displays.withReservedSlots(
                  Displays.of(size), List.of(0, 1, 2, 3, 4, 5, 6, 7).subList(slots, 8)),
              ControllerProfile.builtIn(name().equals("PLAIN") ? "plain" : "hd44780"));
      this.codes = codes;
      this.rows = rows;
    }

    Chips start() {
      int size = display.geometry().ddram().size();
      String ddram =
          (this == TWO_LINES || this == PLAIN ? Chip.UNKNOWN + codes : codes)
              .repeat(size)
              .substring(0, size);
      Chip chip = Chip.atRest(ddram, "\0".repeat(FontSize.CGRAM_BYTES));
      return new Chips(Collections.nCopies(display.geometry().controllers(), chip), 1);
    }

    StateGraph graph() {
      List<Op> ops = new ArrayList<>();
      Ddram ddram = display.geometry().ddram();
      for (int index = 0; index < ddram.size(); index++) {
        ops.add(new Instruction.SetDdramAddress(ddram.addressOf(index)).op());
      }
      for (int row = 0; row < 8 * display.freeSlots().size(); row++) {
        ops.add(new Instruction.SetCgramAddress(row).op());
      }
      Stream.of(0x01, 0x02, 0x04, 0x05, 0x06, 0x07, 0x18, 0x1C)
          .map(Op.Command::new)
          .forEach(ops::add);
      (rows.isEmpty() ? codes : codes + "\0\1")
          .chars()
          .distinct()
          .forEach(code -> ops.add(new Op.Data(code)));
      if (this == CURSOR) {
        Stream.of(0x0C, 0x0E).map(Op.Command::new).forEach(ops::add);
      } else if (this == TWO_CONTROLLERS) {
        ops.removeAll(List.of(new Op.Command(0x04), new Op.Command(0x05)));
        Stream.of(1, 2, 3).map(Op.Select::new).forEach(ops::add);
      }
      return new StateGraph(
          display, start(), ops, (op, chips) -> keepsToAlphabet(chips.all().get(0)));
    }

    private boolean keepsToAlphabet(Chip chip) {
      int usable = 8 * display.freeSlots().size();
      for (int row = 0; !rows.isEmpty() && row <= usable; row++) {
        if (chip.cgram().charAt(row) != 0 && (row == usable || rows.charAt(row % 8) == '0')) {
          return false;
        }
      }
      return chip.cgramAddress() <= usable
          && chip.ddram().chars().allMatch(code -> code >= ' ' || codes.indexOf(code) >= 0);
    }
  }

  @ParameterizedTest
  @EnumSource
  void dijkstraFindsNothingCheaper(Shrunken kind) {
    Random random = new Random(SEED);
    StateGraph graph = kind.graph();
    int cases = 24 * MORE;
    int met = 0;
    for (int i = 0; i < cases; i++) {
      boolean loops = i % 4 == 0;
      Display display = RandomStreams.withAnyCosts(random, kind.display);
      Measure measure = loops || random.nextInt(3) > 0 ? Measure.TIME : Measure.SIZE;
      int count = 2 + random.nextInt(loops ? 2 : 4);
      List<Screen> screens =
          random.nextBoolean() ? graph.anyScreens(random, count) : graph.nearScreens(random, count);
      List<Animation.Frame> frames = screens.stream().map(s -> new Animation.Frame(s, 1)).toList();
      Animation animation = new Animation("run", frames, loops, null);

      long bound =
          LowerBound.of(display, new Goal(measure, false), kind.start().origin(), animation)
              - (measure == Measure.SIZE ? FIXED_BYTES + frames.size() : 0);

      StateGraph.Search search = graph.new Search(display, measure, screens, bound);
      long optimum = loops ? search.lap() : search.once();
      assertThat(optimum)
          .as("%s, %s, %s: %s", display.bus(), display.timing(), measure, animation)
          .isGreaterThanOrEqualTo(bound);
      met += optimum == bound ? 1 : 0;
    }
    assertThat(met).isPositive();
  }

  /** Each stream is changed at random, and a change is kept if it comes as near the bound. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noStreamCanBeBredThatIsCheaper(boolean loops) {
    Random random = new Random(SEED);
    int cases = (loops ? 15 : 90) * MORE;
    int met = 0;
    for (int i = 0; i < cases; i++) {
      Geometry geometry = Geometry.ALL.get(i % Geometry.ALL.size());
      Display display =
          Displays.withReservedSlots(
              RandomStreams.withAnyCosts(random, RandomLayouts.display(random, geometry)),
              List.of());
      Goal goal = new Goal(loops || random.nextInt(3) > 0 ? Measure.TIME : Measure.SIZE, false);
      RandomStreams streams = new RandomStreams(random, display);
      List<Op> ops = null;
      long leastSlack = Long.MAX_VALUE;
      for (int tries = 0, judged = 0; tries < 500 && judged < (loops ? 8 : 25); tries++) {
        List<Op> trial = ops == null ? streams.ops() : streams.mutated(ops);
        Played played = loops ? streams.lap(trial) : streams.once(trial);
        if (played != null) {
          long slack =
              costOf(played, display, goal.measure())
                  - LowerBound.of(display, goal, streams.origin(), played.animation());
          assertThat(slack)
              .as(
                  "case %d, %s, %s, %s, %s: %s",
                  i, geometry, display.bus(), display.timing(), goal, trial)
              .isNotNegative();
          ops = slack <= leastSlack ? trial : ops;
          leastSlack = Math.min(leastSlack, slack);
          judged++;
        }
      }
      met += leastSlack == 0 ? 1 : 0;
    }
    assertThat(met).isPositive();
  }

  /** These have fields, cursors, steady cells, lasting glyphs and every kind of start. */
  @Test
  void noPlannedStreamIsCheaper() {
    comparePlanned(
        (random, display) -> {
          RandomLayouts layouts = new RandomLayouts(random, display);
          return layouts.layout(1, List.of(layouts.animation(1 + random.nextInt(8))));
        });
  }

  /** Little but the loading of glyphs counts here: they are alike, and few slots are free. */
  @Test
  void noPlannedStreamOfGlyphsIsCheaper() {
    comparePlanned(
        (random, display) -> {
          int slots = 1 + random.nextInt(3);
          List<Symbol> symbols = new ArrayList<>(List.of(new Symbol.Code('a')));
          int[] rows = new int[display.font().rows()];
          for (int glyph = 2 + random.nextInt(4); glyph > 0; glyph--) {
            random.ints(1 + random.nextInt(2), 0, rows.length).forEach(y -> rows[y]++);
            symbols.add(new Symbol.Custom(Glyph.of(rows)));
          }
          Geometry size = display.geometry();
          Grid<Symbol> cells = Grid.filled(size.columns(), size.rows(), Symbol.Code.BLANK);
          Screen blank = new Screen("blank", cells, List.of(), null, null);
          List<Animation.Frame> frames = new ArrayList<>();
          int width = 1 + random.nextInt(2);
          for (int frame = 2 + random.nextInt(6); frame > 0; frame--) {
            Symbol symbol = symbols.get(random.nextInt(symbols.size()));
            cells = cells.overlaid(0, 3 * random.nextInt(slots), Grid.filled(width, 1, symbol));
            frames.add(new Animation.Frame(new Screen("", cells, List.of(), null, null), 1));
          }
          return new Layout(
              Displays.withReservedSlots(
                  display, IntStream.range(slots, display.font().slots()).boxed().toList()),
              List.of(blank),
              List.of(),
              List.of(new Animation("run", frames, random.nextBoolean(), null)),
              Map.of(),
              Map.of());
        });
  }

  private static void comparePlanned(BiFunction<Random, Display, Layout> layouts) {
    Random random = new Random(SEED);
    int cases = 60 * MORE;
    int met = 0;
    for (int i = 0; i < cases; i++) {
      Display display = RandomLayouts.display(random, Geometry.ALL.get(i % Geometry.ALL.size()));
      if (random.nextInt(3) == 0 && display.bus() instanceof Bus.Parallel) {
        display = Displays.withDriver(display, Driver.Library.LIQUID_CRYSTAL.on(display.bus()));
      }
      Layout layout = layouts.apply(random, display);
      Start start =
          List.of(
                  new Start.PowerOn(),
                  new Start.Ready(),
                  new Start.Showing(layout.screens().get(0)))
              .get(random.nextInt(3));
      LayoutCompiler compiler =
          new LayoutCompiler(layout, RandomLayouts.goal(random), Progress.SILENT);
      Optimality planned;
      try {
        planned = compiler.single("run", start).compiled().optimality();
      } catch (BadInputException refusal) {
        assertThat(refusal).hasMessageContaining("--steady");
        continue;
      }
      assertThat(planned.bound()).as("case %d", i).isBetween(0L, planned.cost());
      met += planned.meetsBound() ? 1 : 0;
    }
    assertThat(met).isGreaterThan(cases / 20);
  }

  private static long costOf(Played played, Display display, Measure measure) {
    InstructionStream stream = played.stream();
    long first = StateGraph.cost(stream, display, measure);
    return played.animation().loops()
        ? StateGraph.cost(stream.then(stream), display, measure) - first
        : first;
  }
}
