package lcdc.plan.write;

import java.util.List;

/**
 * What the rest of a series of requirements costs at the least, by which the write search drops
 * paths that cannot beat a script that it has. It counts the cells still to write, and the shifts
 * that those writes cannot carry. Costs are in the measure alone.
 */
final class Floor {
  private final ControllerArea area;
  private final List<Requirement> requirements;
  private final long data;
  private final long address;
  private final long instruction;
  private final long shift;
  private final long clear;
  private final long shiftsToAHome;

  /** For each step, the cells whose values in that step are required by it or a later one. */
  private final CellSet[] needed;

  /** For each step, what only later steps can do. */
  private final Work[] later;

  /** Whether the last step must leave auto-shift off. */
  private final boolean endsAtRest;

  /**
   * What is left to do.
   *
   * @param blanks the writes that Clear could do instead
   * @param carried the shifts that writes which cannot move to another step could carry
   * @param movable the other writes
   */
  private record Work(long writes, long blanks, long shifts, long carried, long movable) {}

  Floor(ControllerArea area, List<Requirement> requirements) {
    this.area = area;
    this.requirements = requirements;
    Prices prices = area.prices();
    this.data = Prices.measure(prices.data());
    this.address = Prices.measure(prices.address());
    this.instruction = Prices.measure(prices.instruction());
    this.shift = Math.min(data, address);
    this.clear = Prices.measure(prices.clear());
    this.shiftsToAHome = clear / Math.max(1, address);
    int last = requirements.size() - 1;
    this.needed = new CellSet[last + 1];
    this.later = new Work[last + 1];
    needed[last] = requirements.get(last).required();
    later[last] = new Work(0, 0, 0, 0, 0);
    for (int step = last - 1; step >= 0; step--) {
      Requirement now = requirements.get(step);
      needed[step] = now.required().or(needed[step + 1].and(now.lasting()));
      later[step] = work(step + 1, now.lasting(), now.target().shift(), now.required());
    }
    int endMode = requirements.get(last).entryMode();
    this.endsAtRest = endMode == SearchState.AT_REST;
  }

  /** For a lap, which may start with any cells written and in any entry mode. */
  long ofLap() {
    Requirement last = requirements.get(later.length - 1);
    return from(0, SearchState.after(last, last.lasting())) - instruction;
  }

  /** From a state within a step, or at its start, to the end. */
  long from(int step, SearchState state) {
    if (step == later.length) {
      return 0;
    }
    Work work = work(step, state.ready(), state.shift(), CellSet.EMPTY);
    long back = endsAtRest && state.entryMode() != SearchState.AT_REST ? instruction : 0;
    long modes = (state.autoShifts() ? 0 : instruction) + (endsAtRest ? instruction : 0);
    long uncarried = Math.max(0, work.shifts() - work.carried() - work.movable());
    long turning = Math.min(work.shifts() * address + back, uncarried * shift + modes);
    // One Clear may do both the blanking and the turning.
    long cleared = (work.writes() - work.blanks()) * data + Math.max(clear, turning);
    return Math.min(work.writes() * data + turning, cleared);
  }

  /**
   * The work of a step and of those after it.
   *
   * @param showing the cells that no earlier step may write for it
   */
  private Work work(int step, CellSet ready, int fromShift, CellSet showing) {
    Requirement requirement = requirements.get(step);
    CellSet unwritten = needed[step].minus(ready);
    int writes = unwritten.size();
    int urgent = unwritten.and(showing).and(requirement.required()).size();
    int toShift = requirement.target().shift();
    long shifts =
        Math.min(area.distance(toShift - fromShift), area.distance(toShift) + shiftsToAHome);
    Work rest = later[step];
    return new Work(
        rest.writes() + writes,
        rest.blanks() + unwritten.and(requirement.blanks()).size(),
        rest.shifts() + shifts,
        rest.carried() + Math.min(shifts, urgent),
        rest.movable() + writes - urgent);
  }
}
