package lcdc.plan.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lcdc.display.ControllerProfile.Capability;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.display.Geometry.Ddram;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.plan.Memory;
import lcdc.screen.Screen;
import lcdc.screen.Screen.Cursor;
import lcdc.stream.Instruction;
import lcdc.stream.Op;

/**
 * The state of a controller that takes only safe instructions, as a value that searches can
 * compare. Memory has a character for each byte.
 */
record Chip(String ddram, String cgram, int counter, int mode, int shift, int control) {
  static final char UNKNOWN = '\uffff';
  static final int AT_REST = 0x06;
  static final int NO_CURSOR = 0x0C;
  private static final int LOST = -1;
  private static final int CGRAM = 128;

  static Chip atRest(String ddram, String cgram) {
    return new Chip(ddram, cgram, LOST, AT_REST, 0, NO_CURSOR);
  }

  /** What some controllers show, or null if that is no screen. */
  static Screen screenOf(List<Chip> chips, Display display) {
    Geometry geometry = display.geometry();
    List<Symbol> cells = new ArrayList<>();
    List<Cursor> cursors = new ArrayList<>();
    for (int row = 0; row < geometry.rows(); row++) {
      Chip chip = chips.get(geometry.controllerOf(row));
      for (int column = 0; column < geometry.columns(); column++) {
        int index = geometry.ddram().shifted(geometry.indexOf(row, column), chip.shift);
        cells.add(chip.symbolAt(index, display.font()));
        if (chip.control != NO_CURSOR && chip.counter == index) {
          cursors.add(new Cursor(row, column, (chip.control & 2) != 0, (chip.control & 1) != 0));
        }
      }
    }
    long switchedOn = chips.stream().filter(chip -> chip.control != NO_CURSOR).count();
    if (cells.contains(null) || switchedOn > 1 || switchedOn != cursors.size()) {
      return null;
    }
    Grid<Symbol> grid = new Grid<>(geometry.columns(), geometry.rows(), cells);
    return new Screen("", grid, List.of(), cursors.isEmpty() ? null : cursors.get(0), null);
  }

  /** The generated one makes most states collide. */
  @Override
  public int hashCode() {
    return Long.hashCode(
        0x9E3779B97F4A7C15L * (ddram.hashCode() * 65_537L + cgram.hashCode())
            + 0xC2B2AE3D27D4EB4FL * (counter << 24 | mode << 16 | shift << 8 | control));
  }

  boolean isAtRest() {
    return mode == AT_REST && shift == 0;
  }

  /** The row of CGRAM that the counter points at, or a negative number. */
  int cgramAddress() {
    return counter - CGRAM;
  }

  Memory memory() {
    return new Memory(valuesOf(ddram), valuesOf(cgram), control);
  }

  /** The state after a write, or null if the data sheets do not promise one. */
  Chip after(Op op, Display display) {
    if (op instanceof Op.Data data) {
      return afterData((char) data.value(), display);
    }
    Ddram shape = display.geometry().ddram();
    boolean shifts = display.controller().has(Capability.SHIFTS_DISPLAY);
    Instruction instruction = Instruction.decode(((Op.Command) op).code());
    if (instruction instanceof Instruction.SetDdramAddress set) {
      return new Chip(ddram, cgram, shape.indexOf(set.address()), mode, shift, control);
    } else if (instruction instanceof Instruction.SetCgramAddress set) {
      return new Chip(ddram, cgram, CGRAM + set.address(), mode, shift, control);
    } else if (instruction instanceof Instruction.EntryMode entry) {
      return shifts || !entry.autoShift()
          ? new Chip(ddram, cgram, counter, entry.code(), shift, control)
          : null;
    } else if (instruction instanceof Instruction.DisplayControl) {
      return new Chip(ddram, cgram, counter, mode, shift, instruction.code());
    } else if (instruction instanceof Instruction.ShiftDisplay by) {
      int turned = Math.floorMod(shift + (by.right() ? -1 : 1), shape.lineLength());
      return shifts ? new Chip(ddram, cgram, counter, mode, turned, control) : null;
    }
    int home = display.controller().has(Capability.ADDRESS_KNOWN_AFTER_CLEAR) ? 0 : LOST;
    return instruction instanceof Instruction.Clear
        ? new Chip(" ".repeat(ddram.length()), cgram, home, mode | 2, 0, control)
        : new Chip(ddram, cgram, home, mode, 0, control);
  }

  private Chip afterData(char value, Display display) {
    int step = (mode & 2) == 0 ? -1 : 1;
    int next = counter + step;
    boolean autoShifts = (mode & 1) != 0;
    if (counter == LOST || (counter >= CGRAM && (autoShifts || value > Glyph.FULL_ROW))) {
      return null;
    } else if (counter >= CGRAM) {
      next = next >= CGRAM && next < CGRAM + cgram.length() ? next : LOST;
      return new Chip(ddram, with(cgram, cgramAddress(), value), next, mode, shift, control);
    }
    int length = display.geometry().ddram().lineLength();
    boolean carries = step > 0 && display.controller().has(Capability.CARRIES_ACROSS_LINES);
    if (next == ddram.length() || (Math.max(counter, next) % length == 0 && !carries)) {
      next = LOST;
    }
    int turned = Math.floorMod(shift + (autoShifts ? step : 0), length);
    return new Chip(with(ddram, counter, value), cgram, next, mode, turned, control);
  }

  private Symbol symbolAt(int index, FontSize font) {
    char code = ddram.charAt(index);
    if (code >= ' ') {
      return code == UNKNOWN ? null : new Symbol.Code(code);
    }
    int first = font.slotOf(code) * font.bytesPerSlot();
    String rows = cgram.substring(first, first + font.rows());
    return rows.indexOf(UNKNOWN) >= 0 ? null : new Symbol.Custom(Glyph.of(rows.chars().toArray()));
  }

  private static String with(String bytes, int index, char value) {
    return bytes.substring(0, index) + value + bytes.substring(index + 1);
  }

  private static List<Integer> valuesOf(String bytes) {
    return IntStream.range(0, bytes.length())
        .mapToObj(i -> bytes.charAt(i) == UNKNOWN ? Memory.UNKNOWN : (int) bytes.charAt(i))
        .toList();
  }
}
