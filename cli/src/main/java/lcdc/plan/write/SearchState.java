package lcdc.plan.write;

import lcdc.stream.Instruction;

/**
 * All that the write search knows of a controller between two moves.
 *
 * @param ready the cells that already hold the value that they need next
 * @param counter the cell that the address counter points at, or {@link Contents#NONE}
 * @param entryMode the last Entry Mode instruction
 * @param control the last Display Control instruction, or {@link Contents#NONE}
 * @param shift how far left the display is shifted
 */
record SearchState(
    CellSet ready, int counter, int entryMode, int control, int shift, LastWrite last) {
  static final int AT_REST = Instruction.EntryMode.AT_REST.code();

  /** A state after a step, in which nothing counts on the counter or on an unusual entry mode. */
  static SearchState after(Requirement step, CellSet ready) {
    TargetState target = step.target();
    return new SearchState(
        ready, Contents.NONE, AT_REST, target.control(), target.shift(), LastWrite.INSTRUCTION);
  }

  boolean increments() {
    return (entryMode & 2) != 0;
  }

  boolean autoShifts() {
    return (entryMode & 1) != 0;
  }

  /** What was sent last, which decides the surcharge on the next write. */
  enum LastWrite {
    INSTRUCTION,
    DATA,
    DATA_BEFORE_PAUSE;

    long surchargeOnData(Prices prices) {
      return this == DATA ? 0 : this == INSTRUCTION ? prices.toData() : prices.resumeData();
    }
  }
}
