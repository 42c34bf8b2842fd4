package lcdc.plan.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdc.display.ControllerProfile.Capability;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Rom;
import lcdc.font.Symbol;
import lcdc.plan.Goal;
import lcdc.plan.Memory;
import lcdc.screen.Animation;
import lcdc.screen.PlacedField;
import lcdc.screen.Screen;
import lcdc.screen.Screen.Cursor;
import lcdc.stream.Instruction;

/** One controller's share of an animation, as steps. */
final class Steps {

  private final Display display;
  private final Geometry geometry;
  private final Goal goal;
  private final int controller;
  private final Animation animation;
  private final int firstRow;
  private final int endRow;
  private final List<Glyph> glyphs = new ArrayList<>();
  private final Map<Glyph, Integer> values = new HashMap<>();
  private final List<Integer> firstFrames = new ArrayList<>();

  /** What each frame shows, its fields included. */
  private final List<int[]> shown = new ArrayList<>();

  Steps(Display display, Goal goal, int controller, Animation animation) {
    this.display = display;
    this.geometry = display.geometry();
    this.goal = goal;
    this.controller = controller;
    this.animation = animation;
    this.firstRow = controller * geometry.rowsPerController();
    this.endRow = firstRow + geometry.rowsPerController();
    for (Animation.Frame frame : animation.frames()) {
      shown.add(valuesOf(frame.screen()));
    }
  }

  /** Every glyph that must be loaded at some time, by its number. They rise with first use. */
  List<Glyph> glyphs() {
    return glyphs;
  }

  /** The first frame that needs a glyph. */
  int firstFrameOf(int glyph) {
    return firstFrames.get(glyph);
  }

  /** From a start through every frame, and to rest unless the animation loops. */
  List<Step> from(Memory start) {
    int[] before = new int[start.ddram().size()];
    for (int cell = 0; cell < before.length; cell++) {
      int code = start.ddram().get(cell);
      before[cell] = code == Memory.UNKNOWN ? Step.GARBAGE : code;
    }
    boolean turns = shifts() && !isAtRest(0);
    Step.Allowed allowed = new Step.Allowed(turns, turns, goal.mayClear(), goal.mayClear());
    List<Step> steps = new ArrayList<>();
    steps.add(step(0, before, shown.get(0), start.control(), allowed));
    for (int frame = 1; frame < shown.size(); frame++) {
      steps.add(between(frame - 1, frame));
    }
    return steps;
  }

  /** From the last frame through every frame. */
  List<Step> lap() {
    List<Step> steps = new ArrayList<>();
    for (int frame = 0; frame < shown.size(); frame++) {
      steps.add(between(Math.floorMod(frame - 1, shown.size()), frame));
    }
    return steps;
  }

  private Step between(int previous, int frame) {
    int[] before = leftBy(previous);
    int[] wanted = shown.get(frame);
    int[] kept = overlaid(wanted, screen(frame).fieldsSharedWith(screen(previous)), Step.ANY);
    boolean clear = goal.mayClear() && Arrays.equals(kept, wanted);
    boolean turns = shifts() && !(isAtRest(previous) && isAtRest(frame));
    boolean shifts = turns;
    if (goal.steady()) {
      Glyph[] steady = steadyDots(before, kept);
      clear &= areBlank(steady);
      // A write with auto-shift can keep one such pair as it is, but nothing can keep two.
      shifts &= unlikeNeighbours(steady) < 2;
    }
    Step.Allowed allowed = new Step.Allowed(turns, shifts, goal.mayClear(), clear);
    return step(frame, before, kept, controlOf(previous), allowed);
  }

  private Step step(int frame, int[] before, int[] wanted, int control, Step.Allowed allowed) {
    Screen screen = screen(frame);
    Cursor cursor = screen.cursor();
    return new Step(
        frame,
        before,
        wanted,
        leftBy(frame),
        cursor != null && drives(cursor.row())
            ? geometry.indexOf(cursor.row(), cursor.column())
            : Cells.NONE,
        control != controlOf(frame),
        isAtRest(frame),
        cursor == null && !screen.fields().isEmpty(),
        allowed);
  }

