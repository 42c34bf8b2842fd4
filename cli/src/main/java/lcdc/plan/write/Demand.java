package lcdc.plan.write;

/**
 * One step of the write search.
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
record Demand(
    Target target,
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

  /** This step, made to end in a situation at least as good as the given one. */
  Demand endingIn(Situation end) {
    return new Demand(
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
}
