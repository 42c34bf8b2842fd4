package lcdc.plan.write;

/**
 * What one step of the write search must do, and what it may do.
 *
 * @param values what each cell must hold the next time that it is shown, now or later
 * @param required the cells that must hold their values when the step ends
 * @param wanted the cells that have a value
 * @param writable the cells that may be written, at a shift where they show no steady position
 * @param blanks the cells to which Clear gives their values
 * @param lasting the cells whose values are the same in the next step
 * @param wantedNext the cells that have a value in the next step
 * @param fromShift the display shift before the step
 * @param counter where the address counter must end, or {@link Contents#NONE}
 * @param entryMode the entry mode to end in, or {@link Contents#NONE}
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
    SteadyRule steady) {

  /** Whether there are steady cells, which forbid most shifts and Home. */
  boolean guarded() {
    return !steady.isEmpty();
  }

  CellSet writableAt(int shift) {
    return guarded() ? writable.minus(steady.lockedAt(shift)) : writable;
  }

  /** Whether the steady cells, and the fields, let Clear be sent now. */
  boolean allowsClear(CellSet ready) {
    return mayClear && (target.shift() == 0 || steady.holds(afterClear(ready), 0));
  }

  /** The cells that are ready after Clear. */
  CellSet afterClear(CellSet ready) {
    return ready.and(CellSet.ALL_CGRAM).or(blanks);
  }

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
        steady);
  }
}
