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
   * @param select choosing other controllers
   */
  public record Prices(
      long data,
      long address,
      long instruction,
      long clear,
      long toData,
      long toCommand,
      long resumeData,
      long select) {

    public static Prices of(Display display, Goal.Measure measure) {
      return of(display, measure, 1);
    }

    /** Of writing to so many controllers at once. */
    private static Prices of(Display display, Goal.Measure measure, int controllers) {
      Meter meter = new Meter(display, measure, controllers);
      Op data = new Op.Data(0);
      Op address = new Instruction.SetDdramAddress(0).op();
      long switchNanos = meter.nanos(address, data) - meter.nanos(data, data);
      // A hold ends a burst on I2C. What it adds to any write alike can decide nothing.
      long resumeNanos = meter.holdNanos(data) - meter.holdNanos(address);
      return new Prices(
          meter.priceOf(data),
          meter.priceOf(address),
          meter.priceOf(Instruction.EntryMode.AT_REST.op()),
          meter.priceOf(new Instruction.Clear().op()),
          meter.price(switchNanos, 1),
          meter.price(switchNanos, 0),
          meter.price(resumeNanos, 1),
          meter.priceOf(new Op.Select(1)));
    }

    /** Of a data byte or an instruction, without surcharges. */
    long of(Op op) {
      if (op instanceof Op.Command command) {
        return command.isSlow()
            ? clear
            : BinaryFormat.bytesOf(op).length == 1 ? address : instruction;
      }
      return data;
    }

    private Prices withClear(long price) {
      return new Prices(data, address, instruction, price, toData, toCommand, resumeData, select);
    }

    private static long halfOf(long price) {
      return ((measure(price) / 2) << Integer.SIZE) | ((int) price / 2);
    }

    /** The part of a price that is to be made least. Unlike prices, many can be added up. */
    public static long measure(long price) {
      return price >> Integer.SIZE;
    }

    /** Breaking off one run of DDRAM data to start another. */
    public long jump() {
      return toCommand + address + toData;
    }

    /** Breaking off one run of data for an instruction, such as a CGRAM address. */
    public long interruption() {
      return toCommand + instruction + toData;
    }
  }

  /** Takes prices from the cost of streams. */
  private record Meter(Display display, Goal.Measure measure, int controllers) {
    private static final int NANOS_PER_UNIT = 500;

    long priceOf(Op op) {
      return price(nanos(op, op), BinaryFormat.bytesOf(op).length);
    }

    /** How much longer a write takes after data if there is a hold between them. */
    long holdNanos(Op op) {
      Op data = new Op.Data(0);
      return nanos(data, Op.Mark.HOLD, op) - nanos(data, op);
    }

    /** The time of the last of some steps. */
    long nanos(Op... ops) {
      BusClock clock = new BusClock(display);
      long nanos = controllers == 1 ? 0 : clock.tick(new Op.Select((1 << controllers) - 1));
      for (Op op : ops) {
        nanos = clock.tick(op);
      }
      return nanos;
    }

    long price(long nanos, long bytes) {
      long time = nanos / NANOS_PER_UNIT;
      return measure == Goal.Measure.TIME ? time << 32 | bytes : bytes << 32 | time;
    }
  }
}
