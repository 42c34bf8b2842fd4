package lcdc.plan.write;

import lcdc.stream.Instruction;

/**
 * All that the write search knows of a controller between two steps.
 *
 * @param ready the cells that already hold the value that they need next
 * @param counter the cell that the address counter points at, or {@link Contents#NONE}
 * @param entryMode the last Entry Mode instruction
 * @param control the last Display Control instruction, or {@link Contents#NONE}
 * @param afterData whether the last write was data
 */
record Situation(CellSet ready, int counter, int entryMode, int control, boolean afterData) {
  static final int AT_REST = Instruction.EntryMode.AT_REST.code();

  static int entryMode(boolean increment, boolean autoShift) {
    return 0x04 | (increment ? 2 : 0) | (autoShift ? 1 : 0);
  }

  boolean increments() {
    return (entryMode & 2) != 0;
  }

  boolean autoShifts() {
    return (entryMode & 1) != 0;
  }
}
