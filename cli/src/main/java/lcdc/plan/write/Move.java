package lcdc.plan.write;

import java.util.List;

/**
 * One way to meet a demand. Whatever else the demand asks for (shifts, the cursor, the entry mode)
 * follows from it.
 *
 * @param runs in the order of writing
 * @param runsBeforeOpening how many of them, all in CGRAM, precede Clear
 * @param autoFrom the first DDRAM write, counted from 0, that also shifts the display
 * @param autoTo one past the last such write
 * @param ready the cells that hold their values afterwards
 */
record Move(
    Opening opening,
    List<Run> runs,
    int runsBeforeOpening,
    boolean increment,
    int autoFrom,
    int autoTo,
    CellSet ready) {

  /** The slow instruction that a move may use. */
  enum Opening {
    NONE,
    HOME,
    CLEAR
  }
}
