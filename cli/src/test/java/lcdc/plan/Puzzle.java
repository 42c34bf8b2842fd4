package lcdc.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lcdc.display.Bus;
import lcdc.display.Bus.Backpack;
import lcdc.display.ControllerProfile;
import lcdc.display.ControllerProfile.Timing;
import lcdc.display.Display;
import lcdc.display.Displays;
import lcdc.display.Geometry;
import lcdc.display.Geometry.Ddram;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.plan.Memory.Origin;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen;
import lcdc.screen.Screen.Cursor;

/**
 * A task for a shrunken controller, with a character for each cell. The digits 0 and 1 show the two
 * glyphs, which have those slots.
 *
 * @param ddram at the start, by index
 * @param wrongRows a bit for each byte of CGRAM that must be rewritten
 * @param control the Display Control instruction in force at the start
 * @param frames what to show in turn, in reading order
 * @param cursor that of the last frame, or null
 */
record Puzzle(
    Display display,
    Goal goal,
    String ddram,
    int wrongRows,
    int control,
    List<String> frames,
    Cursor cursor) {
  static final char UNKNOWN = '?';

  /** A cell of a field that must be left alone. */
  static final char KEPT = '=';

  static final int GLYPH_ROWS = 16;
  private static final List<Glyph> GLYPHS =
      List.of(Glyph.of(1, 2, 3, 4, 5, 6, 7, 8), Glyph.of(9, 10, 11, 12, 13, 14, 15, 16));

  /** Two rows on two lines, with any bus and either controller. */
  static Display anyDisplay(Random random, int columns, int lineLength) {
    Ddram ddram = new Ddram(2, lineLength);
    Display display =
        Displays.withController(
            Displays.withReservedSlots(
                Displays.of(
                    new Geometry("shrunken", columns, 2, 1, ddram, List.of(0, Ddram.SECOND_LINE))),
                List.of(2, 3, 4, 5, 6, 7)),
            random.nextInt(5) == 0
                ? ControllerProfile.builtIn("plain")
                : ControllerProfile.standard());
    // With so few cells, Clear has a chance only if it is shrunk as well.
    if (random.nextBoolean()) {
      display = display.withTiming(new Timing(56, 62, 60 + random.nextInt(300)));
    }
    int bus = random.nextInt(4);
    return bus < 2
        ? display
        : display.withBus(new Bus.Expander(Backpack.COMMON, bus == 2 ? 100 : 400));
  }

  Origin origin() {
    List<Integer> cgram = new ArrayList<>();
    for (int row = 0; row < FontSize.CGRAM_BYTES; row++) {
      boolean isRight = row < GLYPH_ROWS && (wrongRows >> row & 1) == 0;
      cgram.add(isRight ? GLYPHS.get(row / 8).row(row % 8) : Memory.UNKNOWN);
    }
    List<Integer> codes = ddram.chars().map(Puzzle::codeOf).boxed().toList();
    return new Origin(List.of(new Memory(codes, cgram, control)), false);
  }

  Slots slots() {
    return new Slots(display.font(), List.of(Map.of(GLYPHS.get(0), 0, GLYPHS.get(1), 1)));
  }

  Screen screen(int frame) {
    String cells = frames.get(frame);
    int columns = display.geometry().columns();
    int kept = cells.indexOf(KEPT);
    return new Screen(
        "s",
        new Grid<>(columns, 2, cells.chars().mapToObj(Puzzle::symbolOf).toList()),
        kept < 0
            ? List.of()
            : List.of(
                new PlacedField(
                    RandomLayouts.field("f", 1, List.of()), kept / columns, kept % columns, null)),
        cursor,
        null);
  }

  private static int codeOf(int cell) {
    return cell == UNKNOWN || cell == KEPT
        ? Memory.UNKNOWN
        : Character.isDigit(cell) ? cell - '0' : cell;
  }

  private static Symbol symbolOf(int cell) {
    return Character.isDigit(cell)
        ? new Symbol.Custom(GLYPHS.get(cell - '0'))
        : new Symbol.Code(cell == KEPT ? ' ' : cell);
  }
}
