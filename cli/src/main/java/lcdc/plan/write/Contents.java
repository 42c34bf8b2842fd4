package lcdc.plan.write;

import java.util.Arrays;
import java.util.List;
import lcdc.display.Geometry.Ddram;
import lcdc.font.FontSize;
import lcdc.font.Glyph;
import lcdc.font.Symbol;
import lcdc.plan.Memory;
import org.jspecify.annotations.Nullable;

/** Values for some of a controller's cells: what they hold, or what they must hold. */
final class Contents {
  /** A value that is not known, or does not matter. */
  static final int NONE = Memory.UNKNOWN;

  private final short[] values;

  Contents() {
    values = new short[CellSet.LIMIT];
    Arrays.fill(values, (short) NONE);
  }

  Contents(Contents original) {
    values = original.values.clone();
  }

  static Contents of(Memory memory) {
    Contents contents = new Contents();
    for (int index = 0; index < memory.ddram().size(); index++) {
      contents.set(index, memory.ddram().get(index));
    }
    for (int address = 0; address < FontSize.CGRAM_BYTES; address++) {
      contents.set(CellSet.CGRAM + address, memory.cgram().get(address));
    }
    return contents;
  }

  Memory toMemory(Ddram ddram, int control) {
    return new Memory(list(0, ddram.size()), list(CellSet.CGRAM, CellSet.LIMIT), control);
  }

  int get(int cell) {
    return values[cell];
  }

  void set(int cell, int value) {
    values[cell] = (short) value;
  }

  void fill(CellSet cells, int value) {
    for (int cell = cells.next(0); cell < CellSet.LIMIT; cell = cells.next(cell + 1)) {
      set(cell, value);
    }
  }

  /** Takes over every value that the other has. */
  void overlay(Contents other) {
    for (int cell = 0; cell < values.length; cell++) {
      if (other.values[cell] != NONE) {
        values[cell] = other.values[cell];
      }
    }
  }

  void load(ControllerArea area, int slot, Glyph glyph) {
    for (int y = 0; y < area.display().font().rows(); y++) {
      set(area.firstRowOf(slot) + y, glyph.row(y));
    }
  }

  /** The glyph in a slot, if all its rows have values. */
  @Nullable Glyph glyphIn(ControllerArea area, int slot) {
    int[] rows = new int[area.display().font().rows()];
    for (int y = 0; y < rows.length; y++) {
      rows[y] = get(area.firstRowOf(slot) + y);
      if (rows[y] == NONE) {
        return null;
      }
    }
    return Glyph.of(rows);
  }

  /** The cells that have a value. */
  CellSet cells() {
    return agreement(this);
  }

  /** The cells that have the same value in both. */
  CellSet agreement(Contents other) {
    CellSet.Builder same = new CellSet.Builder();
    for (int cell = 0; cell < values.length; cell++) {
      if (values[cell] != NONE && values[cell] == other.values[cell]) {
        same.add(cell);
      }
    }
    return same.build();
  }

  /** The DDRAM cells that have the value that Clear gives them. */
  CellSet blanks(Ddram ddram) {
    CellSet.Builder blanks = new CellSet.Builder();
    for (int index = ddram.size() - 1; index >= 0; index--) {
      if (values[index] == Symbol.Code.BLANK.value()) {
        blanks.add(index);
      }
    }
    return blanks.build();
  }

  private List<Integer> list(int from, int to) {
    Integer[] boxed = new Integer[to - from];
    for (int cell = from; cell < to; cell++) {
      boxed[cell - from] = get(cell);
    }
    return List.of(boxed);
  }
}
