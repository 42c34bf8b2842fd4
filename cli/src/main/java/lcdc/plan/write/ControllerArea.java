package lcdc.plan.write;

import java.util.ArrayList;
import java.util.List;
import lcdc.display.ControllerProfile.Capability;
import lcdc.display.Display;
import lcdc.display.Geometry;
import lcdc.display.Geometry.Ddram;
import lcdc.font.Grid;
import lcdc.font.Symbol;
import lcdc.plan.Goal;

/**
 * The part of a display that one controller drives (all of it, except on a 40x4), with the prices
 * and the rules for writing to it.
 */
public final class ControllerArea {
  private final Display display;
  private final int controller;
  private final Goal goal;
  private final Prices prices;
  private final Prices jointPrices;
  private final int[] indexes;
  private final CellSet laterLineStarts;

  private ControllerArea(
      Display display, int controller, Goal goal, Prices prices, Prices jointPrices) {
    this.display = display;
    this.controller = controller;
    this.goal = goal;
    this.prices = prices;
    this.jointPrices = jointPrices;
    Geometry geometry = display.geometry();
    this.indexes = new int[geometry.rowsPerController() * geometry.columns()];
    for (int position = 0; position < indexes.length; position++) {
      indexes[position] =
          geometry.indexOf(position / geometry.columns(), position % geometry.columns());
    }
    CellSet.Builder starts = new CellSet.Builder();
    for (int line = 1; line < geometry.ddram().lines(); line++) {
      starts.add(line * geometry.ddram().lineLength());
    }
    this.laterLineStarts = starts.build();
  }

  public static List<ControllerArea> of(Display display, Goal goal) {
    int controllers = display.geometry().controllers();
    Prices prices = Prices.of(display, goal.measure());
    Prices joint = controllers == 1 ? prices : Prices.of(display, goal.measure(), controllers);
    List<ControllerArea> areas = new ArrayList<>();
    for (int controller = 0; controller < controllers; controller++) {
      areas.add(new ControllerArea(display, controller, goal, prices, joint));
    }
    return areas;
  }

  /** This area, as if each Clear and Home went to both controllers and it paid half. */
  public ControllerArea sharingClear() {
    return clearingFor(Prices.halfOf(jointPrices.clear()));
  }

  /** This area, as if the other controller were cleared anyway. */
  public ControllerArea joiningClear() {
    return clearingFor(jointPrices.clear() - prices.clear());
  }

  private ControllerArea clearingFor(long price) {
    return new ControllerArea(display, controller, goal, prices.withClear(price), jointPrices);
  }

  /** The prices of writing to every controller at once. */
  Prices jointPrices() {
    return jointPrices;
  }

  public int effort() {
    return goal.effort();
  }

  public Display display() {
    return display;
  }

  public int controller() {
    return controller;
  }

  public boolean steady() {
    return goal.steady();
  }

  public Goal.Measure measure() {
    return goal.measure();
  }

  boolean mayClear() {
    return goal.mayClear();
  }

  public Prices prices() {
    return prices;
  }

  public Ddram ddram() {
    return display.geometry().ddram();
  }

  public boolean has(Capability capability) {
    return display.controller().has(capability);
  }

  /** The first cell of each line but the first. */
  CellSet laterLineStarts() {
    return laterLineStarts;
  }

  /** Where Clear leaves the address counter. Home is trusted no further than Clear. */
  int counterAfterClear() {
    return has(Capability.ADDRESS_KNOWN_AFTER_CLEAR) ? 0 : Contents.NONE;
  }

  /** How many cells of the glass this area has. A <i>position</i> counts them in reading order. */
  public int positions() {
    return indexes.length;
  }

  /** The DDRAM index that a position shows when the display has shifted so far left. */
  public int indexOf(int position, int shift) {
    return shift == 0 ? indexes[position] : ddram().shifted(indexes[position], shift);
  }

  /** This area's share of a whole display's cells, by position. */
  public List<Symbol> share(Grid<Symbol> cells) {
    return display.geometry().shareOf(controller, cells.cells());
  }

  /** How many shift instructions move the picture this far, going the shorter way round. */
  public int distance(int turn) {
    int left = Math.floorMod(turn, ddram().lineLength());
    return Math.min(left, ddram().lineLength() - left);
  }

  /** The same turn to the left by the shorter way round, which is negative if that is right. */
  int shortest(int turn) {
    int distance = distance(turn);
    return distance == Math.floorMod(turn, ddram().lineLength()) ? distance : -distance;
  }

  /** The shift after a turn to the left. */
  public int turned(int shift, int turn) {
    return Math.floorMod(shift + turn, ddram().lineLength());
  }

  /** Whether the data sheets promise that the counter goes from a cell to its neighbour. */
  boolean isSafeStep(int from, int to) {
    if (from >= CellSet.CGRAM) {
      return to >= CellSet.CGRAM && to < CellSet.LIMIT;
    }
    boolean changesLine = Math.max(from, to) % ddram().lineLength() == 0;
    return to >= 0
        && to < ddram().size()
        && (!changesLine || (to > from && has(Capability.CARRIES_ACROSS_LINES)));
  }

  /** The position of a cell of the display, or -1 if another controller drives it. */
  int positionOf(int row, int column) {
    int position = row * display.geometry().columns() + column - controller * positions();
    return position >= 0 && position < positions() ? position : -1;
  }

  /** The CGRAM cells that a slot shows. */
  CellSet rowsOf(int slot) {
    return CellSet.range(firstRowOf(slot), firstRowOf(slot) + display.font().rows());
  }

  int firstRowOf(int slot) {
    return CellSet.CGRAM + slot * display.font().bytesPerSlot();
  }
}