  private int[] valuesOf(Screen screen) {
    int[] cells = new int[geometry.ddram().size()];
    Arrays.fill(cells, Step.ANY);
    Grid<Symbol> symbols = screen.filledCells();
    for (int row = firstRow; row < endRow; row++) {
      for (int column = 0; column < geometry.columns(); column++) {
        Symbol symbol = symbols.at(row, column);
        cells[geometry.indexOf(row, column)] =
            symbol instanceof Symbol.Custom custom
                ? valueOf(custom.glyph())
                : ((Symbol.Code) symbol).value();
      }
    }
    for (PlacedField placed : screen.fieldsOn(geometry, controller)) {
      for (Glyph glyph : placed.field().glyphs()) {
        valueOf(glyph);
      }
    }
    return cells;
  }

  private int valueOf(Glyph glyph) {
    Integer value = values.get(glyph);
    if (value == null) {
      value = Step.FIRST_GLYPH + glyphs.size();
      values.put(glyph, value);
      glyphs.add(glyph);
      firstFrames.add(shown.size());
    }
    return value;
  }

  private int[] leftBy(int frame) {
    return overlaid(shown.get(frame), screen(frame).fields(), Step.GARBAGE);
  }

  private int[] overlaid(int[] cells, List<PlacedField> fields, int value) {
    if (fields.isEmpty()) {
      return cells;
    }
    int[] overlaid = cells.clone();
    for (int row = firstRow; row < endRow; row++) {
      for (int column = 0; column < geometry.columns(); column++) {
        if (PlacedField.anyCovers(fields, row, column)) {
          overlaid[geometry.indexOf(row, column)] = value;
        }
      }
    }
    return overlaid;
  }

  /** The dots of the cells that must not change on the way, and null for the others. */
  private Glyph[] steadyDots(int[] before, int[] wanted) {
    Glyph[] dots = new Glyph[wanted.length];
    for (int cell = 0; cell < wanted.length; cell++) {
      int value = wanted[cell];
      if (value == before[cell] && value >= Rom.FIRST_CODE) {
        dots[cell] =
            value >= Step.FIRST_GLYPH ? glyphs.get(value - Step.FIRST_GLYPH) : dotsOf(value);
      }
    }
    return dots;
  }

  private boolean areBlank(Glyph[] dots) {
    for (Glyph glyph : dots) {
      if (glyph != null && !glyph.equals(dotsOf(Step.BLANK))) {
        return false;
      }
    }
    return true;
  }

  private int unlikeNeighbours(Glyph[] dots) {
    int pairs = 0;
    for (int cell = 0; cell < dots.length; cell++) {
      Glyph next = dots[geometry.ddram().shifted(cell, 1)];
      pairs += dots[cell] != null && next != null && !next.equals(dots[cell]) ? 1 : 0;
    }
    return pairs;
  }

  private Glyph dotsOf(int code) {
    return display.rom().dotsOf(new Symbol.Code(code), display.font());
  }

  private int controlOf(int frame) {
    Cursor cursor = screen(frame).cursor();
    return cursor != null && drives(cursor.row())
        ? cursor.control().code()
        : Instruction.DisplayControl.NO_CURSOR.code();
  }

  private boolean isAtRest(int frame) {
    return !screen(frame).fields().isEmpty() || (!animation.loops() && frame == shown.size() - 1);
  }

  private boolean shifts() {
    return display.controller().has(Capability.SHIFTS_DISPLAY);
  }

  private boolean drives(int row) {
    return row >= firstRow && row < endRow;
  }

  private Screen screen(int frame) {
    return animation.frames().get(frame).screen();
  }
}
