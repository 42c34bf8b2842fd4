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
import lcdc.stream.BinaryFormat;
import lcdc.stream.Cost.BusClock;
import lcdc.stream.Instruction;
import lcdc.stream.Op;

/**
 * The part of a display that one controller drives (all of it, except on a 40x4), with the prices
 * and the rules for writing to it.
 */
public final class ControllerArea {
  private final Display display;
  private final int controller;
  private final Goal goal;
  private final Prices prices;
  private final int[] indexes;
  private final CellSet laterLineStarts;

  private ControllerArea(Display display, int controller, Goal goal) {
    this.display = display;
    this.controller = controller;
    this.goal = goal;
    this.prices = Prices.of(display, goal.measure());
    Geometry geometry = display.geometry();
    this.indexes = new int[geometry.rowsPerController() * geometry.columns()];
    for (int place = 0; place < indexes.length; place++) {
      indexes[place] = geometry.indexOf(place / geometry.columns(), place % geometry.columns());
    }
    CellSet.Builder starts = new CellSet.Builder();
    for (int line = 1; line < geometry.ddram().lines(); line++) {
      starts.add(line * geometry.ddram().lineLength());
    }
    this.laterLineStarts = starts.build();
  }

  public static List<ControllerArea> of(Display display, Goal goal) {
    List<ControllerArea> areas = new ArrayList<>();
    for (int controller = 0; controller < display.geometry().controllers(); controller++) {
      areas.add(new ControllerArea(display, controller, goal));
    }
    return areas;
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

  /** How many cells of the glass this area has. A <i>place</i> counts them in reading order. */
  public int places() {
    return indexes.length;
  }

  /** The DDRAM index that a place shows when the display has shifted so far left. */
  public int indexOf(int place, int shift) {
    return shift == 0 ? indexes[place] : ddram().shifted(indexes[place], shift);
  }

  /** This area's share of a whole display's cells, by place. */
  public List<Symbol> share(Grid<Symbol> cells) {
    return display.geometry().shareOf(controller, cells.cells());
  }

  /** How many shift instructions move the picture this far, going the shorter way round. */
  public int distance(int turn) {
    int left = Math.floorMod(turn, ddram().lineLength());
    return Math.min(left, ddram().lineLength() - left);
  }

  /** The place of a cell of the display, or -1 if another controller drives it. */
  int placeOf(int row, int column) {
    int place = row * display.geometry().columns() + column - controller * places();
    return place >= 0 && place < places() ? place : -1;
  }

  /** The CGRAM cells that a slot shows. */
  CellSet rowsOf(int slot) {
    return CellSet.range(firstRowOf(slot), firstRowOf(slot) + display.font().rows());
  }

  int firstRowOf(int slot) {
    return CellSet.CGRAM + slot * display.font().bytesPerSlot();
  }

  /**
   * What each kind of write costs. A price holds the measure to be made least in its upper half and
   * the other in its lower half, so that one comparison also settles ties.
   *
   * @param address setting a DDRAM address, or any shift
   * @param instruction any other instruction but Clear and Home
   * @param toData the surcharge on data after an instruction
   * @param toCommand the surcharge on an instruction after data
   * @param resumeData the surcharge on data after data, with a hold between them
   */
  public record Prices(
      long data,
      long address,
      long instruction,
      long clear,
      long toData,
      long toCommand,
      long resumeData) {
    private static final int NANOS_PER_UNIT = 500;

    public static Prices of(Display display, Goal.Measure measure) {
      Op data = new Op.Data(0);
      Op address = new Instruction.SetDdramAddress(0).op();
      Op instruction = Instruction.EntryMode.AT_REST.op();
      Op clear = new Instruction.Clear().op();
      long switchNanos = nanos(display, address, data) - nanos(display, data, data);
      // A hold ends a burst on I2C. What it adds to any write alike can decide nothing.
      long resumeNanos = holdNanos(display, data) - holdNanos(display, address);
      return new Prices(
          priceOf(data, display, measure),
          priceOf(address, display, measure),
          priceOf(instruction, display, measure),
          priceOf(clear, display, measure),
          price(switchNanos, 1, measure),
          price(switchNanos, 0, measure),
          price(resumeNanos, 1, measure));
    }

    /** Breaking off one run of DDRAM data to start another. */
    public long jump() {
      return toCommand + address + toData;
    }

    /** Breaking off one run of data for an instruction, such as a CGRAM address. */
    public long interruption() {
      return toCommand + instruction + toData;
    }

    private static long priceOf(Op op, Display display, Goal.Measure measure) {
      return price(nanos(display, op, op), BinaryFormat.bytesOf(op).length, measure);
    }

    /** How much longer a write takes after data if there is a hold between them. */
    private static long holdNanos(Display display, Op op) {
      Op data = new Op.Data(0);
      return nanos(display, data, Op.Mark.HOLD, op) - nanos(display, data, op);
    }

    /** The time of the last of some steps. */
    private static long nanos(Display display, Op... ops) {
      BusClock clock = new BusClock(display);
      long nanos = 0;
      for (Op op : ops) {
        nanos = clock.tick(op);
      }
      return nanos;
    }

    private static long price(long nanos, long bytes, Goal.Measure measure) {
      long time = nanos / NANOS_PER_UNIT;
      return measure == Goal.Measure.TIME ? time << 32 | bytes : bytes << 32 | time;
    }
  }
}
