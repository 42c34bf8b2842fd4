package lcdc.plan.write;

import lcdc.stream.Instruction;

/**
 * What one step of the write search must do, and what it may do.
 *
 * @param values what each cell must hold the next time that it is shown, now or later
 * @param required the cells that must hold their values when the step ends
 * @param wanted the cells that have a value
 * @param writable the cells that may be written
 * @param blanks the cells to which Clear gives their values
 * @param lasting the cells whose values are the same in the next step
 * @param wantedNext the cells that have a value in the next step
 * @param fromShift the display shift before the step
 * @param counter where the address counter must end, or {@link Contents#NONE}
 * @param entryMode the entry mode to end in, or {@link Contents#NONE}
 * @param guarded whether steady cells forbid Home, and any shift before the last write
 */
record Requirement(
    TargetState target,
    Contents values,
    CellSet required,
    CellSet wanted,
    CellSet writable,
    CellSet blanks,
    CellSet lasting,
    CellSet wantedNext,
    int fromShift,
    int counter,
    int entryMode,
    boolean mayClear,
    boolean guarded) {

  /** This step, which must also leave everything that the given state counts on. */
  Requirement endingIn(SearchState end) {
    return new Requirement(
        target,
        values,
        required.or(end.ready()),
        wanted,
        writable,
        blanks,
        lasting,
        wantedNext,
        fromShift,
        counter == Contents.NONE ? end.counter() : counter,
        end.entryMode(),
        mayClear,
        guarded);
  }

  /**
   * All that the write search knows of a controller between two steps.
   *
   * @param ready the cells that already hold the value that they need next
   * @param counter the cell that the address counter points at, or {@link Contents#NONE}
   * @param entryMode the last Entry Mode instruction
   * @param control the last Display Control instruction, or {@link Contents#NONE}
   * @param afterData whether the last write was data
   */
  record SearchState(CellSet ready, int counter, int entryMode, int control, boolean afterData) {
    static final int AT_REST = Instruction.EntryMode.AT_REST.code();

    boolean increments() {
      return (entryMode & 2) != 0;
    }

    boolean autoShifts() {
      return (entryMode & 1) != 0;
    }
  }
}
